import { isPromise } from 'node:util/types';
import type { AssertionListener } from '../set-up/late-failures.js';
import type { Expect } from './types.js';

/** An `expect` that tells `listener` what the tests make assertions about. The matchers that it gives are Jest's own. */
export function listenedTo(expect: Expect, listener: AssertionListener): Expect {
  const note = (value: unknown): void => listener.noteAsserted(() => value);

  function notingRejection(value: unknown): unknown {
    if (isPromise(value)) value.then(undefined, note);
    return value;
  }

  function notingThrow(work: () => unknown): unknown {
    try {
      return work();
    } catch (error) {
      note(error);
      throw error;
    }
  }

  /** What to give Jest in place of a function or a promise, if the matcher under `key` is going to catch its error. */
  function watched(subject: unknown, key: PropertyKey): unknown {
    const call = typeof subject === 'function' ? (subject as () => unknown) : undefined;
    if (key === 'rejects') return call ? () => notingRejection(call()) : notingRejection(subject);
    return call && /^toThrow/.test(String(key)) ? () => notingThrow(call) : subject;
  }

  return new Proxy(expect, {
    apply(_, self, args: [subject: unknown]) {
      const [subject] = args;
      const expectation = Reflect.apply(expect, self, args);
      note(subject);
      if (typeof subject !== 'function' && !isPromise(subject)) return expectation;
      return new Proxy(expectation, {
        get(_, key): unknown {
          const replacement = watched(subject, key);
          return Reflect.get(replacement === subject ? expectation : expect(replacement), key);
        },
      });
    },
  });
}
