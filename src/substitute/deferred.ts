import { checkAwaited } from '../checks/awaited.js';
import type { Call } from '../core/call.js';
import { Flight } from '../core/flight.js';
import type { Step } from '../core/stub.js';
import { enteringAsync } from '../messages/late-line.js';

/**
 * A promise that the test settles. As with any promise, only the first `resolve` or `reject` counts.
 *
 * @example
 * const saved = deferred();
 * store.save(Arg.any()).returns(saved.promise);
 * saved.resolve();
 */
export interface Deferred<T> {
  readonly promise: Promise<T>;
  readonly status: 'pending' | 'resolved' | 'rejected';
  resolve(value: T): void;
  reject(error: unknown): void;
  /**
   * Checks that `work` waits for this promise. It fails if the work ends first. Then it resolves the promise with
   * `value`, and gives the work's result, or fails if the work still waits.
   *
   * @example
   * const receipt = await saved.verifyAwaitedBy(checkout.place(order));
   */
  verifyAwaitedBy<Result>(work: PromiseLike<Result>, value?: T): Promise<Result>;
}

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
  const flight = new Flight<T>();
  function verifyAwaitedBy<Result>(work: PromiseLike<Result>, value?: T): Promise<Result> {
    return enteringAsync(verifyAwaitedBy, () => checkAwaited(flight, call, work, value)) as Promise<Result>;
  }
  return {
    promise: flight.promise,
    get status() {
      return flight.status;
    },
    resolve: (value) => flight.settle('resolved', value),
    reject: (error) => flight.settle('rejected', error),
    verifyAwaitedBy,
  };
}
