// A setup file: what goes wrong too late or too deep to reach Vitest fails the test that caused it.
import * as vitest from 'vitest';
import { LateFailures } from '../checks/late-failures.js';
import { afterItsTest } from '../messages/tooling/plugin.js';
import { shared } from '../shared-state.js';

interface Attempt {
  readonly context: vitest.TestContext & { readonly _local?: boolean };
  readonly failures: LateFailures;
}

/** The attempts under way, oldest first. */
const running = new Set<Attempt>();
/** What came from no test, or from one that had ended by then, by that test's name. It fails the file. */
const strays = new Map<string | undefined, LateFailures>();

// A browser cannot tell concurrent tests apart. There the newest takes the blame.
const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');
const cause = hooks && new hooks.AsyncLocalStorage<vitest.RunnerTask>();
const attempts = new WeakMap<vitest.RunnerTask, Attempt>();
const { aroundEach } = vitest as Partial<typeof vitest>;
if (cause) aroundEach?.((runTest, { task }) => cause.run(task, runTest));

vitest.beforeEach(async ({ task, onTestFinished }) => {
  if (!aroundEach && !attempts.has(task)) await aroundBody(task);
  const attempt = { context: task.context, failures: new LateFailures() };
  running.add(attempt);
  attempts.set(task, attempt);
  onTestFinished(() => {
    running.delete(attempt);
    const failures = attempt.failures.take(task.result?.errors ?? []);
    if (task.result?.state !== 'skip') fail(failures);
  });
});

const stopListening = onAssertion((value) => {
  for (const failures of [currentAttempt()?.failures, ...strays.values()]) failures?.noteAsserted(value);
});

vitest.afterAll(() => {
  stopListening();
  cause?.disable();
  fail([...strays].flatMap(([test, failures]) => failures.take([]).map((error) => afterItsTest(error, test))));
});

shared.runner = {
  watch: (failure) => currentFailures().watch(failure),
  noteStrictError: (error) => currentFailures().noteStrictError(error),
  countCheck() {
    const context = currentAttempt()?.context;
    // Vitest goes by a test's own `expect` if the test has asked for it.
    const { getState, setState } = context?._local ? context.expect : vitest.expect;
    setState({ assertionCalls: getState().assertionCalls + 1 });
  },
};

function currentAttempt(): Attempt | undefined {
  const task = cause?.getStore();
  return (task && attempts.get(task)) ?? [...running].at(-1);
}

/** Before 4.1, Vitest lets only a test's body be wrapped, through an entry that later versions give up. */
async function aroundBody(task: vitest.RunnerTestCase): Promise<void> {
  if (!cause) return;
  const entry = 'vitest/suite';
  const { getFn, setFn } = (await import(/* @vite-ignore */ entry)) as typeof import('vitest/suite');
  const body = getFn(task);
  setFn(task, () => cause.run(task, body));
}

function currentFailures(): LateFailures {
  const attempt = currentAttempt();
  if (attempt && running.has(attempt)) return attempt.failures;
  const test = attempt?.context.task.name;
  const failures = strays.get(test) ?? new LateFailures();
  strays.set(test, failures);
  return failures;
}

function fail(failures: readonly Error[]): void {
  // Vitest reports each error of an array.
  if (failures.length > 0) throw failures;
}

/** Every built-in matcher ends in Chai's `assert`. `toThrow` makes the error its subject only afterwards. */
function onAssertion(note: (value: () => unknown) => void): () => void {
  const prototype = vitest.chai.Assertion.prototype as { assert: (...args: unknown[]) => void };
  const { assert } = prototype;
  prototype.assert = function (...args) {
    const [, , , , actual] = args;
    note(() => actual);
    note(() => vitest.chai.util.flag(this, 'object'));
    assert.apply(this, args);
  };
  return () => void (prototype.assert = assert);
}
