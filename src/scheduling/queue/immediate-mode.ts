import { afterContinuations } from '../../checks/continuations.js';
import type { Host } from './host.js';
import { Steps } from './steps.js';
import type { Task } from './task.js';

/** Deeper work runs when the outermost returns, so that endless work meets the step limit and not the stack's. */
const MAX_NESTING = 100;

/** Few tests await this many tasks, so few pay for a look at the event loop. */
const UNWATCHED_ROUNDS = 100;

/** Runs a task inside the call that queued it. */
export class ImmediateMode {
  /** Those of the outermost call, while it lasts. */
  private steps: Steps | undefined;
  private postponed: Task[] = [];
  /** One step for each run of synchronous code that queued work since the event loop last turned. */
  private rounds: Steps | undefined;
  private isRoundCounted = false;

  constructor(private readonly host: Host) {}

  run(task: Task, repeats: boolean): void {
    const { steps } = this;
    if (!steps) this.runOutermost(task);
    else if (repeats || steps.areSpent || this.host.queue.depth >= MAX_NESTING) this.postponed.push(task);
    else steps.run(task);
  }

  /** A loop that awaits its own work never lets the event loop turn, so not even a runner's timeout would end it. */
  private countRound(task: Task): void {
    const rounds = (this.rounds ??= new Steps(this.host));
    rounds.spendOn(task);
    this.isRoundCounted = true;
    void Promise.resolve().then(() => (this.isRoundCounted = false));
    if (rounds.count === Math.min(UNWATCHED_ROUNDS, this.host.stepLimit)) {
      void afterContinuations().then(() => (this.rounds = undefined));
    }
  }

  private runOutermost(first: Task): void {
    if (!this.isRoundCounted) this.countRound(first);
    const steps = (this.steps = new Steps(this.host));
    this.postponed = [first];
    try {
      for (const task of this.postponed) if (this.host.queue.has(task)) steps.run(task);
    } finally {
      this.steps = undefined;
      this.postponed = [];
    }
  }
}
