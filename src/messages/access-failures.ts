import type { Call } from '../core/call.js';
import type { Line } from '../core/call-spec.js';
import type { Owner } from '../core/member.js';
import { listCalls, MAX_LISTED } from './call-lists.js';
import type { CheckError } from './errors.js';
import { checkError } from './failures.js';
import { printOwner } from './print-call.js';
import { printLines } from './print-lines.js';
import { grouped, section } from './text.js';

export function withoutAccess(
  lines: readonly Line[],
  dispatcher: Owner,
  strays: readonly Call[],
  total: number,
): CheckError {
  const name = printOwner(dispatcher);
  const outside = strays.filter(({ access }) => !access);
  const elsewhere = strays.filter(({ access }) => access);
  const others = [...new Set(elsewhere.map(({ access }) => printOwner(access as Owner)))];
  const otherNames = others.map((other) => (other === name ? `another ${other}` : other));
  const limit = outside.length > 0 && elsewhere.length > 0 ? MAX_LISTED / 2 : MAX_LISTED;
  return checkError(
    `Expected every call matching`,
    ...printLines(lines),
    `to come on ${name}, but ${grouped(strays.length)} of ${grouped(total)} did not.`,
    ...section(`On ${otherNames.slice(0, limit).join(' or ')}:`, listCalls(elsewhere, limit)),
    ...section('On no dispatcher:', listCalls(outside, limit)),
    '',
    `Only the work that ${name} runs has access, and async work loses it at its first await.`,
  );
}
