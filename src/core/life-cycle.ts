import { slot } from '../shared-state.js';
import { counter } from './counter.js';

// The life cycle of a test. Each runner's set-up feeds it, and features listen to it, so neither knows the other.
// With no set-up, no test is ever running.

/** One attempt at a test, with its `beforeEach` and `afterEach` hooks. A retry is a new one. */
export interface Test {
  readonly name: string;
  /** Whether other tests may run while it waits. */
  readonly isConcurrent: boolean;
  /** The value of the counter when it started. */
  readonly startedAt: number;
}

export interface Ending {
  /** The errors that the runner already has for the test. With none, it has passed so far. */
  readonly errors: readonly unknown[];
  readonly isSkipped?: boolean;
}

/** The errors that a listener gives fail the test, or the file. Uses of substitutes are heard through `observers.ts`. */
export interface TestListener {
  started?(test: Test): void;
  ended?(test: Test, ending: Ending): readonly Error[] | undefined;
  fileEnded?(): readonly Error[] | undefined;
}

interface LifeCycle {
  /** Oldest first. */
  running: readonly Test[];
  listeners: readonly TestListener[];
  /** The test that started the code which is running now, if the runner can tell. */
  cause: (() => Test | undefined) | undefined;
  /** Whether the file has concurrent tests. Finding the cause takes time, which other files should not spend on each call. */
  mayOverlap: boolean;
}

const idle = (): LifeCycle => ({ running: [], listeners: [], cause: undefined, mayOverlap: false });

export const lifeCycle = slot('lifeCycle', idle);

/** It listens until the file ends. */
export function listenToTests(listener: TestListener): void {
  lifeCycle.listeners = [...lifeCycle.listeners, listener];
}

/** A runner may go on to the next file in the same process, so what a set-up has changed is put back. */
export function whenFileEnds(cleanUp: () => unknown): void {
  listenToTests({ fileEnded: () => void cleanUp() });
}

export function startTest(name: string, isConcurrent = false): Test {
  const test = { name, isConcurrent, startedAt: counter.value };
  lifeCycle.running = [...lifeCycle.running, test];
  lifeCycle.mayOverlap ||= isConcurrent;
  for (const listener of lifeCycle.listeners) listener.started?.(test);
  return test;
}

/** Gives the failures to add to the test. */
export function endTest(test: Test, ending: Ending): Error[] {
  const failures = lifeCycle.listeners.flatMap((listener) => listener.ended?.(test, ending) ?? []);
  lifeCycle.running = lifeCycle.running.filter((other) => other !== test);
  return ending.isSkipped ? [] : failures;
}

/** Gives the failures to add to the file. */
export function endFile(): Error[] {
  const failures = lifeCycle.listeners.flatMap((listener) => listener.fileEnded?.() ?? []);
  Object.assign(lifeCycle, idle());
  return failures;
}

/** The test that started the code which is running now. It may have ended since. Where unknown, the likeliest one. */
export function currentTest(): Test | undefined {
  const { cause, running } = lifeCycle;
  return cause?.() ?? running.findLast((test) => !test.isConcurrent) ?? running.at(-1);
}

/** The concurrent tests that may have started the code which is running now: one, if the runner can tell, or else all. */
export function possibleConcurrentTests(): readonly Test[] {
  const test = currentTest();
  if (!test?.isConcurrent) return [];
  return lifeCycle.cause?.() ? [test] : lifeCycle.running;
}
