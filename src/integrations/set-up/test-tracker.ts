import { LateFailures } from '../../checks/late-failures.js';
import type { Runner } from '../../core/runner.js';
import { afterItsTest } from '../../messages/tooling/plugin.js';

/** What a runner can tell about its tests. `Test` is whatever it identifies one by. */
interface Hooks<Test> {
  /** The test that started the code which is running now. Without an answer, the newest running test takes the blame. */
  cause(): Test | undefined;
  nameOf(test: Test): string;
  countCheck(test: Test | undefined): void;
}

/** Hears what the tests make assertions about, since a strict error that a test expects has not been swallowed. */
export interface AssertionListener {
  /** `subject` is asked for when the test ends. */
  noteAsserted(subject: () => unknown): void;
  /** The same for an assertion that starts before its error is thrown, as one about a function or a promise does. */
  noteAwaited(subject: () => unknown): void;
}

/** Keeps each late failure with the test that caused it, until the runner asks. */
export class TestTracker<Test> implements Runner, AssertionListener {
  /** Oldest first. */
  private readonly running = new Set<Test>();
  /** What came from no test is under `undefined`. */
  private readonly failures = new Map<Test | undefined, LateFailures>();

  constructor(private readonly hooks: Hooks<Test>) {}

  start(test: Test): void {
    this.running.add(test);
  }

  skip(test: Test): void {
    this.running.delete(test);
  }

  /** Gives the test's late failures, apart from those that the runner has `reported`. */
  finish(test: Test, reported: readonly unknown[]): Error[] {
    const failures = this.failures.get(test)?.take(reported) ?? [];
    this.running.delete(test);
    this.failures.delete(test);
    return failures;
  }

  /** Gives what came from no test, or from one that had ended by then. It fails the file. */
  finishFile(): Error[] {
    return [...this.failures.keys()].flatMap((test) => {
      const name = test === undefined ? undefined : this.hooks.nameOf(test);
      return this.finish(test as Test, []).map((error) => afterItsTest(error, name));
    });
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
    this.currentFailures().noteStrictError(error);
  }

  countCheck(): void {
    this.hooks.countCheck(this.currentTest());
  }

  private currentTest(): Test | undefined {
    return this.hooks.cause() ?? [...this.running].at(-1);
  }

  private currentFailures(): LateFailures {
    const test = this.currentTest();
    const failures = this.failures.get(test) ?? new LateFailures();
    this.failures.set(test, failures);
    return failures;
  }
}
