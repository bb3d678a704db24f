import { refuseLostMatchers } from '../../checks/lost-matchers.js';
import { addAction, type Action } from '../../core/actions.js';
import { ANY_ARGUMENTS, NO_ARGUMENTS, type CallPattern } from '../../core/call-pattern.js';
import type { Operation } from '../../core/operation.js';
import { attachStub, limitStub, newStub, type Step, type Stub } from '../../core/stubs.js';
import { cannotIntercept } from '../../messages/misuse/configuration.js';
import { calleeOf } from '../model/bound-functions.js';
import { heldValueOf } from '../model/held-value.js';
import { configureMember } from '../model/key-matchers.js';
import { Member } from '../model/member.js';
import { INSPECT } from '../model/names/reserved-names.js';

/** The last part of a chain, which a verb configures: the calls that match `pattern` or, without one, a property. */
export interface ChainEnd {
  readonly member: Member;
  readonly pattern: CallPattern | undefined;
}

/** The language calls these with an argument that nobody writes: `JSON.stringify` passes a key to `toJSON`. */
const CALLED_BY_THE_LANGUAGE = new Set<PropertyKey>(['toJSON', Symbol.toPrimitive, INSPECT]);

export function addStubTo(end: ChainEnd, steps: Step[]): Stub {
  const stub = newStub(patternAt(end), steps);
  configureMember(end.member, 'stubs', (member) => {
    attachStub(operationOf(member, end), stub);
    if (!end.pattern) member.answerFrom('stub');
  });
  return stub;
}

export function limitStubAt(end: ChainEnd, stub: Stub, times: number): void {
  limitStub(operationOf(end.member, end), stub, times);
  if (end.member.keyMatcher)
    configureMember(end.member, 'stubs', (member) => limitStub(operationOf(member, end), stub, times));
}

export function addActionTo(end: ChainEnd, run?: Action['run']): void {
  const pattern = patternAt(end);
  configureMember(end.member, 'actions', (member) => addAction(operationOf(member, end), pattern, run));
}

/** `sub.mode = Arg.do(fn)` acts on later assignments, and `when(sub).mode = 'deg'` gives the property its value. */
export function configureAssignment(assigned: Member, pattern: CallPattern): void {
  if (pattern.acts)
    configureMember(assigned, 'actions', (member) => addAction(member.operation('assignment'), pattern));
  else if (!pattern.holdsMatcher) configureMember(assigned, 'stubs', (member) => member.hold(pattern.args[0]));
}

function patternAt({ member, pattern }: ChainEnd): CallPattern {
  if (!pattern) return NO_ARGUMENTS;
  refuseLostMatchers(pattern);
  return pattern.args.length === 0 && CALLED_BY_THE_LANGUAGE.has(member.key) ? ANY_ARGUMENTS : pattern;
}

function operationOf(member: Member, { pattern }: ChainEnd): Operation {
  if (member.owner.base?.isFixed(member.key)) throw cannotIntercept(member);
  if (!pattern) return member.operation('read');
  // After `sub.f = fn`, reads give `fn`. A newer stub for `f(…)` needs them to give the method again.
  if (member.source !== 'default' && calleeOf(heldValueOf(member))?.invocation !== member) {
    member.answerFrom('default');
    member.owner.retireReplacedMethod(member);
  }
  return member.call;
}
