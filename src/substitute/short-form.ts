import { areWrittenAlike, specOf, type CallSpec } from '../core/call-spec.js';
import { verbOnAnswer, verbThroughWiderChain } from '../messages/configuration-misuse.js';
import { Chain } from './chain.js';
import { linkChainTo } from './links.js';
import { takeBack, takeBackMethodRead } from './placeholders.js';
import type { Verb } from './verb-names.js';
import type { Slot } from './slot.js';
import type { State } from './state.js';
import type { Target } from './target.js';
import { viewWith } from './view.js';

/** The short form: a verb on a placeholder configures the call or property that gave it. */
export function targetBehind(placeholder: State, verb: Verb): Target {
  const { origin, handedOutBy } = placeholder;
  if (!origin || handedOutBy === 'answer') throw verbOnAnswer(verb, placeholder);

  takeBack(placeholder);
  refuseWiderChain(origin.owner, verb);
  linkChainTo(origin.owner);
  const call = typeof handedOutBy === 'object' ? handedOutBy : origin.call;
  return { slot: origin.slot, spec: call && specOf(call.args, call.snapshot) };
}

/** A call that holds a matcher goes on as if it had been written after `when`. */
export function configureWithMatchers(slot: Slot, spec: CallSpec): object {
  const { owner, key } = slot;
  if (takeBackMethodRead(slot)) takeBackWayTo(owner, 1);
  return viewWith(new Chain(owner, key, spec).withActions());
}

/** Takes back the way to a placeholder that was got for one chain alone. `usesByChain` is how often that has used it. */
export function takeBackWayTo(start: State, usesByChain: number): void {
  if (!start.origin || start.uses !== usesByChain) return;
  takeBack(start);
  refuseWiderChain(start, 'returns');
}

/** After `sub.a(Arg.any()).b.returns(1)`, `sub.a(7)` gives the placeholder that all arguments share. */
function refuseWiderChain(placeholder: State, verb: string): void {
  for (let link = placeholder; link.origin; link = link.origin.owner) {
    const { handedOutBy, origin } = link;
    if (typeof handedOutBy !== 'object' || handedOutBy.status !== 'retracted' || !origin.call) continue;
    if (!areWrittenAlike(origin.call, handedOutBy)) throw verbThroughWiderChain(verb, link);
  }
}
