import { NO_ARGUMENTS, type CallSpec } from '../core/call-spec.js';
import type { Member } from '../core/member.js';
import { addStub, type Step, type Stub } from '../core/stub.js';
import { cannotIntercept } from '../messages/configuration-misuse.js';
import { calleeOf } from './bound-functions.js';
import { preview } from './preview.js';
import type { Slot } from './slot.js';

/** What a verb configures: the calls that match `spec` or, without one, a property. */
export interface Target {
  readonly slot: Slot;
  readonly spec: CallSpec | undefined;
}

export function memberOf({ slot, spec }: Target): Member {
  if (slot.owner.real?.isFixed(slot.key)) throw cannotIntercept(slot);
  if (!spec) return slot.member('read');
  // The newest configuration wins, so a value that hid the method steps aside.
  if (slot.source !== 'default' && calleeOf(heldBy(slot))?.invocation !== slot) slot.answerFrom('default');
  return slot.calls;
}

export function addStubTo(target: Target, steps: Step[]): Stub {
  const stub = addStub(memberOf(target), target.spec ?? NO_ARGUMENTS, steps);
  if (!target.spec) target.slot.answerFrom('stub');
  return stub;
}

/** What a property was given, or has on the real object. It runs no stub or getter, and gives `UNANSWERED` for one. */
export function heldBy(slot: Slot): unknown {
  const { source, owner, key } = slot;
  if (source === 'value') return slot.value;
  if (source === 'stub') return preview(slot.getter?.stubs?.entries.at(-1) as Stub);
  if (!owner.real || source === 'deleted') return undefined;
  const isReal = source === 'written' || (slot.role === 'property' && !slot.isConfiguredAsMethod);
  return isReal ? owner.real.held(key) : undefined;
}
