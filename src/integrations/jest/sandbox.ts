// The part of the set-up that runs beside the test file, inside Jest's sandbox. It is built as a file of its own.
import { setUp as installed } from '../../core/runner.js';
import { useDefaults } from '../set-up/defaults.js';
import { TestTracker } from '../set-up/test-tracker.js';
import { listenedTo } from './assertions.js';
import type { CircusHandler, CircusTest, Expect, OwnOptions } from './types.js';

/** Gives the handler for the events of jest-circus. Another test runner sends none, and late failures stay uncaught errors. */
export function setUp(options: OwnOptions): CircusHandler {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only Jest's own `require` has this module
  const mocks = (): object => (require('@jest/globals') as { jest: object }).jest;
  let tracker: TestTracker<string>;

  return (event, { unhandledErrors }) => {
    switch (event.name) {
      case 'setup': {
        const { expect } = event.runtimeGlobals;
        installed.runner = tracker = trackerFor(expect);
        event.runtimeGlobals.expect = listenedTo(expect, tracker);
        if (Reflect.get(globalThis, 'expect') === expect)
          Reflect.set(globalThis, 'expect', event.runtimeGlobals.expect);
        useDefaults(options, mocks());
        break;
      }
      case 'test_start':
        tracker.start(fullNameOf(event.test));
        break;
      case 'test_skip':
      case 'test_todo':
        tracker.skip(fullNameOf(event.test));
        break;
      case 'test_done':
        event.test.errors.push(...tracker.finish(fullNameOf(event.test), event.test.errors.flat()));
        break;
      case 'run_finish':
        unhandledErrors.push(...tracker.finishFile());
    }
  };
}

/** Jest says which of its concurrent tests is running only by name. */
function trackerFor(expect: Expect): TestTracker<string> {
  return new TestTracker({
    cause: () => expect.getState().currentConcurrentTestName?.(),
    nameOf: (name) => name,
    countCheck: () => expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 }),
  });
}

/** The outermost block stands for the file, and is no part of a name. */
function fullNameOf({ name, parent }: CircusTest): string {
  return parent?.parent ? `${fullNameOf(parent)} ${name}` : name;
}
