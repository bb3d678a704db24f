import { ambient } from './ambient.js';

/** A promise that the test or a scheduler settles, so that we know the very moment at which it did. */
export class Flight<Value = unknown> {
  status: 'pending' | 'resolved' | 'rejected' = 'pending';
  /** On the counter that orders calls. */
  settledAt = Infinity;
  /** What it was resolved with. If that is a promise, this one waits for it. */
  value: unknown = undefined;
  readonly promise: Promise<Value>;
  private settlers!: { resolved(value: unknown): void; rejected(error: unknown): void };

  constructor() {
    this.promise = new Promise<Value>((resolved, rejected) => {
      this.settlers = { resolved, rejected };
    });
    ambient.flights.set(this.promise, this);
  }

  settle(status: 'resolved' | 'rejected', outcome: unknown): void {
    if (this.status !== 'pending') return;
    this.status = status;
    this.settledAt = ++ambient.counter;
    if (status === 'resolved') this.value = outcome;
    this.settlers[status](outcome);
  }
}
