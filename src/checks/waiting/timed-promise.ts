import { counter } from '../../core/counter.js';
import { slot } from '../../shared-state.js';

/** By their promise: those of `defers()`, `deferred()` and `.via()`. */
export const timedPromises = slot('timedPromises', () => new WeakMap<object, TimedPromise>());

/** A promise that the test or a scheduler settles, so that we know the very moment at which it did. */
export class TimedPromise<Value = unknown> {
  status: 'pending' | 'resolved' | 'rejected' = 'pending';
  /** The value of the counter when it settled, which says whether that was before or after a call. */
  settledAt = Infinity;
  /** What it was resolved with. If that is a promise, this one waits for it. */
  value: unknown = undefined;
  /** What it was rejected with. */
  reason: unknown = undefined;
  readonly promise: Promise<Value>;
  private settlers!: { resolved(value: unknown): void; rejected(error: unknown): void };

  constructor() {
    this.promise = new Promise<Value>((resolved, rejected) => {
      this.settlers = { resolved, rejected };
    });
    timedPromises.set(this.promise, this);
  }

  settle(status: 'resolved' | 'rejected', outcome: unknown): void {
    if (this.status !== 'pending') return;
    this.status = status;
    this.settledAt = ++counter.value;
    if (status === 'resolved') this.value = outcome;
    else this.reason = outcome;
    this.settlers[status](outcome);
  }
}
