import { Flight } from '../core/flight.js';
import type { Step } from '../core/stub.js';

/**
 * A promise that the test settles.
 *
 * @example
 * const saved = deferred<void>();
 * store.save(Arg.any()).returns(saved.promise);
 * saved.resolve();
 */
export interface Deferred<T> {
  readonly promise: Promise<T>;
  readonly status: 'pending' | 'resolved' | 'rejected';
  resolve(value: T): void;
  reject(error: unknown): void;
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
  const flight = new Flight<T>();
  return {
    promise: flight.promise,
    get status() {
      return flight.status;
    },
    resolve: (value) => flight.settle('resolved', value),
    reject: (error) => flight.settle('rejected', error),
  };
}

/** Answers each call with a fresh pending promise, whose `Deferred` joins `list`. */
export function deferring(list: Deferred<unknown>[]): Step {
  return {
    verb: 'defers',
    operands: [],
    answer() {
      const made = deferred<unknown>();
      list.push(made);
      return made.promise;
    },
  };
}
