import type { MockMaker, RealMock } from './dialect.js';

/** How many calls the counter keeps before it is cleared. */
const MAX_KEPT = 256;

/**
 * A runner tells nobody when it clears its mocks, and keeps its count of calls to itself. Real mock functions of
 * ours find out: what happened to them has happened to all.
 */
export class Sentinel {
  /** Goes up each time that the mocks are found to have been cleared. A reset clears them too. */
  private clears = 0;
  /** What `clears` became at the last reset. */
  lastReset = 0;

  private readonly watched: RealMock;
  private readonly counter: RealMock;
  /** Every runner replaces this array when it clears. */
  private calls: unknown[];

  constructor(private readonly runner: MockMaker) {
    this.watched = runner.fn();
    this.counter = runner.fn();
    this.calls = this.arm();
  }

  /** How often the mocks have been cleared, as far as anyone has looked. */
  clearCount(): number {
    if (this.watched.mock.calls !== this.calls) {
      this.clears++;
      if (!this.watched.getMockImplementation()) this.lastReset = this.clears;
      this.calls = this.arm();
    }
    return this.clears;
  }

  /** The next number in the runner's `invocationCallOrder`. */
  nextCallOrder(): number {
    const { counter } = this;
    counter();
    const orders = counter.mock.invocationCallOrder;
    if (orders.length >= MAX_KEPT) counter.mockClear();
    return orders[orders.length - 1] as number;
  }

  /** Runs `restore` at the next `restoreAllMocks`, which puts the real method back on an object that we had spied on. */
  onRestore(restore: () => void): void {
    const method = (): void => undefined;
    const defineProperty = (target: object, key: string, property: PropertyDescriptor): boolean => {
      if (property.value === method) restore();
      return Reflect.defineProperty(target, key, property);
    };
    this.runner.spyOn(new Proxy({ method }, { defineProperty }), 'method');
  }

  /** Vitest 5 passes over a mock that has been neither configured nor called. */
  private arm(): unknown[] {
    this.watched.mockImplementation(() => undefined)();
    return this.watched.mock.calls;
  }
}
