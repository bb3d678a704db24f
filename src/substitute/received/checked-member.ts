import { areWrittenAlike } from '../../core/call-pattern.js';
import type { Operation } from '../../core/operation.js';
import { UNANSWERED } from '../../core/stubs.js';
import { isObject } from '../../matching/brand.js';
import { callsUnseen, hiddenMember, notAMethod } from '../../messages/misuse/checks.js';
import { cannotIntercept } from '../../messages/misuse/configuration.js';
import { replacedPlaceholder, severalFunctions, sharedPlaceholder } from '../../messages/misuse/members.js';
import { calleeOf } from '../model/bound-functions.js';
import { heldValueOf } from '../model/held-value.js';
import { isHidden } from '../model/hidden-names.js';
import type { Member } from '../model/member.js';
import { isSharedPlaceholder } from '../model/placeholders.js';
import { stateOf, type SubstituteState } from '../model/state.js';

/**
 * After `db.table(Arg.any()).find(1).returns(…)`, a check on `db.table('a')` would see the calls on `db.table('b')`, and
 * miss those on what `db.table('a')` gave before.
 */
export function refuseSharedPlaceholder(state: SubstituteState): void {
  for (let link = state; link.origin; link = link.origin.owner) {
    if (!isSharedPlaceholder(link)) continue;
    const { substitute } = link;
    const calls = link.origin.member.call.log;
    const [first, ...others] = calls.filter(({ answeredBy }) => answeredBy?.steps[0]?.operands[0] === substitute);
    if (!first) continue;
    if (others.some((call) => !areWrittenAlike(first, call))) throw sharedPlaceholder(link);
    const earlier = calls.find((call) => !call.answeredBy && isObject(call.answer) && areWrittenAlike(first, call));
    if (earlier) throw replacedPlaceholder(earlier);
  }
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

/** The operation that logged the calls of `sub.key(…)`: the member's own, or that of a function substitute that it holds. */
export function callsOf(member: Member): Operation {
  const held = heldValueOf(member);
  if (held === undefined && !member.functionsRead) return member.call;

  const functions = [...(member.functionsRead ?? []), held].filter((value) => typeof value === 'function');
  const candidates = functions.map((value) => {
    const callee = calleeOf(value);
    if (!callee) throw callsUnseen(member);
    return callee.invocation;
  });
  const [called, another] = [...new Set([member, ...candidates])].filter(({ call }) => call.log.length > 0);
  if (another) throw severalFunctions(member);

  const callee = called ?? candidates.at(-1);
  if (!callee && !isUnset(held) && held !== UNANSWERED) throw notAMethod(member);
  return (callee ?? member).call;
}

/** As an optional callback may be. */
function isUnset(value: unknown): boolean {
  return value === undefined || value === null;
}
