import type { SubstituteOf } from '../../types/substitute-of.js';
import type { VerbsFor } from '../../types/verbs.js';
import type { Controls } from '../controls/control-types.js';
import type { TaskPriority } from '../queue/priorities.js';

export type Teardown = (() => void) | { unsubscribe(): void };

/** An `AbortSignal`, spelled out for projects that have neither the DOM's types nor Node's. */
interface Signal {
  readonly aborted: boolean;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

type Schedule<State> = [work: (this: ScheduledAction<State>, state: State) => void, delay?: number, state?: State];

/**
 * Scheduled work: what `schedule` gives, and the `this` of that work.
 *
 * @example
 * const ticking = scheduler.schedule(function () {
 *   tick();
 *   this.schedule(undefined, 1_000);
 * });
 * ticking.unsubscribe();
 */
export interface ScheduledAction<State> {
  readonly closed: boolean;
  /** Schedules the same work again, in place of a run that is still queued. */
  schedule(state?: State, delay?: number): ScheduledAction<State>;
  /** Takes the work off the queue for good. */
  unsubscribe(): void;
  /** Adds something to end when this is unsubscribed. */
  add(teardown: Teardown | void): void;
  remove(teardown: Teardown): void;
}

/**
 * The options of `postTask`, as on the web.
 *
 * @example
 * scheduler.postTask(sendMetrics, { priority: 'background', delay: 5_000, signal });
 */
export interface PostTaskOptions {
  /** Default: that of the signal, if it is a `TaskController`'s, or else `'user-visible'`. */
  readonly priority?: TaskPriority;
  readonly delay?: number;
  readonly signal?: Signal | undefined;
}

/**
 * A scheduler, as the code under test sees it. It fits RxJS's `SchedulerLike` and the web's `scheduler.postTask`.
 *
 * @example
 * const poll = async (scheduler: Pick<Scheduler, 'sleep'>) => {
 *   while (!(await isReady())) await scheduler.sleep(1_000);
 * };
 */
export interface Scheduler {
  /** The time on the virtual clock, in milliseconds. */
  now(): number;
  /** Queues `work`, which gets `state`. Its error is thrown by the control that ran it. */
  schedule<State = undefined>(...args: Schedule<State>): ScheduledAction<State>;
  /** For RxJS, whose `Subscription` has private members, so that no other type can stand for it. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  schedule(work: (this: any, state?: any) => void, delay?: number, state?: unknown): any;
  /** Queues `work`, and gives its result or error. An abort rejects with the signal's reason. */
  postTask<Result>(work: () => Result, options?: PostTaskOptions): Promise<Awaited<Result>>;
  /** Resolves after `ms` on the virtual clock. An abort rejects with the signal's reason. */
  sleep(ms: number, options?: { readonly signal?: Signal | undefined }): Promise<void>;
}

/**
 * What `Substitute.forScheduler` gives: a substitute for a `Scheduler`, with the controls.
 *
 * @example
 * let scheduler: SchedulerSubstitute;
 * beforeEach(() => void (scheduler = Substitute.forScheduler()));
 */
export type SchedulerSubstitute = Controls & Scheduling & WebClassTypes & SubstituteOf<YieldingScheduler>;

/** `Scheduler` itself lacks `yield`, so that a user's own implementation of it need not have one. */
interface YieldingScheduler extends Scheduler {
  /**
   * Lets other tasks run, as on the web. It has the priority and the signal of the `postTask` that it is called in.
   *
   * @example
   * for (const row of rows) await scheduler.yield().then(() => render(row));
   */
  yield(): Promise<void>;
}

/** The type of a global where the project's types declare it, and else `Otherwise`. */
type Global<Name extends string, Otherwise> = typeof globalThis extends Record<Name, infer Type> ? Type : Otherwise;

type InstanceOf<Name extends string, Otherwise> =
  Global<Name, unknown> extends { prototype: infer Type } ? Type : Otherwise;

type PriorityChangeEvent = InstanceOf<'Event', unknown> & { readonly previousPriority: TaskPriority };

type PrioritySignal = InstanceOf<'AbortSignal', Signal> & {
  readonly priority: TaskPriority;
  onprioritychange: ((event: PriorityChangeEvent) => unknown) | null;
};

interface PriorityController {
  readonly signal: PrioritySignal;
  abort(reason?: unknown): void;
  setPriority(priority: TaskPriority): void;
}

interface WebClassTypes {
  /**
   * The web's class for aborting tasks and changing their priority.
   *
   * @example
   * const controller = new scheduler.TaskController({ priority: 'background' });
   * scheduler.postTask(prefetch, { signal: controller.signal });
   * controller.setPriority('user-blocking');
   */
  readonly TaskController: Global<'TaskController', new (init?: { priority?: TaskPriority }) => PriorityController>;
  /**
   * The class of a `TaskController`'s signal.
   *
   * @example
   * const signal = scheduler.TaskSignal.any([closed.signal], { priority: controller.signal });
   */
  readonly TaskSignal: Global<
    'TaskSignal',
    (abstract new () => PrioritySignal) & {
      any(signals: Signal[], init?: { priority?: TaskPriority | PrioritySignal }): PrioritySignal;
    }
  >;
  /**
   * The class of a signal's `prioritychange` event.
   *
   * @example
   * expect(event).toBeInstanceOf(scheduler.TaskPriorityChangeEvent);
   */
  readonly TaskPriorityChangeEvent: Global<
    'TaskPriorityChangeEvent',
    new (type: string, init: { previousPriority: TaskPriority }) => PriorityChangeEvent
  >;
}

/** This call really runs, so it keeps the type of the state, which `SubstituteOf` cannot follow through overloads. */
interface Scheduling {
  schedule<State = undefined>(
    ...args: Schedule<State>
  ): ScheduledAction<State> & VerbsFor<Schedule<State>, ScheduledAction<State>>;
}
