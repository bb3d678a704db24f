import { areWrittenAlike, patternOf, type CallPattern } from '../../core/call-pattern.js';
import { stubFor } from '../../core/stubs.js';
import { chainThroughKeyMatcher } from '../../messages/misuse/matchers.js';
import { printCall, printMember } from '../../messages/print/call.js';
import { continuingChain, returning } from '../answers/steps.js';
import { forwardingBase } from '../model/base/base.js';
import { constantAnswerOf, heldValueOf } from '../model/held-value.js';
import type { Member } from '../model/member.js';
import { callPlaceholderOf, isSharedPlaceholder, placeholderOf } from '../model/placeholders.js';
import { stateOf, SubstituteState } from '../model/state.js';
import { addStubTo, type ChainEnd } from './chain-end.js';

/** The substitute that this part of a chain gives. If it gives none yet, it is stubbed to give its placeholder. */
export function substituteAfter(end: ChainEnd): SubstituteState {
  const { member, pattern } = end;
  if (member.keyMatcher) throw chainThroughKeyMatcher(member);
  const answer = pattern ? constantFor(member, pattern) : heldValueOf(member);
  const next = stateOf(answer);
  if (next) return next;
  if (typeof answer === 'object' && answer !== null) return standInFor(answer, end);

  const placeholder = pattern ? callPlaceholderOf(member, pattern) : placeholderOf(member);
  addStubTo(end, [continuingChain(placeholder)]);
  return placeholder;
}

/** Stubs each part of the chain that gave this placeholder, so that `strict` or a typed default does not cut it short. */
export function stubChainTo(placeholder: SubstituteState): void {
  for (let part = placeholder; part.origin; part = part.origin.owner) {
    const { member, call } = part.origin;
    if (member.keyMatcher) throw chainThroughKeyMatcher(member);
    if (!call) {
      if (member.source === 'default' && !member.isConfiguredAsMethod && member.kind !== 'method') {
        addStubTo({ member, pattern: undefined }, [continuingChain(part)]);
      }
    } else if (!isSharedPlaceholder(part) && !stubFor(member.call, call)) {
      addStubTo({ member, pattern: patternOf(call.args, call.snapshot) }, [continuingChain(part)]);
    }
  }
}

/** What these calls are stubbed to give. `table('a')` does not go on in the chain of `table(Arg.any())`, but gets its own. */
function constantFor({ call }: Member, pattern: CallPattern): unknown {
  const stub = pattern.holdsMatcher
    ? call.stubs?.entries.findLast((other) => areWrittenAlike(other.pattern, pattern))
    : stubFor(call, pattern);
  if (!stub) return undefined;
  return stub.steps[0]?.verb === 'chain' && !areWrittenAlike(stub.pattern, pattern)
    ? undefined
    : constantAnswerOf(stub);
}

/** A real object in the middle of a chain is not changed. A substitute that forwards to it takes its place. */
function standInFor(object: object, end: ChainEnd): SubstituteState {
  const { member, pattern } = end;
  const name = pattern ? printCall(member.call, pattern) : printMember(member);
  const options = { ...member.owner.options, name, values: undefined, own: undefined, callable: undefined };
  const standIn = new SubstituteState(member.owner.interceptor, options, { base: forwardingBase(object) });
  addStubTo(end, [returning(standIn.substitute)]);
  (member.standIns ??= []).push(standIn);
  return standIn;
}
