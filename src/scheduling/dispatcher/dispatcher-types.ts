import type { SubstituteOf } from '../../types/substitute-of.js';
import type { VerbsFor } from '../../types/verbs.js';
import type { Controls } from '../controls/control-types.js';
import type { DispatcherPriority } from '../queue/priorities.js';

/**
 * Work that was given to a dispatcher. Awaiting it gives its result or error, or an `AbortError` if it was aborted.
 *
 * @example
 * const operation = dispatcher.beginInvoke(refresh, 'background');
 * operation.priority = 'input';
 */
export interface DispatcherOperation<Result> extends Promise<Result> {
  /** Async work is `'executing'` until its promise settles. Work that threw is `'completed'`. */
  readonly status: 'pending' | 'executing' | 'completed' | 'aborted';
  /** Only queued work takes a new one. It keeps its age. */
  priority: DispatcherPriority;
  /** Takes queued work off the queue. Gives whether it did. */
  abort(): boolean;
}

/**
 * A UI dispatcher, as the code under test sees it.
 *
 * @example
 * const show = (ui: Pick<Dispatcher, 'beginInvoke'>, item: Item) => ui.beginInvoke(() => list.add(item));
 */
export interface Dispatcher {
  readonly hasShutDown: boolean;
  /** Runs `work` now. Queued work of that priority or higher runs first, unless it is `'send'`, the default. */
  invoke<Result>(work: () => Result, priority?: DispatcherPriority): Result;
  /** Queues `work`, by default at `'normal'`. The operation gets its result or error. */
  invokeAsync<Result>(work: () => Result, priority?: DispatcherPriority): DispatcherOperation<Awaited<Result>>;
  /** As `invokeAsync`, but the error of `work` is thrown by the control that ran it. */
  beginInvoke<Result>(work: () => Result, priority?: DispatcherPriority): DispatcherOperation<Awaited<Result>>;
  /** Whether this is the synchronous part of work that this dispatcher runs. */
  checkAccess(): boolean;
  /** Throws a `CheckError` where `checkAccess()` is false. */
  verifyAccess(): void;
  /** Aborts what is queued. Later work comes back aborted. */
  shutdown(): void;
}

/**
 * What `Substitute.forDispatcher` gives: a substitute for a `Dispatcher`, with the controls.
 *
 * @example
 * let ui: DispatcherSubstitute;
 * beforeEach(() => void (ui = Substitute.forDispatcher()));
 */
export type DispatcherSubstitute = Controls &
  Record<'invokeAsync' | 'beginInvoke', Dispatching> &
  SubstituteOf<Dispatcher>;

/** These calls really run, so they keep the result's type, which `SubstituteOf` cannot follow into an operation. */
type Dispatching = <Result>(
  work: () => Result,
  priority?: DispatcherPriority,
) => DispatcherOperation<Awaited<Result>> & VerbsFor<Parameters<Dispatcher['invoke']>, DispatcherOperation<unknown>>;
