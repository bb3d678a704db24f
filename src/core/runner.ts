import { slot } from '../shared-state.js';

/** How a test runner's set-up file hears of what the runner cannot see by itself. */
export interface Runner {
  /** True while `Received.eventually` stands in for a runner that has no set-up. */
  readonly isAttempt?: boolean;
  /** A check ran, whether it passed or not. */
  countCheck(): void;
  /** Calls `failure` when the running test ends, and fails that test with the error that it gives, if any. */
  watch(failure: () => Error | undefined): void;
  /** A strict substitute is about to throw this, and the code under test may swallow it. */
  noteStrictError(error: Error): void;
}

/** `runner` is set by a runner's set-up file. */
export const setUp = slot<{ runner?: Runner | undefined }>('runner', () => ({}));
