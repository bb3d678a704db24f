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
