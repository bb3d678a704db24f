import type { Call } from '../core/call.js';
import type { Line } from '../core/call-spec.js';
import { callsOn } from '../core/log.js';
import type { Member } from '../core/member.js';
import type { Quantity } from '../core/quantity.js';
import { listCalls, listNearMisses, MAX_LISTED, nearestCalls, STARS } from './call-lists.js';
import { diffValues } from './diff-values.js';
import type { CheckError } from './errors.js';
import { checkError } from './failures.js';
import { printCall, printMember, printOwner, printStep } from './print-call.js';
import { describeCount, describeQuantity } from './quantities.js';
import { counted, section } from './text.js';

/** How many of too few matching calls are listed; the rest of the room goes to the near misses. */
const FEW = 3;

export function wrongCount(line: Line, quantity: Quantity, matched: readonly Call[]): CheckError {
  const { member, spec } = line;
  const noun = member.access === 'assignment' ? 'assignment' : 'call';
  const opening = [
    `Expected ${describeQuantity(quantity, noun)} matching`,
    `  ${printCall(member, spec)}`,
    `but received ${describeCount(matched.length)}.`,
  ];
  if (member.calls.length === 0) return checkError(...opening, ...describeOtherCalls(member));

  const matchedSet = new Set(matched);
  const missed = matched.length > quantity.atMost ? [] : member.calls.filter((call) => !matchedSet.has(call));
  const misses = nearestCalls(missed, spec, MAX_LISTED - Math.min(matched.length, FEW));
  const error = checkError(
    ...opening,
    ...section(`Matching ${noun}s:`, listCalls(matched, misses.length > 0 ? FEW : MAX_LISTED)),
    ...section(`Nearest ${noun}s, ${STARS}:`, listNearMisses(misses, missed.length)),
  );

  const [first, second] = misses;
  if (!first?.differences.length || second?.distance === first.distance) return error;
  return Object.assign(error, diffValues(spec, first.item.call, first.differences, member.access));
}

function describeOtherCalls({ owner }: Member): string[] {
  const others = listCalls(callsOn(owner.members));
  const name = printOwner(owner);
  return others.length > 0 ? section(`Other calls to ${name}:`, others) : ['', `${name} received no calls at all.`];
}

type Property = Pick<Member, 'owner' | 'key'>;

export function wrongReadCount(property: Property, quantity: Quantity, reads: number, mayBeMethod = false): CheckError {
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
