import { areWrittenAlike, specOf, type CallSpec } from '../core/call-spec.js';
import { newestStubFor } from '../core/stub.js';
import { printCall, printMember } from '../messages/print-call.js';
import { callPlaceholderOf, placeholderOf } from './placeholders.js';
import { preview } from './preview.js';
import { forwarding } from './real.js';
import type { Slot } from './slot.js';
import { State, stateOf } from './state.js';
import { linking, returning } from './steps.js';
import { addStubTo, heldBy, type Target } from './target.js';

/** The substitute that a chain goes on to after this part. Where there is none yet, one is linked in. */
export function follow(target: Target): State {
  const { slot, spec } = target;
  const answer = spec ? constantFor(slot, spec) : heldBy(slot);
  const next = stateOf(answer);
  if (next) return next;
  if (typeof answer === 'object' && answer !== null) return standInFor(answer, target);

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

/** What these calls give already. A chain that was linked for other arguments is not theirs. */
function constantFor({ calls }: Slot, spec: CallSpec): unknown {
  const stub = spec.holdsMatcher
    ? calls.stubs?.entries.findLast((other) => areWrittenAlike(other.spec, spec))
    : newestStubFor(calls, spec);
  if (!stub) return undefined;
  return stub.steps[0]?.verb === 'link' && !areWrittenAlike(stub.spec, spec) ? undefined : preview(stub);
}

/** An object in the middle of a chain keeps its other members, and is itself left unchanged. */
function standInFor(object: object, target: Target): State {
  const { slot, spec } = target;
  const name = spec ? printCall(slot.calls, spec) : printMember(slot);
  const options = { ...slot.owner.options, name, values: undefined, own: undefined, callable: undefined };
  const standIn = new State(options, undefined, undefined, forwarding(object));
  addStubTo(target, [returning(standIn.substitute)]);
  (slot.standIns ??= []).push(standIn);
  return standIn;
}

/** A placeholder for a spec with matchers exists only because it was linked. */
export function isLinked({ origin }: State): boolean {
  return (origin?.call as Partial<CallSpec> | undefined)?.holdsMatcher === true;
}
