import { LateFailures } from '../../checks/late-failures.js';
import { currentTest, type Ending, type Test, type TestListener } from '../../core/life-cycle.js';
import type { Runner } from '../../core/runner.js';
import { afterItsTest } from '../../messages/tooling/plugin.js';

interface Abilities {
  /** Whether the runner's `expect` tells the tracker what it is given. Without that, no strict error counts as swallowed. */
  readonly hearsAssertions: boolean;
  /** Counts a check as one of the current test's assertions. */
  readonly countCheck?: () => void;
}

/** Hears what the tests make assertions about, since a strict error that a test expects has not been swallowed. */
export interface AssertionListener {
  /** `subject` is asked for when the test ends. */
  noteAsserted(subject: () => unknown): void;
  /** The same for an assertion that starts before its error is thrown, as one about a function or a promise does. */
  noteAwaited(subject: () => unknown): void;
}

/** Keeps each late failure with the test that caused it, until that test ends. */
export class LateFailureTracker implements Runner, AssertionListener, TestListener {
  /** What came from no test is under `undefined`. */
  private readonly failures = new Map<Test | undefined, LateFailures>();

  constructor(private readonly abilities: Abilities) {}

  ended(test: Test | undefined, { errors }: Ending): Error[] {
    const failures = this.failures.get(test)?.take(errors) ?? [];
    this.failures.delete(test);
    return failures;
  }

  /** Gives what came from no test, or from one that had ended by then. */
  fileEnded(): Error[] {
    return [...this.failures.keys()].flatMap((test) =>
      this.ended(test, { errors: [] }).map((error) => afterItsTest(error, test?.name)),
    );
  }

  noteAsserted(subject: () => unknown): void {
    for (const failures of this.failures.values()) failures.noteAsserted(subject);
  }

  noteAwaited(subject: () => unknown): void {
    this.currentFailures().noteAwaited(subject);
  }

  watch(failure: () => Error | undefined): void {
    this.currentFailures().watch(failure);
  }

  noteStrictError(error: Error): void {
    if (this.abilities.hearsAssertions) this.currentFailures().noteStrictError(error);
  }

  countCheck(): void {
    this.abilities.countCheck?.();
  }

  private currentFailures(): LateFailures {
    const test = currentTest();
    const failures = this.failures.get(test) ?? new LateFailures();
    this.failures.set(test, failures);
    return failures;
  }
}
