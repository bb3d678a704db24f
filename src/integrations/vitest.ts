// A setup file: it tells the library when each test starts and ends, and fails a test with what comes of that.
import * as vitest from 'vitest';
import {
  currentTest,
  endFile,
  endTest,
  lifeCycle,
  listenToTests,
  startTest,
  whenFileEnds,
  type Test,
} from '../core/life-cycle.js';
import { setUp } from '../core/runner.js';
import { usesOwnExpect } from '../tools/vitest.js';
import { useDefaults } from './set-up/defaults.js';
import { LateFailureTracker } from './set-up/late-failures.js';
import type { SentOptions } from './set-up/options.js';
import { watchWhoClears } from './set-up/own-clearing.js';
import { onAssertion } from './vite/assertions.js';

type Task = vitest.RunnerTestCase;

/** The latest attempt at each of Vitest's tests, and the way back. */
const attempts = new WeakMap<Task, Test>();
const tasks = new WeakMap<Test, Task>();

// A browser cannot tell concurrent tests apart.
const asyncHooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
const cause = asyncHooks && new asyncHooks.AsyncLocalStorage<Task>();
lifeCycle.cause = () => attempts.get(cause?.getStore() as Task);

const tracker = new LateFailureTracker({ hearsAssertions: true, countCheck });
listenToTests((setUp.runner = tracker));
whenFileEnds(onAssertion(tracker));
watchWhoClears(vitest.vi, vitest.vi);

// Only `forVitest` provides options. Listed by hand, this file leaves the defaults as they are.
const options = (vitest.inject as (key: string) => SentOptions | undefined)('tsubstitute');
if (options) whenFileEnds(useDefaults(options, vitest.vi));

const { aroundEach } = vitest as Partial<typeof vitest>;
if (cause) {
  whenFileEnds(() => cause.disable());
  aroundEach?.((runTest, { task }) => {
    attemptAt(task);
    return cause.run(task, runTest);
  });
}

vitest.beforeEach(async ({ task, onTestFinished }) => {
  if (!aroundEach && !attempts.has(task)) await aroundBody(task);
  const test = attemptAt(task);
  // Vitest keeps the errors of earlier attempts.
  const earlier = task.result?.errors?.length ?? 0;
  onTestFinished(() => {
    const { errors = [], state } = task.result ?? {};
    fail(endTest(test, { errors: errors.slice(earlier), isSkipped: state === 'skip' }));
  });
});

vitest.afterAll(() => fail(endFile()));

/** Starts one, unless one is running. */
function attemptAt(task: Task): Test {
  const test = lifeCycle.running.find((it) => it === attempts.get(task)) ?? startTest(task.name, isConcurrent(task));
  attempts.set(task, test);
  tasks.set(test, task);
  return test;
}

/** The tests of a concurrent suite overlap with those of the next, even if they run in turn among themselves. */
function isConcurrent(task: vitest.RunnerTask | undefined): boolean {
  return task !== undefined && (task.concurrent === true || isConcurrent(task.suite));
}

function countCheck(): void {
  const context = tasks.get(currentTest() as Test)?.context;
  const { getState, setState } = context && usesOwnExpect(context) ? context.expect : vitest.expect;
  setState({ assertionCalls: getState().assertionCalls + 1 });
}

/** Before 4.1, Vitest lets only a test's body be wrapped, through an entry that later versions give up. */
async function aroundBody(task: Task): Promise<void> {
  if (!cause) return;
  // Vite refuses a whole file that names a missing entry, and a bundler would put a constant back in place.
  const entry = ['vitest', 'suite'].join('/');
  const { getFn, setFn } = (await import(/* @vite-ignore */ entry)) as typeof import('vitest/suite');
  const body = getFn(task);
  setFn(task, () => cause.run(task, body));
}

function fail(failures: readonly Error[]): void {
  // Vitest reports each error of an array.
  if (failures.length > 0) throw failures;
}
