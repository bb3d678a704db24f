// The life cycle of a test in the runners that `tsubstitute/register` serves. None says which test started some code.
import { createRequire } from 'node:module';
import { endTest, lifeCycle, listenToTests, startTest } from '../../core/life-cycle.js';
import { setUp } from '../../core/runner.js';
import { asOneFailure } from '../../messages/tooling/plugin.js';
import { LateFailureTracker } from '../set-up/late-failures.js';
import { expectChanges } from './compile.js';

// These runners take any assertion library, so there is no telling whether a test has looked at a strict error.
const tracker = new LateFailureTracker({ hearsAssertions: false });

/** These runners have no end of a file to report a failure at. So between tests, one is an uncaught error. */
export function trackLateFailures(): void {
  listenToTests({
    started: () => void (setUp.runner = tracker),
    ended(test, ending) {
      const failures = tracker.ended(test, ending);
      if (lifeCycle.running.every((other) => other === test)) setUp.runner = undefined;
      return failures;
    },
  });
}

/** Starts a test. Gives the function that ends it, and that gives its late failures as one error. */
export function trackTest(name: string): (errors?: readonly unknown[]) => Error | undefined {
  const test = startTest(name);
  return (errors = []) => asOneFailure(endTest(test, { errors }));
}

export function throwIfAny(failure: Error | undefined): void {
  if (failure) throw failure;
}

/** A hook starts node:test's report, so one is added only in a process that `node --test` runs tests in. */
export function hookNodeTest(): void {
  if (!process.env.NODE_TEST_CONTEXT && !runsTestsItself()) return;
  const { beforeEach } = createRequire(import.meta.url)('node:test') as typeof import('node:test');
  beforeEach((context) => {
    const finish = trackTest(context.name);
    (context as import('node:test').TestContext).after(() => throwIfAny(finish()));
  });
}

/** `node --test` starts a process for each file, unless it is told not to. */
function runsTestsItself(): boolean {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  return process.execArgv.includes('--test') && /-test-isolation[= ]none\b/.test(flags);
}

interface MochaTest {
  readonly title: string;
  run(done: (error?: unknown) => void): void;
}

export const mochaRootHooks = {
  /** An error in an `afterEach` would fail that hook and skip the remaining tests. So the test's own end is wrapped. */
  beforeEach(this: { currentTest: MochaTest }): void {
    const test = this.currentTest;
    const run = test.run.bind(test);
    test.run = (done) => {
      const finish = trackTest(test.title);
      run((error) => {
        const failure = finish(error ? [error] : []);
        done(error ?? failure);
      });
    };
  },
  afterAll: expectChanges,
};
