import type { Call } from '../core/call.js';
import type { Line } from '../core/call-spec.js';
import type { Quantity } from '../core/quantity.js';
import { listCalls, printReceived } from './call-lists.js';
import type { CheckError, UsageError } from './errors.js';
import { checkError, usageError } from './failures.js';
import { printMember } from './print-call.js';
import { printLines } from './print-lines.js';
import { describeQuantity } from './quantities.js';
import { counted, grouped, section } from './text.js';

export function wrongOverlap(
  lines: readonly Line[],
  quantity: Quantity,
  peak: readonly Call[],
  total: number,
): CheckError {
  return checkError(
    `Expected ${describeQuantity(quantity, 'call')} in flight at once, of those matching`,
    ...printLines(lines),
    `but the most at once was ${grouped(peak.length)}, of ${counted(total, 'call')}.`,
    ...section('In flight at that moment:', listCalls(peak)),
  );
}

export function untimedCall(call: Call): UsageError {
  const opening = [
    'There is no telling how long this was in flight, so the check would be empty:',
    `  ${printReceived(call)}`,
  ];
  if (call.member.access !== 'call') return usageError(...opening, 'List only calls that return a promise.');
  return usageError(...opening, ...howToAnswer(call));
}

export function neverInFlight(call: Call): UsageError {
  return usageError(
    'Every matching call got a promise that had already settled, so the check would be empty. The first:',
    `  ${printReceived(call)}`,
    ...howToAnswer(call),
  );
}

function howToAnswer({ member }: Call): string[] {
  const written = `${printMember(member)}(Arg.all())`;
  return [
    'Answer with a promise that the test or a scheduler settles later:',
    `  ${written}.defers()`,
    `  ${written}.resolves(value).via(scheduler, { delay: 10 })`,
  ];
}
