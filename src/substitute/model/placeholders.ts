import { ArgumentTable } from '../../core/argument-table.js';
import type { Arguments, Call } from '../../core/call.js';
import type { CallPattern } from '../../core/call-pattern.js';
import type { Operation } from '../../core/operation.js';
import { recording } from '../../core/recording.js';
import { forwardingBase } from './base/base.js';
import type { Member } from './member.js';
import { stateOf, SubstituteState } from './state.js';

/** What `sub.key` gives while it is not configured. A method is such a placeholder too. */
export function placeholderOf(member: Member): SubstituteState {
  return (member.placeholder ??= newMemberPlaceholder(member));
}

/** What `sub.key(…)` gives while it is not configured. Equal arguments give the same one. */
export function callPlaceholderOf(member: Member, passed: Arguments): SubstituteState {
  const call = passed.declared ?? passed;
  return (member.callPlaceholders ??= new ArgumentTable()).getOrAdd(call, () => {
    const { owner, key } = member;
    const typeInfo = owner.typeInfo?.typeOf(key, 'call')?.typeInfo;
    return new SubstituteState(owner.interceptor, owner.options, { origin: { owner, key, call, member }, typeInfo });
  });
}

/** Gives a placeholder to the user. It remembers which call or read gave it, in case a verb follows. */
export function handOut(placeholder: SubstituteState, by: Call | 'read'): object {
  if (!recording.isPaused) {
    placeholder.handedOutBy = by;
    placeholder.uses = 0;
  }
  return placeholder.substitute;
}

/** Gives a configured value to the user. If it is a placeholder, a verb on it must not erase the call that first gave it. */
export function asAnswer(value: unknown): unknown {
  const state = stateOf(value);
  if (state?.origin && !recording.isPaused) state.handedOutBy = 'answer';
  return value;
}

/** What awaiting a call's placeholder gives. */
export function awaitedOf(state: SubstituteState): object {
  return state.typeInfo ? state.substitute : (state.awaited ??= state.interceptor.wrap(state, false));
}

/** Whether it is what `db.table(Arg.any())` gives, which all the matching calls share. */
export function isSharedPlaceholder({ origin }: SubstituteState): boolean {
  return (origin?.call as Partial<CallPattern> | undefined)?.holdsMatcher === true;
}

/** A substitute and every placeholder below it. `follows` says which members' calls to go into. */
export function withPlaceholders(
  state: SubstituteState,
  follows: (member: Member) => boolean = () => true,
): SubstituteState[] {
  const { origin } = state;
  // The placeholders of a method's calls are kept by the substitute that the method belongs to.
  const states = [state, ...((origin?.call ? undefined : origin?.member.callPlaceholders?.values()) ?? [])];
  for (const { members } of states) {
    for (const member of members?.values() ?? []) {
      if (member.placeholder) states.push(member.placeholder);
      if (member.standIns) states.push(...member.standIns);
      if (follows(member)) for (const placeholder of member.callPlaceholders?.values() ?? []) states.push(placeholder);
    }
  }
  return states;
}

/** Its operations. For the placeholder `sub.f`, they include the calls of `f`, which `sub` keeps. */
export function operationsOf(state: SubstituteState): Operation[] {
  const { origin, operations } = state;
  return origin && !origin.call ? [origin.member.call, ...operations] : operations;
}

function newMemberPlaceholder(member: Member): SubstituteState {
  const { owner, key } = member;
  return new SubstituteState(owner.interceptor, owner.options, {
    origin: { owner, key, call: undefined, member },
    typeInfo: owner.typeInfo?.typeOf(key, 'read')?.typeInfo,
    // A real method has properties of its own, such as `name`, `length` and a class's statics.
    base: owner.base?.memberKindOf(key) === 'method' ? forwardingBase(owner.base.method(key)) : undefined,
  });
}
