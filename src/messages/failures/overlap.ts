import type { Call } from '../../core/call.js';
import type { ExpectedCall } from '../../core/call-pattern.js';
import type { Quantity } from '../../core/quantity.js';
import { checkError, usageError, type CheckError, type UsageError } from '../errors.js';
import { printMember } from '../print/call.js';
import { listCalls, printLines, printReceived } from '../print/call-lists.js';
import { describeQuantity } from '../print/quantities.js';
import { counted, grouped, section } from '../print/text.js';

export function wrongOverlap(
  lines: readonly ExpectedCall[],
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
  if (call.operation.kind !== 'call') return usageError(...opening, 'List only calls that return a promise.');
  return usageError(...opening, ...howToAnswer(call));
}

export function neverInFlight(call: Call): UsageError {
  return usageError(
    'Every matching call got a promise that had already settled, so the check would be empty. The first:',
    `  ${printReceived(call)}`,
    ...howToAnswer(call),
  );
}

function howToAnswer({ operation }: Call): string[] {
  const written = `${printMember(operation)}(Arg.all())`;
  return [
    'Answer with a promise that the test or a scheduler settles later:',
    `  ${written}.defers()`,
    `  ${written}.resolves(value).via(scheduler, { delay: 10 })`,
  ];
}
