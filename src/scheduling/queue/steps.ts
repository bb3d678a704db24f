import { pumpedTooDeep, stepLimitReached } from '../../messages/failures/scheduling.js';
import type { Host } from './host.js';
import type { Task } from './task.js';

const REMEMBERED = 100;

/** Each level costs some twenty frames, so the stack would not last much longer. */
const MAX_DEPTH = 200;

/** The tasks that one call runs, up to the step limit. */
export class Steps {
  count = 0;
  private readonly ring: Task[] = [];

  constructor(private readonly host: Host) {}

  get areSpent(): boolean {
    return this.count >= this.host.stepLimit;
  }

  /** The last tasks that ran, oldest first. */
  get latest(): Task[] {
    const oldest = this.count % REMEMBERED;
    return [...this.ring.slice(oldest), ...this.ring.slice(0, oldest)];
  }

  /** Whether a task is due by `instant`. */
  hasNext(instant: number): boolean {
    const { nextInstant } = this.host.queue;
    return nextInstant <= instant && nextInstant < Infinity;
  }

  /** Runs the next task, moving the clock if it must. */
  runNext(): void {
    const { queue } = this.host;
    this.requireRoom();
    queue.moveTo(queue.nextInstant);
    this.run(queue.pick());
  }

  run(task: Task): void {
    this.spendOn(task);
    this.host.queue.run(task);
  }

  spendOn(task: Task): void {
    this.requireRoom();
    this.ring[this.count++ % REMEMBERED] = task;
  }

  private requireRoom(): void {
    const { queue, state, stepLimit } = this.host;
    if (this.areSpent) throw stepLimitReached(state, stepLimit, this.latest, queue.tasks);
    if (queue.depth >= MAX_DEPTH) throw pumpedTooDeep(state, MAX_DEPTH, queue.tasks);
  }
}
