// The part of the set-up that runs beside the test file, inside Jest's sandbox. It is built as a file of its own.
import { endFile, endTest, lifeCycle, listenToTests, startTest, type Test } from '../../core/life-cycle.js';
import { setUp as library } from '../../core/runner.js';
import { useDefaults } from '../set-up/defaults.js';
import { LateFailureTracker } from '../set-up/late-failures.js';
import { watchWhoClears } from '../set-up/own-clearing.js';
import { listenedTo } from './assertions.js';
import type { CircusHandler, CircusTest, Expect, OwnOptions } from './types.js';

/** Gives the handler for the events of jest-circus. Another test runner sends none, and late failures stay uncaught errors. */
export function setUp(options: OwnOptions, moduleMocker: object | null): CircusHandler {
  const tests = new TestsByName();

  function start(globals: { expect: Expect }): void {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- only Jest's own `require` has this module
    const { jest } = require('@jest/globals') as { jest: object };
    const { expect } = globals;
    const countCheck = (): void => expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 });
    const tracker = new LateFailureTracker({ hearsAssertions: true, countCheck });
    lifeCycle.cause = () => tests.named(expect.getState().currentConcurrentTestName?.());
    listenToTests((library.runner = tracker));
    globals.expect = listenedTo(expect, tracker);
    if (Reflect.get(globalThis, 'expect') === expect) Reflect.set(globalThis, 'expect', globals.expect);
    if (moduleMocker) watchWhoClears(moduleMocker, jest);
    useDefaults(options, jest);
  }

  return (event, { unhandledErrors }) => {
    switch (event.name) {
      case 'setup':
        return start(event.runtimeGlobals);
      case 'add_test':
        return void (lifeCycle.mayOverlap ||= event.concurrent);
      case 'test_start':
        return tests.start(event.test);
      case 'test_skip':
      case 'test_todo':
      case 'test_done':
        return void event.test.errors.push(...tests.end(event.test, event.name !== 'test_done'));
      case 'run_finish':
        return void unhandledErrors.push(...endFile());
    }
  };
}

/** Jest says which test started some code only by its full name. */
class TestsByName {
  private readonly latest = new Map<string, Test>();
  private readonly attempts = new Map<CircusTest, Test>();

  /** Jest 29 runs the body of a concurrent test long before it says that the test starts. */
  named(name: string | undefined): Test | undefined {
    if (name === undefined) return undefined;
    if (!this.latest.has(name)) this.latest.set(name, startTest(name, true));
    return this.latest.get(name);
  }

  start(test: CircusTest): void {
    const name = fullNameOf(test);
    const early = lifeCycle.running.find((other) => other.name === name);
    const attempt = early ?? startTest(name, test.concurrent);
    this.latest.set(name, attempt);
    this.attempts.set(test, attempt);
  }

  end(test: CircusTest, isSkipped: boolean): Error[] {
    const attempt = this.attempts.get(test);
    this.attempts.delete(test);
    // Concurrent tests of one name cannot be told apart, so they count as one until the last has ended.
    const isShared = [...this.attempts.values()].includes(attempt as Test);
    return attempt && !isShared ? endTest(attempt, { errors: test.errors.flat(), isSkipped }) : [];
  }
}

/** The outermost block stands for the file, and is no part of a name. */
function fullNameOf({ name, parent }: CircusTest): string {
  return parent?.parent ? `${fullNameOf(parent)} ${name}` : name;
}
