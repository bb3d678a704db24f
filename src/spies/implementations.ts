import { ANY_ARGUMENTS } from '../core/call-pattern.js';
import { Operation } from '../core/operation.js';
import {
  addStub,
  configuredAnswerTo,
  isUsedUp,
  keepStubs,
  limitStub,
  UNANSWERED,
  type Step,
  type Stub,
} from '../core/stubs.js';
import { defaultAnswerTo } from '../substitute/answers/defaults.js';
import { callOf, snapshotFor } from '../substitute/intercept/call.js';
import { callReal } from '../substitute/model/base/construction.js';
import type { Member } from '../substitute/model/member.js';
import { asAnswer } from '../substitute/model/placeholders.js';
import type { Implementation } from './dialect.js';

// What a mock function calls an implementation is a stub for any arguments, and its `Once` form is a limited one.

/** A step that a `mock…` method made. */
export interface MockStep extends Step {
  /** The same answer as a function, for `getMockImplementation`. */
  readonly implementation: Implementation;
}

/** Unlike `returnsFrom`, it passes on `this` and `new`. */
export function implementing(implementation: Implementation): MockStep {
  return {
    verb: 'returnsFrom',
    operands: [implementation],
    implementation,
    answer: ({ args }, context) => asAnswer(callReal(implementation, context, args, context)),
  };
}

/** The step of a method such as `mockReturnValue`. Its `verb` has the same meaning, for messages and for `Raise`. */
export function giving(verb: Step['verb'], value: unknown, implementation: () => unknown): MockStep {
  return { verb, operands: [value], implementation, answer: () => asAnswer(implementation()) };
}

export function addStanding(operation: Operation, step: MockStep): Stub {
  return addStub(operation, ANY_ARGUMENTS, [step]);
}

export function addOnce(operation: Operation, step: MockStep): void {
  limitStub(operation, addStanding(operation, step), 1);
}

export function newestStanding({ stubs }: Operation): Stub | undefined {
  return stubs?.entries.findLast(({ limit }) => limit === undefined);
}

export function nextOnce({ limitedStubs }: Operation): Stub | undefined {
  return [...(limitedStubs ?? [])].find((stub) => !isUsedUp(stub) && implementationOf(stub));
}

/** Gives nothing for a stub that a verb made. */
export function implementationOf(stub: Stub | undefined): Implementation | undefined {
  return (stub?.steps[0] as Partial<MockStep> | undefined)?.implementation;
}

/** Removes what `mock…` methods have set since the counter was at `moment`. */
export function removeImplementationsSince(operation: Operation, moment: number): void {
  keepStubs(operation, (stub) => stub.order <= moment || !implementationOf(stub));
}

/** A function that answers as the member's standing stubs and its default do now, whatever is stubbed later. */
export function presentAnswersOf(member: Member): Implementation {
  const present = new Operation(member.owner, member.key, 'call');
  present.stubs = member.call.stubs?.only(({ limit }) => limit === undefined);
  return function answer(...args): unknown {
    const call = callOf(present, args, snapshotFor(member, args));
    const configured = configuredAnswerTo(call, this);
    return configured === UNANSWERED ? defaultAnswerTo(member, call, this, answer) : configured;
  };
}
