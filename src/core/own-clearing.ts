import { slot } from '../shared-state.js';
import { counter } from './counter.js';
import { lifeCycle, type Test } from './life-cycle.js';

// A runner's `clearAllMocks` knows no tests, and Vitest 5 calls it whenever one starts. Among concurrent tests that would
// wipe the calls of the others, and their `didNotReceive` would pass. So only a test's own clearing counts for it.

/** The values of the counter when a test last had all mocks cleared, and reset. */
export interface OwnClearing {
  readonly clearedAt: number;
  readonly resetAt: number;
}

const clearings = slot('ownClearings', () => new WeakMap<Test, OwnClearing>());

/** Starting counts as both, as a test has done nothing before. */
export function ownClearingOf(test: Test): OwnClearing {
  return clearings.get(test) ?? { clearedAt: test.startedAt, resetAt: test.startedAt };
}

export function noteOwnClearing(isReset: boolean): void {
  const test = lifeCycle.cause?.();
  const now = ++counter.value;
  if (test) clearings.set(test, { clearedAt: now, resetAt: isReset ? now : ownClearingOf(test).resetAt });
}
