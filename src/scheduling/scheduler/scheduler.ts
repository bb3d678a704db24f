import { requireDuration, requireOptions } from '../../checks/waiting-options.js';
import { requireDelay, requirePriority, requireWork, type Work } from '../input.js';
import type { Host } from '../queue/host.js';
import { TASK_RANKS, type TaskPriority } from '../queue/priorities.js';
import { ScheduledWork } from './scheduled-work.js';
import { priorityOf, requireSignal, SignalListeners } from './signals.js';

interface TaskRequest {
  readonly member: 'postTask' | 'sleep';
  /** The argument that messages show. */
  readonly operand: unknown;
  readonly delay: number;
  readonly signal: AbortSignal | undefined;
  /** Without one, the task has its signal's priority, and follows it. */
  readonly priority: TaskPriority | undefined;
}

/** The real object that a scheduler substitute forwards its calls to. */
export class VirtualScheduler {
  readonly #host: Host;
  readonly #signals = new SignalListeners();

  constructor(host: Host) {
    this.#host = host;
  }

  now(): number {
    return this.#host.queue.now;
  }

  schedule(work: unknown, delay?: unknown, state?: unknown): ScheduledWork {
    return new ScheduledWork(this.#host, requireWork(work, 'schedule')).schedule(state, delay);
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

  #post(work: Work, { member, operand, delay, signal, priority }: TaskRequest): Promise<unknown> {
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
      // Not before the work has run: an abort from inside it still rejects the promise, as on the web.
      stopListening?.();
    };
    const task = host.task({ member, operand }, delay, run, priority ?? priorityOf(signal));
    const stopListening =
      signal &&
      this.#signals.listen(signal, (change) => {
        if (change === 'abort') {
          host.queue.remove(task);
          settlers.reject(signal.reason);
          stopListening?.();
        } else if (!priority) host.reprioritize(task, priorityOf(signal));
      });
    host.submit(task);
    return promise;
  }
}
