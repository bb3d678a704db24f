// Late failures in the runners that `tsubstitute/register` serves.
import { createRequire } from 'node:module';
import { LateFailures } from '../../checks/late-failures.js';
import { setUp, type Runner } from '../../core/runner.js';
import { expectChanges } from './compile.js';

/** Oldest first. None of these runners says which of its concurrent tests is running, so the newest takes the blame. */
const running: LateFailures[] = [];

const runner: Runner = {
  watch: (failure) => running.at(-1)?.watch(failure),
  // These runners take any assertion library, so there is no telling whether a test has looked at an error.
  noteStrictError() {},
  countCheck() {},
};

/** Gives the function that ends the test, and gives its first late failure. Between tests, one is an uncaught error. */
export function startTest(): () => Error | undefined {
  const failures = new LateFailures();
  running.push(failures);
  setUp.runner = runner;
  return () => {
    const [failure] = failures.take([]);
    if (running.includes(failures)) running.splice(running.indexOf(failures), 1);
    if (running.length === 0) setUp.runner = undefined;
    return failure;
  };
}

export function throwIfAny(failure: Error | undefined): void {
  if (failure) throw failure;
}

/** A hook starts node:test's report, so one is added only in a process that `node --test` runs tests in. */
export function hookNodeTest(): void {
  if (!process.env.NODE_TEST_CONTEXT && !runsTestsItself()) return;
  const { beforeEach } = createRequire(import.meta.url)('node:test') as typeof import('node:test');
  beforeEach((context) => {
    const finish = startTest();
    (context as import('node:test').TestContext).after(() => throwIfAny(finish()));
  });
}

/** `node --test` starts a process for each file, unless it is told not to. */
function runsTestsItself(): boolean {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  return process.execArgv.includes('--test') && /-test-isolation[= ]none\b/.test(flags);
}

interface MochaTest {
  run(done: (error?: unknown) => void): void;
}

export const mochaRootHooks = {
  /** An error in an `afterEach` would fail that hook and skip the remaining tests. So the test's own end is wrapped. */
  beforeEach(this: { currentTest: MochaTest }): void {
    const test = this.currentTest;
    const run = test.run.bind(test);
    test.run = (done) => {
      const finish = startTest();
      run((error) => {
        const failure = finish();
        done(error ?? failure);
      });
    };
  },
  afterAll: expectChanges,
};
