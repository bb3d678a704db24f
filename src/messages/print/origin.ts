import { valuesOf } from '../../core/call.js';
import { INVOCATION, type Operation, type Origin, type SubstituteInfo } from '../../core/operation.js';
import { matchersByText } from '../../matching/matchers/as-text.js';
import { slot } from '../../shared-state.js';
import { isIdentifier, printPrimitive } from './primitive.js';
import { oneLine } from './text.js';
import type { Printer } from './value.js';

const MAX_PARTS = 8;

/** Numbers for substitutes that share a name, while one message about them is being written. */
const naming = slot('naming', () => ({ suffixes: new Map<SubstituteInfo, string>() }));

/** The expression that gave a substitute, within the room that `printer` has left. */
export function printOrigin(owner: SubstituteInfo, printer: Printer): string {
  const origins: Origin[] = [];
  let root = owner;
  for (; root.origin && origins.length < MAX_PARTS; root = root.origin.owner) origins.unshift(root.origin);
  const printed = origins.map(({ key, call }) => {
    return `${printer.spend(printAccess(key))}${call ? `(${printer.values(valuesOf(call))})` : ''}`;
  });
  const suffix = naming.suffixes.get(rootOf(owner)) ?? '';
  return `${printer.spend(oneLine(owner.name, 80))}${suffix}${root.origin ? '…' : ''}${printed.join('')}`;
}

/** `.name`, `[0]` or `['a key']`. */
export function printAccess(key: PropertyKey): string {
  if (key === INVOCATION) return '';
  if (typeof key === 'string' && isIdentifier(key)) return `.${key}`;
  if (matchersByText.has(key as string)) return `[${key as string}]`;
  return typeof key !== 'symbol' && /^\d{1,15}$/.test(String(key)) ? `[${key}]` : `[${printPrimitive(key)}]`;
}

/** Writes a message in which substitutes whose calls would look alike are numbered: `Door#1.open()`, `Door#2.open()`. */
export function tellingApart<Message>(
  users: readonly { readonly operation: Operation }[],
  write: () => Message,
): Message {
  const rootsByMember = new Map<string, Set<SubstituteInfo>>();
  for (const { owner, key } of new Set(users.map(({ operation }) => operation))) {
    const printed = `${owner.name}${printAccess(key)}`;
    rootsByMember.set(printed, (rootsByMember.get(printed) ?? new Set<SubstituteInfo>()).add(rootOf(owner)));
  }
  const alike = new Set([...rootsByMember.values()].flatMap((roots) => (roots.size > 1 ? [...roots] : [])));
  const earlier = naming.suffixes;
  naming.suffixes = new Map([...alike].map((root, position) => [root, `#${position + 1}`]));
  try {
    return write();
  } finally {
    naming.suffixes = earlier;
  }
}

function rootOf(substitute: SubstituteInfo): SubstituteInfo {
  let root = substitute.chainStart;
  while (root.origin) root = root.origin.owner.chainStart;
  return root;
}
