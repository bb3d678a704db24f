import { areWrittenAlike, patternOf, type CallPattern } from '../../core/call-pattern.js';
import { verbOnAnswer, verbThroughWiderChain } from '../../messages/misuse/configuration.js';
import type { Member } from '../model/member.js';
import type { Verb } from '../model/names/reserved-names.js';
import type { SubstituteState } from '../model/state.js';
import { viewWith } from '../view/view.js';
import { Chain } from './chain.js';
import type { ChainEnd } from './chain-end.js';
import { stubChainTo } from './chain-stubs.js';
import { eraseMethodRead, eraseUseOf } from './erasing.js';

/** The short form is `sub.f(1).returns(2)`, without `when`: a verb on a placeholder configures the call or property that gave it. */
export function chainEndBehind(placeholder: SubstituteState, verb: Verb): ChainEnd {
  const { origin, handedOutBy } = placeholder;
  if (!origin || handedOutBy === 'answer') throw verbOnAnswer(verb, placeholder);

  eraseUseOf(placeholder);
  refuseWiderChain(origin.owner, verb);
  stubChainTo(origin.owner);
  const call = typeof handedOutBy === 'object' ? handedOutBy : origin.call;
  return { member: origin.member, pattern: call && patternOf(call.args, call.snapshot) };
}

/** A call that holds a matcher goes on as if it had been written after `when`. */
export function configureWithMatchers(member: Member, pattern: CallPattern): object {
  const { owner, key } = member;
  if (eraseMethodRead(member)) eraseChainTo(owner, 1);
  return viewWith(new Chain(owner, key, pattern).withActions());
}

/** Erases the calls and reads that gave `start`, unless it has had more uses than the chain's own `usesByChain`. */
export function eraseChainTo(start: SubstituteState, usesByChain: number): void {
  if (!start.origin || start.uses !== usesByChain) return;
  eraseUseOf(start);
  refuseWiderChain(start, 'returns');
}

/** After `sub.a(Arg.any()).b.returns(1)`, `sub.a(7)` gives the placeholder that all arguments share. */
function refuseWiderChain(placeholder: SubstituteState, verb: string): void {
  for (let part = placeholder; part.origin; part = part.origin.owner) {
    const { handedOutBy, origin } = part;
    if (typeof handedOutBy !== 'object' || handedOutBy.status !== 'erased' || !origin.call) continue;
    if (!areWrittenAlike(origin.call, handedOutBy)) throw verbThroughWiderChain(verb, part);
  }
}
