import { afterContinuations } from '../../checks/waiting/real-time.js';
import type { Host } from './host.js';
import type { Task } from './task.js';
import { TaskCounter } from './task-counter.js';

/** Work nested deeper than this is postponed, so that endless work hits the step limit before the stack overflows. */
const MAX_NESTING = 100;

/** Watching for the event loop to turn has a cost, so it starts only after this many rounds. Few tests get there. */
const UNWATCHED_ROUNDS = 100;

/** The option `mode: 'immediate'`: runs a task inside the call that queued it. */
export class ImmediateMode {
  /** Counts the tasks run inside the outermost call that queued one. Absent between such calls. */
  private taskCounter: TaskCounter | undefined;
  /** Tasks that run just before that outermost call returns. */
  private postponed: Task[] = [];
  /** Counts rounds since the event loop last turned. A round is the code between two awaits, if it queued work. */
  private rounds: TaskCounter | undefined;
  /** Whether the current round is in `rounds` already. */
  private isRoundCounted = false;

  constructor(private readonly host: Host) {}

  run(task: Task, repeats: boolean): void {
    const { taskCounter } = this;
    if (!taskCounter) this.runOutermost(task);
    else if (repeats || taskCounter.isAtLimit || this.host.queue.depth >= MAX_NESTING) this.postponed.push(task);
    else taskCounter.run(task);
  }

  /** `for (;;) await scheduler.sleep(0)` never lets the event loop turn, so only the step limit can end it. */
  private countRound(task: Task): void {
    const rounds = (this.rounds ??= new TaskCounter(this.host));
    rounds.countTask(task);
    this.isRoundCounted = true;
    void Promise.resolve().then(() => (this.isRoundCounted = false));
    if (rounds.count === Math.min(UNWATCHED_ROUNDS, this.host.stepLimit)) {
      void afterContinuations().then(() => (this.rounds = undefined));
    }
  }

  private runOutermost(first: Task): void {
    if (!this.isRoundCounted) this.countRound(first);
    const taskCounter = (this.taskCounter = new TaskCounter(this.host));
    this.postponed = [first];
    try {
      for (const task of this.postponed) if (this.host.queue.has(task)) taskCounter.run(task);
    } finally {
      this.taskCounter = undefined;
      this.postponed = [];
    }
  }
}
