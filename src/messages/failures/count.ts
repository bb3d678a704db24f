import type { Call } from '../../core/call.js';
import type { ExpectedCall } from '../../core/call-pattern.js';
import { callsOn } from '../../core/log.js';
import type { MemberInfo, Operation } from '../../core/operation.js';
import type { Quantity } from '../../core/quantity.js';
import type { CheckError } from '../errors.js';
import { checkError } from '../make-error.js';
import { printCall, printMember, printSubstitute } from '../print/call.js';
import { listCalls, listNearMisses, MAX_LISTED, nearestCalls, STARS } from '../print/call-lists.js';
import { diffValues } from '../print/diff-values.js';
import { printStep } from '../print/origin.js';
import { describeCount, describeQuantity } from '../print/quantities.js';
import { counted, section } from '../print/text.js';

/** How many of too few matching calls are listed; the rest of the room goes to the near misses. */
const FEW = 3;

export function wrongCount(line: ExpectedCall, quantity: Quantity, matched: readonly Call[]): CheckError {
  const { operation, pattern } = line;
  const noun = operation.kind === 'assignment' ? 'assignment' : 'call';
  const opening = [
    `Expected ${describeQuantity(quantity, noun)} matching`,
    `  ${printCall(operation, pattern)}`,
    `but received ${describeCount(matched.length)}.`,
  ];
  if (operation.log.length === 0) return checkError(...opening, ...describeOtherCalls(operation));

  const matchedSet = new Set(matched);
  const missed = matched.length > quantity.atMost ? [] : operation.log.filter((call) => !matchedSet.has(call));
  const misses = nearestCalls(missed, pattern, MAX_LISTED - Math.min(matched.length, FEW));
  const error = checkError(
    ...opening,
    ...section(`Matching ${noun}s:`, listCalls(matched, misses.length > 0 ? FEW : MAX_LISTED)),
    ...section(`Nearest ${noun}s, ${STARS}:`, listNearMisses(misses, missed.length)),
  );

  const [first, second] = misses;
  if (!first?.differences.length || second?.distance === first.distance) return error;
  return Object.assign(error, diffValues(pattern, first.item.call, first.differences, operation.kind));
}

function describeOtherCalls({ owner }: Operation): string[] {
  const others = listCalls(callsOn(owner.operations));
  const name = printSubstitute(owner);
  return others.length > 0 ? section(`Other calls to ${name}:`, others) : ['', `${name} received no calls at all.`];
}

export function wrongReadCount(
  property: MemberInfo,
  quantity: Quantity,
  reads: number,
  mayBeMethod = false,
): CheckError {
  const advice = `If it is a method, the check lacks its parentheses: received()${printStep(property.key)}(…).`;
  return checkError(
    `Expected ${describeQuantity(quantity, 'read')} of`,
    `  ${printMember(property)}`,
    `but received ${describeCount(reads)}.`,
    ...(mayBeMethod ? ['', advice] : []),
  );
}

export function uncheckedCalls(calls: readonly Call[]): CheckError {
  return checkError(
    `Expected nothing beyond the calls that were checked, but received ${counted(calls.length, 'more call')}.`,
    ...section('Calls that no passing check matched:', listCalls(calls)),
  );
}

export function nothingCaptured(): CheckError {
  return checkError(
    'Expected the captor to hold a value, but it captured nothing.',
    '',
    'A captor takes an argument only from a call whose other arguments all match.',
    'Put it in a stub before the act, sub.send(captor), or in a check after it, sub.received().send(captor).',
  );
}
