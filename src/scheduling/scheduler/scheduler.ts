import { requireDuration, requireOptions } from '../../checks/arguments.js';
import type { TaskLabel } from '../../messages/print/task.js';
import { requireDelay, requirePriority, requireWork } from '../input.js';
import type { Host } from '../queue/host.js';
import { currentInheritance, runInheriting } from '../queue/inheritance.js';
import { TASK_RANKS, type TaskPriority } from '../queue/priorities.js';
import { scheduledWorkClass, type ScheduledWorkClass } from './scheduled-work.js';
import type { ScheduledAction } from './scheduler-types.js';
import { priorityOf, requireSignal, SignalListeners } from './signals.js';

interface TaskRequest {
  readonly label: TaskLabel;
  readonly delay: number;
  readonly signal?: AbortSignal | undefined;
  /** Without one, the task has its signal's priority, and follows it. */
  readonly priority?: TaskPriority | undefined;
}

type Resolve = (value?: unknown) => void;

/** The real object that a scheduler substitute forwards its calls to. */
export class VirtualScheduler {
  readonly #host: Host;
  readonly #signals = new SignalListeners();
  /** The class of what `schedule` gives. It is chosen at the first call, when the test has loaded RxJS if it will. */
  #ScheduledWork: ScheduledWorkClass | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  now(): number {
    return this.#host.queue.now;
  }

  schedule(work: unknown, delay?: unknown, state?: unknown): ScheduledAction<unknown> {
    this.#ScheduledWork ??= scheduledWorkClass();
    return new this.#ScheduledWork(this.#host, requireWork(work, 'schedule')).schedule(state, delay as number);
  }

  postTask(work: unknown, options?: unknown): Promise<unknown> {
    const example = "postTask(work, { priority: 'background', delay: 100, signal })";
    const given = requireOptions(options ?? undefined, 'postTask', example);
    const run = requireWork(work, 'postTask');
    const delay = requireDuration(given.delay === undefined ? 0 : given.delay, 'The option delay', example);
    const signal = requireSignal(given.signal, example);
    const priority = given.priority === undefined ? undefined : requirePriority(given.priority, TASK_RANKS, 'postTask');

    const inheritance = (priority ?? signal) && { host: this.#host, priority, signal };
    const label = { member: 'postTask', operand: work };
    return this.#post({ label, delay, priority, signal }, (resolve) => resolve(runInheriting(inheritance, run)));
  }

  yield(): Promise<unknown> {
    const current = currentInheritance();
    const inheritance = current?.host === this.#host ? current : undefined;
    const request = { ...inheritance, label: { member: 'yield' }, delay: 0 };
    return this.#post(request, (resolve) => runInheriting(inheritance, resolve));
  }

  sleep(ms: unknown, options?: unknown): Promise<unknown> {
    const example = 'sleep(100, { signal })';
    const delay = requireDelay(ms, 'sleep', example);
    const signal = requireSignal(requireOptions(options, 'sleep', example).signal, example);
    const label = { member: 'sleep', operand: ms };
    return this.#post({ label, delay, signal, priority: 'user-visible' }, (resolve) => resolve());
  }

  /** Queues a task that runs `work`, and gives the promise that `work` is to resolve. */
  #post({ label, delay, signal, priority }: TaskRequest, work: (resolve: Resolve) => void): Promise<unknown> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const host = this.#host;
    let settlers!: { resolve: Resolve; reject(error: unknown): void };
    const promise = new Promise((resolve, reject) => (settlers = { resolve, reject }));

    const abort = (): void => {
      host.queue.remove(task);
      settlers.reject(signal?.reason);
      stopListening?.();
    };
    const run = (): void => {
      // Where there is no `AbortSignal.any`, an earlier listener can keep the abort from being heard.
      if (signal?.aborted) return abort();
      try {
        work(settlers.resolve);
      } catch (error) {
        settlers.reject(error);
      }
      // Not before the work has run: an abort from inside it still rejects the promise, as on the web.
      stopListening?.();
    };
    const task = host.task(label, delay, run, priority ?? priorityOf(signal));
    const stopListening =
      signal &&
      this.#signals.listen(signal, (change) => {
        if (change === 'abort') abort();
        else if (!priority) host.reprioritize(task, priorityOf(signal));
      });
    host.submit(task);
    return promise;
  }
}
