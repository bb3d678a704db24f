import { afterContinuations } from '../../checks/waiting/real-time.js';
import type { Host } from './host.js';
import { StepCounter } from './step-counter.js';
import type { Task } from './task.js';

/** Work nested deeper than this is postponed, so that endless work hits the step limit before the stack overflows. */
const MAX_NESTING = 100;

/** Watching for the event loop to turn has a cost, so it starts only after this many rounds. Few tests get there. */
const UNWATCHED_ROUNDS = 100;

/** The option `mode: 'immediate'`: runs a task inside the call that queued it. */
export class ImmediateMode {
  /** Counts the tasks run inside the outermost call that queued one. Absent between such calls. */
  private steps: StepCounter | undefined;
  /** Tasks that run just before that outermost call returns. */
  private postponed: Task[] = [];
  /** Counts rounds since the event loop last turned. A round is the code between two awaits, if it queued work. */
  private rounds: StepCounter | undefined;
  /** Whether the current round is in `rounds` already. */
  private isRoundCounted = false;

  constructor(private readonly host: Host) {}

  run(task: Task, repeats: boolean): void {
    const { steps } = this;
    if (!steps) this.runOutermost(task);
    else if (repeats || steps.isAtLimit || this.host.queue.depth >= MAX_NESTING) this.postponed.push(task);
    else steps.run(task);
  }

  /** `for (;;) await scheduler.sleep(0)` never lets the event loop turn, so only the step limit can end it. */
  private countRound(task: Task): void {
    const rounds = (this.rounds ??= new StepCounter(this.host));
    rounds.countStep(task);
    this.isRoundCounted = true;
    void Promise.resolve().then(() => (this.isRoundCounted = false));
    if (rounds.count === Math.min(UNWATCHED_ROUNDS, this.host.stepLimit)) {
      void afterContinuations().then(() => (this.rounds = undefined));
    }
  }

  private runOutermost(first: Task): void {
    if (!this.isRoundCounted) this.countRound(first);
    const steps = (this.steps = new StepCounter(this.host));
    this.postponed = [first];
    try {
      for (const task of this.postponed) if (this.host.queue.has(task)) steps.run(task);
    } finally {
      this.steps = undefined;
      this.postponed = [];
    }
  }
}
