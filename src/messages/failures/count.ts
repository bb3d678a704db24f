import type { Call } from '../../core/call.js';
import { nearlyMatches, type ExpectedCall } from '../../core/call-pattern.js';
import { partsOf, type ExpectedChain } from '../../core/chain.js';
import type { MemberInfo, Operation, SubstituteInfo } from '../../core/operation.js';
import type { Quantity } from '../../core/quantity.js';
import { checkError, type CheckError } from '../errors.js';
import { printMember, printSubstitute } from '../print/call.js';
import { listCalls, listNearMisses, MAX_LISTED, nearestCalls, STARS } from '../print/call-lists.js';
import { printExpectedChain, printPathDown, ReceivedChains } from '../print/chains.js';
import { diffValues } from '../print/diff-values.js';
import { printAccess } from '../print/origin.js';
import { describeCount, describeQuantity } from '../print/quantities.js';
import { counted, section } from '../print/text.js';
import { withStackOf, type UserLine } from '../user-stack.js';
import { explainRepeatedWork } from './repeated-work.js';

/** How many of too few matching calls are listed; the rest of the room goes to the near misses. */
const FEW = 3;

const NEARLY_EQUAL = [
  '',
  'The data of the nearest call is as expected. To compare only the properties that matter, write Arg.like(Class, { … }).',
];

export function wrongCount(expected: ExpectedCall, quantity: Quantity, matched: readonly Call[]): CheckError {
  return wrongChainCount(expected, quantity, matched, expected.operation.log, []);
}

/**
 * `candidates` are the calls that the last part of the chain was compared with, `matched` among them. `operations` are
 * those that its links led to.
 */
export function wrongChainCount(
  chain: ExpectedChain,
  quantity: Quantity,
  matched: readonly Call[],
  candidates: readonly Call[],
  operations: readonly Operation[],
): CheckError {
  const [{ operation: first }] = partsOf(chain);
  const { kind } = 'before' in chain ? chain : first;
  const noun = kind === 'assignment' ? 'assignment' : 'call';
  const chains = new ReceivedChains(first.owner, operations);

  const matchedSet = new Set(matched);
  const isTooMany = matched.length > quantity.atMost;
  const missed = isTooMany ? [] : candidates.filter((call) => !matchedSet.has(call));
  const misses = nearestCalls(missed, chain.pattern, MAX_LISTED - Math.min(matched.length, FEW));
  const error = checkError(
    `Expected ${describeQuantity(quantity, noun)} matching`,
    `  ${printExpectedChain(chain)}`,
    `but received ${describeCount(matched.length)}.`,
    ...section(`Matching ${noun}s:`, listCalls(matched, misses.length > 0 ? FEW : MAX_LISTED, chains)),
    ...section(`Nearest ${noun}s, ${STARS}:`, listNearMisses(misses, missed.length, undefined, chains)),
    ...(misses[0] && nearlyMatches(chain.pattern, misses[0].item.call) ? NEARLY_EQUAL : []),
    ...(isTooMany ? explainRepeatedWork(matched) : describeOtherCalls(chain, candidates, chains)),
  );

  const [nearest, second] = misses;
  if (!nearest?.differences.length || second?.distance === nearest.distance) return error;
  return Object.assign(error, diffValues(chain.pattern, nearest.item.call, nearest.differences, kind));
}

/** The calls of the same name in other chains. Without those or any candidate, all that the substitute got. */
function describeOtherCalls(chain: ExpectedChain, candidates: readonly Call[], chains: ReceivedChains): string[] {
  const [{ operation: first }] = partsOf(chain);
  const [key, kind] = 'before' in chain ? [chain.keys.at(-1), chain.kind] : [first.key, first.kind];
  const isCandidate = new Set(candidates);
  const namesakes = chains.calls.filter(
    (call) => call.operation.key === key && call.operation.kind === kind && !isCandidate.has(call),
  );
  if (namesakes.length > 0) {
    const heading = 'before' in chain ? 'In other chains:' : 'Further down a chain, where this check does not look:';
    const advice = 'before' in chain ? [] : ['', adviceOnChain(first.owner, namesakes[0] as Call)];
    return [...section(heading, listCalls(namesakes, FEW, chains)), ...advice];
  }
  if (candidates.length > 0) return [];
  const [name, others] = [printSubstitute(first.owner), listCalls(chains.ends, MAX_LISTED, chains)];
  return others.length > 0 ? section(`Other calls to ${name}:`, others) : ['', `${name} received no calls at all.`];
}

function adviceOnChain(owner: SubstituteInfo, call: Call): string {
  return `Check the whole chain: ${printSubstitute(owner)}.received()${printPathDown(owner, call, '…')}`;
}

export function wrongReadCount(
  property: MemberInfo,
  quantity: Quantity,
  reads: number,
  mayBeMethod = false,
): CheckError {
  const advice = `If it is a method, the check lacks its parentheses: received()${printAccess(property.key)}(…).`;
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

/** A bare `received().member` that no call followed. Its own line has left the stack by now. */
export function lateFailure(
  property: MemberInfo,
  quantity: Quantity,
  reads: number,
  line: UserLine | undefined,
): Error {
  const failure = wrongReadCount(property, quantity, reads, true);
  const advice = 'To see the line of this check, give the substitute the option callSites: true.';
  return withStackOf(line ? failure : checkError(failure.message, advice), line);
}
