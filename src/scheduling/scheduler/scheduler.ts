import { requireDuration, requireOptions } from '../../checks/waiting-options.js';
import { requireDelay, requirePriority, requireWork, type Work } from '../input.js';
import type { Host } from '../queue/host.js';
import { TASK_RANKS, type TaskPriority } from '../queue/priorities.js';
import { Action } from './action.js';
import { priorityOf, requireSignal, Signals } from './signals.js';

interface Posting {
  readonly member: 'postTask' | 'sleep';
  readonly operand: unknown;
  readonly delay: number;
  readonly signal: AbortSignal | undefined;
  /** Without one, the task has its signal's priority, and follows it. */
  readonly priority: TaskPriority | undefined;
}

/** What answers a scheduler substitute's calls. */
export class VirtualScheduler {
  readonly #host: Host;
  readonly #signals = new Signals();

  constructor(host: Host) {
    this.#host = host;
  }

  now(): number {
    return this.#host.queue.now;
  }

  schedule(work: unknown, delay?: unknown, state?: unknown): Action {
    return new Action(this.#host, requireWork(work, 'schedule')).schedule(state, delay);
  }

  postTask(work: unknown, options?: unknown): Promise<unknown> {
    const example = "postTask(work, { priority: 'background', delay: 100, signal })";
    const { priority, delay = 0, signal } = requireOptions(options ?? undefined, 'postTask', example);
    return this.#post(requireWork(work, 'postTask'), {
      member: 'postTask',
      operand: work,
      delay: requireDuration(delay, 'The option delay', example),
      signal: requireSignal(signal, example),
      priority: priority === undefined ? undefined : requirePriority(priority, TASK_RANKS, 'postTask'),
    });
  }

  sleep(ms: unknown, options?: unknown): Promise<unknown> {
    const example = 'sleep(100, { signal })';
    return this.#post(() => undefined, {
      member: 'sleep',
      operand: ms,
      delay: requireDelay(ms, 'sleep', example),
      signal: requireSignal(requireOptions(options, 'sleep', example).signal, example),
      priority: 'user-visible',
    });
  }

  #post(work: Work, { member, operand, delay, signal, priority }: Posting): Promise<unknown> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const host = this.#host;
    let settlers!: { resolve(value: unknown): void; reject(error: unknown): void };
    const promise = new Promise((resolve, reject) => (settlers = { resolve, reject }));

    const run = (): void => {
      try {
        settlers.resolve(work());
      } catch (error) {
        settlers.reject(error);
      }
      // Only now: an abort from inside the work still rejects, as on the web.
      unfollow?.();
    };
    const task = host.task({ member, operand }, delay, run, priority ?? priorityOf(signal));
    const unfollow =
      signal &&
      this.#signals.follow(signal, (change) => {
        if (change === 'abort') {
          host.queue.remove(task);
          settlers.reject(signal.reason);
          unfollow?.();
        } else if (!priority) host.reprioritize(task, priorityOf(signal));
      });
    host.submit(task);
    return promise;
  }
}
