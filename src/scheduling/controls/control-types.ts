import type { DispatcherPriority, TaskPriority } from '../queue/priorities.js';

/**
 * A queued task, as `pending` lists it.
 *
 * @example
 * expect(scheduler.pending).toEqual([{ description: 'scheduler.sleep(500)', dueAt: 500, priority: 'user-visible' }]);
 */
export interface PendingTask {
  /** How it was queued, as messages show it. */
  readonly description: string;
  /** When it is due, on the virtual clock. */
  readonly dueAt: number;
  readonly priority: TaskPriority | DispatcherPriority;
}

/**
 * The methods by which a test runs a scheduler or a dispatcher. They are not recorded. The async controls let all
 * promise continuations finish before the first task and after each one.
 *
 * @example
 * await scheduler.advanceBy(300);
 * scheduler.verifyIdle();
 */
export interface Controls {
  /** The queued tasks, in the order in which they would run. */
  readonly pending: readonly PendingTask[];
  /** Runs what is due now, and what that queues for now. It is synchronous, so no continuation runs in between. */
  doEvents(): void;
  /** Runs one task, moving the clock if it must. Gives whether there was one. */
  runNext(): Promise<boolean>;
  /** Moves the clock, and runs all that is due up to and including that instant. */
  advanceBy(ms: number): Promise<void>;
  /** Runs every task, moving the clock. */
  runUntilIdle(): Promise<void>;
  /**
   * Runs tasks until the promise settles, and gives its result. With nothing left to run, it waits for real I/O for
   * `timeout` milliseconds in all (default 1,000).
   */
  runUntil<Result>(promise: PromiseLike<Result>, options?: { readonly timeout?: number }): Promise<Result>;
  /** Runs tasks until the predicate holds. With nothing left to run, it waits for real I/O up to `timeout`. */
  runUntil(predicate: () => unknown, options?: { readonly timeout?: number }): Promise<void>;
  /** Throws a `CheckError` that lists the queued tasks, if there are any. */
  verifyIdle(): void;
}
