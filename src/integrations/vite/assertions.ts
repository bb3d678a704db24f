import { chai } from 'vitest';
import type { AssertionListener } from '../set-up/late-failures.js';

type Method = (this: object, ...args: unknown[]) => unknown;

/** Tells `listener` what the tests make assertions about. Gives a function that stops it. */
export function onAssertion(listener: AssertionListener): () => void {
  const prototype = chai.Assertion.prototype as unknown as { assert: Method; withTest: Method };
  const { assert, withTest } = prototype;
  // `rejects` and `toThrow` make the error the subject only afterwards, so it is read when the test ends.
  const subjectOf = (assertion: object) => (): unknown => chai.util.flag(assertion, 'object');

  // In a test, `expect` starts each assertion with this, whatever matcher follows.
  prototype.withTest = function (...args) {
    const subject = subjectOf(this);
    if (mayFailLater(subject())) listener.noteAwaited(subject);
    else listener.noteAsserted(subject);
    return withTest.apply(this, args);
  };
  // Chai's own assertions end in this. Some forms of `toThrow` show the error nowhere else.
  prototype.assert = function (...args) {
    const [, , , , actual] = args;
    listener.noteAsserted(() => actual);
    listener.noteAsserted(subjectOf(this));
    return assert.apply(this, args);
  };
  return () => void Object.assign(prototype, { assert, withTest });
}

function mayFailLater(subject: unknown): boolean {
  return typeof subject === 'function' || subject instanceof Promise;
}
