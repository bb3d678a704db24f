import { NO_ARGUMENTS, type CallPattern } from '../../core/call-pattern.js';
import type { Operation } from '../../core/operation.js';
import { addStub, type Step, type Stub } from '../../core/stubs.js';
import { cannotIntercept } from '../../messages/misuse/configuration.js';
import { calleeOf } from '../model/bound-functions.js';
import { heldValueOf } from '../model/held-value.js';
import type { Member } from '../model/member.js';

/** The last part of a chain, which a verb configures: the calls that match `pattern` or, without one, a property. */
export interface ChainEnd {
  readonly member: Member;
  readonly pattern: CallPattern | undefined;
}

export function operationOf({ member, pattern }: ChainEnd): Operation {
  if (member.owner.base?.isFixed(member.key)) throw cannotIntercept(member);
  if (!pattern) return member.operation('read');
  // After `sub.f = fn`, reads give `fn`. A newer stub for `f(…)` needs them to give the method again.
  if (member.source !== 'default' && calleeOf(heldValueOf(member))?.invocation !== member) member.answerFrom('default');
  return member.call;
}

export function addStubTo(end: ChainEnd, steps: Step[]): Stub {
  const stub = addStub(operationOf(end), end.pattern ?? NO_ARGUMENTS, steps);
  if (!end.pattern) end.member.answerFrom('stub');
  return stub;
}
