import { pumpedTooDeep, stepLimitReached } from '../../messages/failures/scheduling.js';
import type { Host } from './host.js';
import type { Task } from './task.js';

/** How many of the latest tasks are kept for the message at the step limit. */
const REMEMBERED = 100;

/** How deep tasks may run inside tasks. Each level takes about twenty stack frames, so more would overflow. */
const MAX_DEPTH = 200;

/** Runs the tasks of one call of a control, and throws when there are more than the option `stepLimit` allows. */
export class TaskCounter {
  /** How many tasks have run. */
  count = 0;
  /** The latest tasks, as a ring buffer. */
  private readonly remembered: Task[] = [];

  constructor(private readonly host: Host) {}

  get isAtLimit(): boolean {
    return this.count >= this.host.stepLimit;
  }

  /** The task that is running, or whose promise callbacks are. */
  get last(): Task | undefined {
    return this.remembered[(this.count - 1) % REMEMBERED];
  }

  /** The last tasks that ran, oldest first. */
  get latest(): Task[] {
    const oldest = this.count % REMEMBERED;
    return [...this.remembered.slice(oldest), ...this.remembered.slice(0, oldest)];
  }

  /** Whether a task is due by `instant`. */
  hasNext(instant: number): boolean {
    const { nextInstant } = this.host.queue;
    return nextInstant <= instant && nextInstant < Infinity;
  }

  /** Runs the next task, moving the clock if it must. */
  runNext(): void {
    const { queue } = this.host;
    this.requireWithinLimits();
    queue.moveTo(queue.nextInstant);
    this.run(queue.pick());
  }

  run(task: Task): void {
    this.countTask(task);
    this.host.queue.run(task);
  }

  countTask(task: Task): void {
    this.requireWithinLimits();
    this.remembered[this.count++ % REMEMBERED] = task;
  }

  private requireWithinLimits(): void {
    const { queue, state, stepLimit } = this.host;
    if (this.isAtLimit) throw stepLimitReached(state, stepLimit, this.latest, queue.tasks);
    if (queue.depth >= MAX_DEPTH) throw pumpedTooDeep(state, MAX_DEPTH, queue.tasks);
  }
}
