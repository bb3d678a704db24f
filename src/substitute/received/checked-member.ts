import { areWrittenAlike, matches, patternOf } from '../../core/call-pattern.js';
import { resultOf } from '../../core/chain.js';
import type { Operation, SubstituteInfo } from '../../core/operation.js';
import { UNANSWERED } from '../../core/stubs.js';
import { isObject } from '../../matching/brand.js';
import { callsUnseen, hiddenMember, notAMethod } from '../../messages/misuse/checks.js';
import { cannotIntercept } from '../../messages/misuse/configuration.js';
import { chainThroughKeyMatcher } from '../../messages/misuse/matchers.js';
import {
  otherPlaceholderBefore,
  replacedPlaceholder,
  severalFunctions,
  sharedPlaceholder,
} from '../../messages/misuse/members.js';
import { calleeOf } from '../model/bound-functions.js';
import { callsOfHeldFunctions, functionsHeldBy, heldValueOf } from '../model/held-value.js';
import type { Member } from '../model/member.js';
import { isHidden } from '../model/names/hidden-names.js';
import { isSharedPlaceholder } from '../model/placeholders.js';
import { stateOf, type SubstituteState } from '../model/state.js';

/**
 * After `db.table(Arg.any()).find(1).returns(…)`, a check on `db.table('a')` would see the calls on `db.table('b')`, and
 * miss those on what `db.table('a')` gave before.
 */
export function refuseSharedPlaceholder(state: SubstituteState): void {
  for (let part = state; part.origin; part = part.origin.owner) {
    if (part.origin.member.keyMatcher) throw chainThroughKeyMatcher(part.origin.member);
    if (!isSharedPlaceholder(part)) continue;
    const { substitute } = part;
    const calls = part.origin.member.call.log;
    const [first, ...others] = calls.filter(({ answeredBy }) => answeredBy?.steps[0]?.operands[0] === substitute);
    if (!first) continue;
    if (others.some((call) => !areWrittenAlike(first, call))) throw sharedPlaceholder(part);
    const earlier = calls.find((call) => !call.answeredBy && isObject(call.answer) && areWrittenAlike(first, call));
    if (earlier) throw replacedPlaceholder(earlier);
  }
  if (!state.origin || hasCallsAfter(0, state)) return;
  for (let part = state; part.origin; part = part.origin.owner) refuseIfReplaced(part);
}

/**
 * In `repo.of(order).didNotReceive().save()`, the call gives a new placeholder if `order` has changed or a stub has been
 * added since the code under test made it. A check on that one would see nothing.
 */
function refuseIfReplaced(placeholder: SubstituteState): void {
  const { origin, handedOutBy: latest } = placeholder;
  if (!origin?.call || typeof latest !== 'object') return;
  const pattern = patternOf(latest.args, latest.snapshot);
  const earlier = origin.member.call.log.find((call) => {
    const result = resultOf(call);
    const isOther = result !== placeholder && result?.origin?.owner === origin.owner;
    return isOther && hasCallsAfter(call.order, result) && matches(pattern, call);
  });
  if (earlier) throw otherPlaceholderBefore(earlier);
}

function hasCallsAfter(moment: number, { operations }: SubstituteInfo): boolean {
  return operations.some(({ log }) => (log.at(-1)?.order ?? 0) > moment);
}

/** The member, unless its uses are not recorded, in which case `didNotReceive` would always pass. */
export function checkableMember(state: SubstituteState, key: PropertyKey): Member {
  if (isHidden(state, key)) throw hiddenMember({ owner: state, key });
  if (state.base?.isFixed(key)) throw cannotIntercept({ owner: state, key });
  return state.member(key);
}

/** Whether neither a call nor another member can follow `received().member`, so that it can be judged at once. */
export function isKnownProperty(member: Member): boolean {
  const { owner, key, source } = member;
  if (member.call.log.length > 0 || member.isConfiguredAsMethod || member.functionsRead) return false;
  if (source === 'default' && member.kind !== 'property') return false;
  if (source === 'default' && !owner.base) return !owner.typeInfo?.typeOf(key, 'read')?.typeInfo;
  const held = heldValueOf(member);
  return !isUnset(held) && typeof held !== 'function' && !stateOf(held);
}

/** Whether the type says that it is a method, or it has been used as one. */
export function isKnownMethod(member: Member): boolean {
  if (member.keyMatcher) return false;
  if (member.kind === 'method' || member.isConfiguredAsMethod) return true;
  return [member.call, ...callsOfHeldFunctions(member)].some(({ log }) => log.length > 0);
}

/** The operation that logged the calls of `sub.key(…)`: the member's own, or that of a function substitute that it holds. */
export function callsOf(member: Member): Operation {
  const held = heldValueOf(member);
  if (held === undefined && !member.functionsRead) return member.call;

  const functions = functionsHeldBy(member);
  if (!functions.every(calleeOf)) throw callsUnseen(member);
  const candidates = callsOfHeldFunctions(member);
  const [called, another] = [member.call, ...candidates].filter(({ log }) => log.length > 0);
  if (another) throw severalFunctions(member);

  if (!called && functions.length === 0 && !isUnset(held) && held !== UNANSWERED) throw notAMethod(member);
  return called ?? candidates.at(-1) ?? member.call;
}

/** An optional callback that is unset is no reason to refuse a check of its calls. */
function isUnset(value: unknown): boolean {
  return value === undefined || value === null;
}
