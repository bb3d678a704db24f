// A setup file: what goes wrong too late or too deep to reach Vitest fails the test that caused it.
import * as vitest from 'vitest';
import { setUp } from '../core/runner.js';
import { useDefaults } from './set-up/defaults.js';
import type { SentOptions } from './set-up/options.js';
import { TestTracker } from './set-up/test-tracker.js';
import { onAssertion } from './vite/assertions.js';

type Test = vitest.RunnerTestCase;

// Only `forVitest` provides options. Listed by hand, this file leaves the defaults as they are.
const options = (vitest.inject as (key: string) => SentOptions | undefined)('tsubstitute');
const undoDefaults = options && useDefaults(options, vitest.vi);

// A browser cannot tell concurrent tests apart.
const asyncHooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
const cause = asyncHooks && new asyncHooks.AsyncLocalStorage<Test>();
const { aroundEach } = vitest as Partial<typeof vitest>;
if (cause) aroundEach?.((runTest, { task }) => cause.run(task, runTest));

const tracker = new TestTracker<Test>({ cause: () => cause?.getStore(), nameOf: ({ name }) => name, countCheck });
const stopListening = onAssertion(tracker);
setUp.runner = tracker;

const wrapped = new WeakSet<Test>();

vitest.beforeEach(async ({ task, onTestFinished }) => {
  if (!aroundEach && !wrapped.has(task)) await aroundBody(task);
  tracker.start(task);
  onTestFinished(() => {
    const failures = tracker.finish(task, task.result?.errors ?? []);
    if (task.result?.state !== 'skip') fail(failures);
  });
});

vitest.afterAll(() => {
  stopListening();
  undoDefaults?.();
  cause?.disable();
  fail(tracker.finishFile());
});

function countCheck(test: Test | undefined): void {
  const context: (vitest.TestContext & { readonly _local?: boolean }) | undefined = test?.context;
  // Vitest goes by a test's own `expect` if the test has asked for it.
  const { getState, setState } = context?._local ? context.expect : vitest.expect;
  setState({ assertionCalls: getState().assertionCalls + 1 });
}

/** Before 4.1, Vitest lets only a test's body be wrapped, through an entry that later versions give up. */
async function aroundBody(task: Test): Promise<void> {
  if (!cause) return;
  wrapped.add(task);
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
