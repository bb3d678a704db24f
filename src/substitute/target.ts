import { areWrittenAlike, NO_ARGUMENTS, specOf, type CallSpec } from '../core/call-spec.js';
import type { Member } from '../core/member.js';
import { addStub, newestStubFor, type Step, type Stub } from '../core/stub.js';
import { cannotIntercept } from '../messages/configuration-misuse.js';
import { callPlaceholderOf, placeholderOf } from './placeholders.js';
import { preview } from './preview.js';
import type { Slot } from './slot.js';
import { stateOf, type State } from './state.js';
import { linking } from './steps.js';

/** What a verb configures: the calls that match `spec` or, without one, a property. */
export interface Target {
  readonly slot: Slot;
  readonly spec: CallSpec | undefined;
}

export function memberOf({ slot, spec }: Target): Member {
  if (slot.owner.real?.isFixed(slot.key)) throw cannotIntercept(slot);
  if (!spec) return slot.member('read');
  // The newest configuration wins, so a value that hid the method steps aside.
  if (slot.source !== 'default' && (slot.source === 'deleted' || typeof heldBy(slot) === 'function')) {
    slot.source = 'default';
  }
  return slot.calls;
}

export function addStubTo(target: Target, steps: Step[]): Stub {
  const stub = addStub(memberOf(target), target.spec ?? NO_ARGUMENTS, steps);
  if (!target.spec) target.slot.source = 'stub';
  return stub;
}

/** The substitute that a chain goes on to after this part. Where there is none yet, its placeholder is linked in. */
export function follow(target: Target): State {
  const { slot, spec } = target;
  const stub = spec && newestStubFor(slot.calls, spec);
  const next = stateOf(spec ? stub && preview(stub) : heldBy(slot));
  const isForOtherArguments = spec && stub?.steps[0]?.verb === 'link' && !areWrittenAlike(stub.spec, spec);
  if (next && !isForOtherArguments) return next;

  const placeholder = spec ? callPlaceholderOf(slot, spec) : placeholderOf(slot);
  addStubTo(target, [linking(placeholder)]);
  return placeholder;
}

/** Makes the chain that led to this placeholder a configured one, which a shape or a later default does not cut. */
export function linkChainTo(placeholder: State): void {
  for (let link = placeholder; link.origin; link = link.origin.owner) {
    const { slot, call } = link.origin;
    if (!call) {
      if (slot.source === 'default' && !slot.isConfiguredAsMethod && slot.role !== 'method') {
        addStubTo({ slot, spec: undefined }, [linking(link)]);
      }
    } else if (!isLinked(link) && !newestStubFor(slot.calls, call)) {
      addStubTo({ slot, spec: specOf(call.args, call.snapshot) }, [linking(link)]);
    }
  }
}

/** The constant that a property was given, or has on the real object. It runs no stub. */
export function heldBy(slot: Slot): unknown {
  const { source, owner, key } = slot;
  if (source === 'value') return slot.value;
  if (source === 'stub') return preview(newestStubFor(slot.member('read'), NO_ARGUMENTS) as Stub);
  const isReal = source === 'written' || (source === 'default' && owner.real?.roleOf(key) === 'property');
  return isReal ? owner.peek(key) : undefined;
}

/** A placeholder for a spec with matchers exists only because it was linked. */
function isLinked({ origin }: State): boolean {
  return (origin?.call as Partial<CallSpec> | undefined)?.holdsMatcher === true;
}
