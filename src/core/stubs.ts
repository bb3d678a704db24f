import { runActions } from './actions.js';
import type { Arguments, Call } from './call.js';
import { matches, type CallPattern } from './call-pattern.js';
import { counter } from './counter.js';
import type { Operation } from './operation.js';
import { PatternIndex, type Indexed } from './pattern-index.js';
import { recording } from './recording.js';

/** Stands for "no answer is known", since `undefined` is an answer like any other. */
export const UNANSWERED = Symbol.for('tsubstitute.unanswered');

/** The call's `this`, or a note that it was made with `new`. The core only passes it on to the step that answers. */
export type Context = unknown;

/** One answer of a stub. `.returns(1, 2).throws(error)` makes three. */
export interface Step {
  /** The verb that made it. For `db.users().find(1).returns(…)`, a `chain` step has `users()` give a placeholder. */
  readonly verb: 'returns' | 'returnsFrom' | 'resolves' | 'rejects' | 'throws' | 'callsBase' | 'defers' | 'chain';
  /** What the verb was given. */
  readonly operands: readonly unknown[];
  answer(call: Call, context: Context): unknown;
}

/** A call pattern with its answers. They are given in turn, and the last one repeats. */
export interface Stub extends Indexed {
  readonly steps: Step[];
  /** How many calls it has answered. */
  uses: number;
  /** How far it has come in its steps. Adding steps or a limit to a stub that has answered moves it back. */
  position: number;
  /** The position at which it is used up, after `once()` or `times(n)`. A stub without a limit is a standing one. */
  limit: number | undefined;
}

/** Runs the actions that match the call, then lets a matching stub answer. Gives `UNANSWERED` if none does. */
export function configuredAnswerTo(call: Call, context: Context): unknown {
  const fromAction = call.operation.actions && runActions(call);
  const stub = stubFor(call.operation, call);
  // `Arg.invokeAndReturn` is an action that also answers. It ranks as a standing stub does.
  if (fromAction && stub?.limit === undefined && fromAction.order > (stub?.order ?? 0)) return fromAction.value;
  if (!stub) return UNANSWERED;

  const step = nextStep(stub);
  if (!recording.isPaused) {
    stub.uses++;
    stub.position++;
    if (stub.limit !== undefined && isUsedUp(stub)) call.operation.limitedStubs?.delete(stub);
    call.answeredBy = stub;
  }
  return step.answer(call, context);
}

/** The stub that would answer these arguments: the oldest limited one that matches, or else the newest standing one. */
export function stubFor({ stubs, limitedStubs }: Operation, call: Arguments): Stub | undefined {
  return (
    (limitedStubs && oldestLimited(limitedStubs, call)) ?? (stubs && newestStanding(stubs.candidatesFor(call), call))
  );
}

function oldestLimited(stubs: Iterable<Stub>, call: Arguments): Stub | undefined {
  for (const stub of stubs) if (!isUsedUp(stub) && matches(stub.pattern, call)) return stub;
  return undefined;
}

function newestStanding(stubs: readonly Stub[], call: Arguments): Stub | undefined {
  for (let position = stubs.length - 1; position >= 0; position--) {
    const stub = stubs[position] as Stub;
    if (stub.limit === undefined && matches(stub.pattern, call)) return stub;
  }
  return undefined;
}

export function isUsedUp({ position, limit = Infinity }: Stub): boolean {
  return position >= limit;
}

export function nextStep({ steps, position }: Stub): Step {
  return steps[Math.min(position, steps.length - 1)] as Step;
}

export function addStub(operation: Operation, pattern: CallPattern, steps: Step[]): Stub {
  const stub = newStub(pattern, steps);
  attachStub(operation, stub);
  return stub;
}

export function newStub(pattern: CallPattern, steps: Step[]): Stub {
  return { pattern, order: ++counter.value, steps, uses: 0, position: 0, limit: undefined };
}

export function attachStub(operation: Operation, stub: Stub): void {
  (operation.stubs ??= new PatternIndex()).add(stub);
}

/** The new steps come next, however often the last one has been repeated. */
export function addSteps(stub: Stub, steps: readonly Step[]): void {
  stub.position = Math.min(stub.position, stub.steps.length);
  stub.steps.push(...steps);
}

/** The stub's last step is given this many times, and the stub is then used up. */
export function limitStub(operation: Operation, stub: Stub, times: number): void {
  if (stub.limit === undefined) stub.position = Math.min(stub.position, stub.steps.length - 1);
  stub.limit = stub.steps.length - 1 + times;
  (operation.limitedStubs ??= new Set()).add(stub);
}

export function removeStubs(operation: Operation): void {
  operation.stubs = operation.limitedStubs = undefined;
}

export function keepStubs(operation: Operation, isKept: (stub: Stub) => boolean): void {
  operation.stubs = operation.stubs?.only(isKept);
  const limited = [...(operation.limitedStubs ?? [])].filter(isKept);
  operation.limitedStubs = limited.length > 0 ? new Set(limited) : undefined;
}
