import { areWrittenAlike } from '../core/call-spec.js';
import { UNANSWERED } from '../core/router.js';
import { isObject } from '../matching/brand.js';
import { callsUnseen, hiddenMember, notAMethod } from '../messages/check-misuse.js';
import { cannotIntercept } from '../messages/configuration-misuse.js';
import { replacedPlaceholder, severalFunctions, sharedPlaceholder } from '../messages/member-misuse.js';
import { calleeOf } from './bound-functions.js';
import { isLinked } from './links.js';
import { isHidden } from './names.js';
import type { Slot } from './slot.js';
import { stateOf, type State } from './state.js';
import { heldBy } from './target.js';

/**
 * After `db.table(Arg.any()).find(1).returns(…)`, a check on `db.table('a')` would see the calls on `db.table('b')`, and
 * miss those on what `db.table('a')` gave before.
 */
export function refuseShared(state: State): void {
  for (let link = state; link.origin; link = link.origin.owner) {
    if (!isLinked(link)) continue;
    const { substitute } = link;
    const { calls } = link.origin.slot.calls;
    const [first, ...others] = calls.filter(({ answeredBy }) => answeredBy?.steps[0]?.operands[0] === substitute);
    if (!first) continue;
    if (others.some((call) => !areWrittenAlike(first, call))) throw sharedPlaceholder(link);
    const earlier = calls.find((call) => !call.answeredBy && isObject(call.answer) && areWrittenAlike(first, call));
    if (earlier) throw replacedPlaceholder(earlier);
  }
}

/** The slot of a member that can be checked. */
export function checkedSlot(state: State, key: PropertyKey): Slot {
  if (isHidden(state, key)) throw hiddenMember({ owner: state, key });
  if (state.real?.isFixed(key)) throw cannotIntercept({ owner: state, key });
  return state.slot(key);
}

/** Whether neither a call nor another member can follow `received().member`, so that it can be judged at once. */
export function isKnownProperty(slot: Slot): boolean {
  const { owner, key, source } = slot;
  if (slot.calls.calls.length > 0 || slot.isConfiguredAsMethod || slot.functionsRead) return false;
  if (source === 'default' && slot.role !== 'property') return false;
  if (source === 'default' && !owner.real) return !owner.outline?.typeOf(key, 'read')?.outline;
  const held = heldBy(slot);
  return !isUnset(held) && typeof held !== 'function' && !stateOf(held);
}

/** The slot that recorded the calls of this member: its own, or that of the function substitute that it holds. */
export function calledThrough(slot: Slot): Slot {
  const held = heldBy(slot);
  if (held === undefined && !slot.functionsRead) return slot;

  const functions = [...(slot.functionsRead ?? []), held].filter((value) => typeof value === 'function');
  const candidates = functions.map((value) => {
    const callee = calleeOf(value);
    if (!callee) throw callsUnseen(slot);
    return callee.invocation;
  });
  const [called, another] = [...new Set([slot, ...candidates])].filter(({ calls }) => calls.calls.length > 0);
  if (another) throw severalFunctions(slot);

  const callee = called ?? candidates.at(-1);
  if (!callee && !isUnset(held) && held !== UNANSWERED) throw notAMethod(slot);
  return callee ?? slot;
}

/** As an optional callback may be. */
function isUnset(value: unknown): boolean {
  return value === undefined || value === null;
}
