import { valuesOf, type Arguments } from '../../core/call.js';
import { ANY_ARGUMENTS } from '../../core/call-pattern.js';
import type { MemberInfo, Operation, OperationKind, SubstituteInfo } from '../../core/operation.js';
import { ABSENT } from '../../matching/equality/difference.js';
import { printAccess, printOrigin } from './origin.js';
import { grouped, oneLine } from './text.js';
import { print, Printer } from './value.js';

export const MAX_ARGUMENTS = 12;
const ROOM_FOR_ARGUMENTS = 400;

/** `users`, or for a placeholder the expression that gave it: `db.users().find(7)`. */
export function printSubstitute(substitute: SubstituteInfo): string {
  return printOrigin(substitute, new Printer(120));
}

export function printMember({ owner, key }: MemberInfo): string {
  return `${printSubstitute(owner)}${printAccess(key)}`;
}

/** A call, an assignment or a read, with stars around the arguments at the positions in `starred`. */
export function printCall(operation: Operation, call: Arguments, starred: readonly number[] = []): string {
  if (operation.kind === 'read') return printMember(operation);
  return `${printMember(operation)}${printUse(operation.kind, printArguments(call, starred))}`;
}

/** `(1, 2)` for a call, and ` = 1` for an assignment. */
export function printUse(kind: OperationKind, printedArguments: string): string {
  return kind === 'call' ? `(${printedArguments})` : ` = ${printedArguments}`;
}

export function printArguments(call: Arguments, starred: readonly number[] = []): string {
  if (call === ANY_ARGUMENTS) return 'Arg.all()';
  const values = valuesOf(call);
  const count = Math.max(values.length, ...starred.map((position) => position + 1));
  const printed = Array.from({ length: Math.min(count, MAX_ARGUMENTS) }, (_, position) => {
    const text = print(position < values.length ? values[position] : ABSENT, ROOM_FOR_ARGUMENTS / count);
    return starred.includes(position) ? `*${text}*` : text;
  });
  return (count > MAX_ARGUMENTS ? [...printed, `… ${grouped(count - MAX_ARGUMENTS)} more`] : printed).join(', ');
}

/** What a substitute is as a string. */
export function describeSubstitute(owner: SubstituteInfo): string {
  if (owner.origin) return `[${printSubstitute(owner)} is not configured]`;
  return owner.name === 'substitute' ? '[substitute]' : `[substitute ${printSubstitute(owner)}]`;
}

/** Turns `users.find(7)` into `when(users).find(7)`. */
export function throughWhen(owner: SubstituteInfo, written: string): string {
  const root = oneLine(owner.name, 80);
  return `when(${root})${written.slice(root.length)}`;
}
