import { ambient } from '../core/ambient.js';
import { ArgumentTable } from '../core/argument-table.js';
import type { Arguments, Call } from '../core/call.js';
import { retract } from '../core/log.js';
import { INVOCATION } from '../core/member.js';
import { forwarding } from './real.js';
import type { Slot } from './slot.js';
import { State, stateOf } from './state.js';

/** What an unconfigured member gives, and what a method is. */
export function placeholderOf(slot: Slot): State {
  return (slot.placeholder ??= newMemberPlaceholder(slot));
}

/** What an unconfigured call gives: one for each list of arguments. */
export function callPlaceholderOf(slot: Slot, call: Arguments): State {
  return (slot.callPlaceholders ??= new ArgumentTable()).getOrAdd(call, () => {
    const { owner, key } = slot;
    const outline = owner.outline?.typeOf(key, 'call')?.outline;
    return new State(owner.options, { owner, key, call, slot }, outline, undefined);
  });
}

export function handOut(placeholder: State, by: Call | 'read'): object {
  if (!ambient.muted) {
    placeholder.handedOutBy = by;
    placeholder.uses = 0;
  }
  return placeholder.substitute;
}

/** A placeholder that comes as another member's answer no longer stands for the call that it came from. */
export function asAnswer(value: unknown): unknown {
  const state = stateOf(value);
  if (state?.origin && !ambient.muted) state.handedOutBy = 'answer';
  return value;
}

/** Takes back the call or read that gave this placeholder, since it was the test configuring. */
export function takeBack(placeholder: State): void {
  for (let link = placeholder; link.origin; link = link.origin.owner) {
    const { handedOutBy, origin } = link;
    if (handedOutBy === 'read') {
      origin.slot.reads = Math.max(0, origin.slot.reads - 1);
      link.handedOutBy = undefined;
    } else if (typeof handedOutBy === 'object' && handedOutBy.status !== 'retracted') {
      retract(handedOutBy);
      if (!takeBackMethodRead(origin.slot)) return;
    } else return;
    // A link that was used for more than this chain had been handed to someone else.
    if (origin.owner.uses !== 1) return;
  }
}

/** The read of `f` in `sub.f(…)`. Gives false where the method was not read for this call alone. */
export function takeBackMethodRead(slot: Slot): boolean {
  if (slot.key === INVOCATION) return true;
  const method = slot.placeholder;
  if (method?.handedOutBy !== 'read' || method.uses !== 1) return false;
  slot.reads = Math.max(0, slot.reads - 1);
  method.handedOutBy = undefined;
  return true;
}

/** A substitute and every placeholder below it. */
export function withPlaceholders(state: State, follows: (slot: Slot) => boolean = () => true): State[] {
  const { origin } = state;
  // The calls of a method, and so their placeholders, are kept by the substitute that it belongs to.
  const states = [state, ...((origin?.call ? undefined : origin?.slot.callPlaceholders?.values()) ?? [])];
  for (const { slots } of states) {
    for (const slot of slots?.values() ?? []) {
      if (slot.placeholder) states.push(slot.placeholder);
      if (slot.standIns) states.push(...slot.standIns);
      if (follows(slot)) for (const placeholder of slot.callPlaceholders?.values() ?? []) states.push(placeholder);
    }
  }
  return states;
}

function newMemberPlaceholder(slot: Slot): State {
  const { owner, key } = slot;
  // A real method has properties of its own, such as `name`, `length` and a class's statics.
  const real = owner.real?.roleOf(key) === 'method' ? forwarding(owner.real.method(key)) : undefined;
  const outline = owner.outline?.typeOf(key, 'read')?.outline;
  return new State(owner.options, { owner, key, call: undefined, slot }, outline, real);
}
