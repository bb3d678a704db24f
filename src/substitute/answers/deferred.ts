import { checkAwaited } from '../../checks/waiting/awaited.js';
import { TimedPromise } from '../../checks/waiting/timed-promise.js';
import type { Call } from '../../core/call.js';
import type { Step } from '../../core/stubs.js';
import { withUserStackAsync } from '../../messages/user-stack.js';
import type { Deferred } from '../../types/deferred.js';

/**
 * Makes a promise that the test settles.
 *
 * @example
 * const reply = deferred<string>();
 * api.load().returns(reply.promise);
 * reply.resolve('done');
 */
export function deferred<T = void>(): Deferred<T> {
  return deferredFor(undefined);
}

/** Answers each call with a fresh pending promise, whose `Deferred` joins `list`. */
export function deferring(list: Deferred<unknown>[]): Step {
  return {
    verb: 'defers',
    operands: [],
    answer(call) {
      const made = deferredFor(call);
      list.push(made);
      return made.promise;
    },
  };
}

function deferredFor<T>(call: Call | undefined): Deferred<T> {
  const timed = new TimedPromise<T>();
  function verifyAwaitedBy<Result>(work: PromiseLike<Result>, value?: T): Promise<Result> {
    return withUserStackAsync(verifyAwaitedBy, () => checkAwaited(timed, call, work, value)) as Promise<Result>;
  }
  return {
    promise: timed.promise,
    get status() {
      return timed.status;
    },
    resolve: (value) => timed.settle('resolved', value),
    reject: (error) => timed.settle('rejected', error),
    verifyAwaitedBy,
  };
}
