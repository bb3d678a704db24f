import type { Host } from './host.js';
import { Steps } from './steps.js';
import type { Task } from './task.js';

/** Deeper work runs when the outermost returns, so that endless work meets the step limit and not the stack's. */
const MAX_NESTING = 100;

/** Runs a task inside the call that queued it. */
export class ImmediateMode {
  /** Those of the outermost call, while it lasts. */
  private steps: Steps | undefined;
  private postponed: Task[] = [];

  constructor(private readonly host: Host) {}

  run(task: Task, repeats: boolean): void {
    const { steps } = this;
    if (!steps) this.runOutermost(task);
    else if (repeats || steps.areSpent || this.host.queue.depth >= MAX_NESTING) this.postponed.push(task);
    else steps.run(task);
  }

  private runOutermost(first: Task): void {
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
