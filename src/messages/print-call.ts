import { valuesOf, type Arguments } from '../core/call.js';
import { ANY_ARGUMENTS } from '../core/call-spec.js';
import { INVOCATION, type Member, type Origin, type Owner } from '../core/member.js';
import { ABSENT } from '../matching/difference.js';
import { print, Printer } from './print.js';
import { isIdentifier } from './print-primitive.js';
import { grouped, oneLine } from './text.js';

const MAX_LINKS = 8;
export const MAX_ARGUMENTS = 12;
const ROOM_FOR_ARGUMENTS = 400;

/** `users`, or for a placeholder the way to it: `db.users().find(7)`. */
export function printOwner(owner: Owner, printer = new Printer(120)): string {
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
  return typeof key !== 'symbol' && /^\d{1,15}$/.test(String(key)) ? `[${key}]` : `[${print(key)}]`;
}

export function printMember({ owner, key }: Pick<Member, 'owner' | 'key'>): string {
  return `${printOwner(owner)}${printStep(key)}`;
}

/** A call, an assignment or a read, with stars around the arguments at the positions in `starred`. */
export function printCall(member: Member, call: Arguments, starred: readonly number[] = []): string {
  if (member.access === 'read') return printMember(member);
  const printed = call === ANY_ARGUMENTS ? 'Arg.all()' : printArguments(valuesOf(call), starred);
  return member.access === 'call' ? `${printMember(member)}(${printed})` : `${printMember(member)} = ${printed}`;
}

function printArguments(values: readonly unknown[], starred: readonly number[]): string {
  const count = Math.max(values.length, ...starred.map((position) => position + 1));
  const printed = Array.from({ length: Math.min(count, MAX_ARGUMENTS) }, (_, position) => {
    const text = print(position < values.length ? values[position] : ABSENT, ROOM_FOR_ARGUMENTS / count);
    return starred.includes(position) ? `*${text}*` : text;
  });
  return (count > MAX_ARGUMENTS ? [...printed, `… ${grouped(count - MAX_ARGUMENTS)} more`] : printed).join(', ');
}

/** What a substitute is as a string. */
export function describeSubstitute(owner: Owner): string {
  if (owner.origin) return `[${printOwner(owner)} is not configured]`;
  return owner.name === 'substitute' ? '[substitute]' : `[substitute ${printOwner(owner)}]`;
}
