import { callsThatMatch } from '../checks/count.js';
import { raiseDoubt } from '../checks/doubts/raise.js';
import { followersOf } from '../checks/followers.js';
import { newCall, type Call } from '../core/call.js';
import { patternOf, type ExpectedCall } from '../core/call-pattern.js';
import { resultOf } from '../core/chain.js';
import { othersThan } from '../core/log.js';
import { recording, withoutRecording } from '../core/recording.js';
import { stubFor, UNANSWERED } from '../core/stubs.js';
import { isObject } from '../matching/brand.js';
import {
  callNeverMade,
  callsOfAnotherChain,
  callWithSeveralResults,
  checkOnNothing,
} from '../messages/misuse/towards-check.js';
import { printCall, printMember } from '../messages/print/call.js';
import { userLineAt, type EntryPoint } from '../messages/user-stack.js';
import { hasBase, readBase } from '../substitute/answers/base-answers.js';
import { defaultAnswerTo } from '../substitute/answers/defaults.js';
import { COUNTING_CHECKS } from '../substitute/intercept/reserved-members.js';
import type { Member } from '../substitute/model/member.js';
import { isHidden } from '../substitute/model/names/hidden-names.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import type { AfterPassing } from '../substitute/received/check-view.js';
import { CALL, NEW, type Segment } from './chain-format.js';
import { awaitingCall, awaitingRead, callOrConstruct, read } from './next-segment.js';

/**
 * In `db.users().received().find(1)`, the call `db.users()` only says where to look. So it is not made: it gives what
 * the same call gave the code under test. `doubts` are raised if the check passes.
 */
export function towardsCheck(
  value: unknown,
  [segment, ...rest]: readonly Segment[],
  receiver: unknown,
  doubts: readonly AfterPassing[] = [],
): unknown {
  const state = stateOf(value);
  if (rest.length === 0)
    return state && doubts.length > 0 && isHidden(state, segment ?? '') ? withDoubts(state, doubts) : value;
  // A value that cannot be read or called is handed back, so that `?.` and the engine's own errors work as ever.
  if (value === undefined || value === null) return value;
  if (segment !== CALL && segment !== NEW) {
    return awaitingRead((key) => {
      const next = state && !isHidden(state, key) ? uncountedValueOf(state.member(key)) : read(value, key);
      if (state) refuseSkippedCheck(next, rest, () => printMember({ owner: state, key }));
      return towardsCheck(next, rest, value, doubts);
    });
  }

  if (typeof value !== 'function') return value;
  return awaitingCall((args, entry) => {
    const call = (): unknown => callOrConstruct(value, receiver, args, segment === NEW);
    const member = state?.invocation;
    const pattern = member && patternOf(args);
    // With a matcher, the call would configure. It is made as written, and is refused as ever.
    if (!pattern || pattern.holdsMatcher || recording.block) return towardsCheck(call(), rest, undefined, doubts);

    const expected = { operation: member.call, pattern };
    const made = callsThatMatch(expected);
    const given = made.findLast(({ answer }) => answer !== undefined);
    const result = given ? given.answer : unrecordedAnswerTo(member, expected, receiver, entry, call);
    refuseSkippedCheck(result, rest, () => printCall(member.call, pattern));
    return towardsCheck(result, rest, undefined, [...doubts, ...doubtsAbout(member, expected, made)]);
  });
}

/** What the property last gave or, failing that, would give. */
function uncountedValueOf(member: Member): unknown {
  const { owner, key, source, value } = member;
  if (source === 'stub' && value !== UNANSWERED) return value;
  const isReal = source === 'default' && !member.isConfiguredAsMethod && owner.base?.memberKindOf(key) === 'property';
  return isReal ? readBase(member) : withoutRecording(() => read(owner.substitute, key));
}

/** What the call would give. The calls that real code makes on the way are recorded, as they always are. */
function unrecordedAnswerTo(
  member: Member,
  { operation, pattern }: ExpectedCall,
  receiver: unknown,
  entry: EntryPoint,
  call: () => unknown,
): unknown {
  if (!hasBase(member) || stubFor(operation, pattern)) return withoutRecording(call);
  return defaultAnswerTo(member, newCall(operation, pattern.args, pattern.snapshot), receiver, entry);
}

function doubtsAbout({ owner }: Member, expected: ExpectedCall, made: readonly Call[]): AfterPassing[] {
  const { log, wasCleared } = expected.operation;
  const results = new Set(made.map(({ answer }) => answer).filter(isObject));
  const isShared = othersThan(made, log).some(({ answer }) => isObject(answer) && results.has(answer));
  const doubt: AfterPassing = ({ atLeast, atMost }, matched, entry) => {
    // If `users()` was not called at all, then `users().didNotReceive().find(1)` is true in every sense.
    if (made.length === 0 && !wasCleared && (atLeast > 0 || log.length > 0)) {
      raiseDoubt(owner, () => callNeverMade(expected), userLineAt(entry));
    } else if (results.size > 1 && atMost < Infinity) {
      raiseDoubt(owner, () => callWithSeveralResults(expected, results.size), userLineAt(entry));
    } else if (isShared && countInChainsOf(made, matched) < atLeast) {
      raiseDoubt(owner, () => callsOfAnotherChain(expected), userLineAt(entry));
    }
  };
  return made.length === 0 || results.size > 1 || isShared ? [doubt] : [];
}

/** How many of the `matched` calls may have been made on what the `leaders` gave, and not in another chain. */
function countInChainsOf(leaders: readonly Call[], matched: readonly Call[]): number {
  const operation = matched[0]?.operation;
  if (!operation || leaders.some((call) => resultOf(call) !== operation.owner)) return matched.length;
  const { sure, unsure, later } = followersOf(leaders, () => operation);
  const inChains = new Set([...sure, ...unsure, ...later]);
  return matched.filter((call) => inChains.has(call)).length;
}

/** After `db.find(7)?.`, a result of `undefined` would skip the check, and so pass it. */
function refuseSkippedCheck(value: unknown, rest: readonly Segment[], describe: () => string): void {
  const asksForCalls = rest.at(-1) === 'received' || rest.at(-1) === 'receivedWithAnyArgs';
  if (asksForCalls && (value === undefined || value === null)) throw checkOnNothing(describe(), value);
}

function withDoubts(state: SubstituteState, doubts: readonly AfterPassing[]): object {
  const afterPassing: AfterPassing = (...passed) => doubts.forEach((doubt) => doubt(...passed));
  return awaitingRead((key) => {
    const check = (COUNTING_CHECKS as Partial<Record<PropertyKey, typeof COUNTING_CHECKS.received>>)[key];
    return check ? check(state, afterPassing) : read(state.substitute, key);
  });
}
