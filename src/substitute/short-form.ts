import { areWrittenAlike, specOf } from '../core/call-spec.js';
import { verbOnAnswer, verbThroughWiderChain } from '../messages/configuration-misuse.js';
import { takeBack } from './placeholders.js';
import type { State } from './state.js';
import { linkChainTo, type Target } from './target.js';
import type { Verb } from './sequence.js';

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

/** After `sub.a(Arg.any()).b.returns(1)`, `sub.a(7)` gives the placeholder that all arguments share. */
export function refuseWiderChain(placeholder: State, verb: string): void {
  for (let link = placeholder; link.origin; link = link.origin.owner) {
    const { handedOutBy, origin } = link;
    if (typeof handedOutBy !== 'object' || handedOutBy.status !== 'retracted' || !origin.call) continue;
    if (!areWrittenAlike(origin.call, handedOutBy)) throw verbThroughWiderChain(verb, link);
  }
}
