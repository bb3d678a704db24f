import { valuesOf } from '../../core/call.js';
import { INVOCATION, type Origin, type SubstituteInfo } from '../../core/operation.js';
import { isIdentifier, printPrimitive } from './primitive.js';
import { oneLine } from './text.js';
import type { Printer } from './value.js';

const MAX_LINKS = 8;

/** The expression that gave a substitute, within the room that `printer` has left. */
export function printOrigin(owner: SubstituteInfo, printer: Printer): string {
  const links: Origin[] = [];
  let root = owner;
  for (; root.origin && links.length < MAX_LINKS; root = root.origin.owner) links.unshift(root.origin);
  const printed = links.map(({ key, call }) => {
    return `${printer.spend(printStep(key))}${call ? `(${printer.values(valuesOf(call))})` : ''}`;
  });
  return `${printer.spend(oneLine(owner.name, 80))}${root.origin ? '…' : ''}${printed.join('')}`;
}

/** `.name`, `[0]` or `['a key']`. */
export function printStep(key: PropertyKey): string {
  if (key === INVOCATION) return '';
  if (typeof key === 'string' && isIdentifier(key)) return `.${key}`;
  return typeof key !== 'symbol' && /^\d{1,15}$/.test(String(key)) ? `[${key}]` : `[${printPrimitive(key)}]`;
}
