import { afterContinuations, pauseBriefly, realNow } from '../../checks/waiting/real-time.js';
import { severalFailures } from '../../messages/failures/scheduling.js';
import type { Host } from '../queue/host.js';
import { TaskCounter } from '../queue/task-counter.js';

/** One call of an async control, such as `advanceBy`. It runs tasks, and lets promise callbacks finish after each. */
export class ControlRun {
  /** Counts its tasks against the step limit. */
  readonly taskCounter: TaskCounter;
  /** Milliseconds of real time spent with nothing to run. */
  waited = 0;
  /** What its tasks threw or rejected with. `settle` throws them. */
  private readonly errors = new Set<unknown>();

  constructor(
    private readonly host: Host,
    /** The control's name. It is absent for `explore`, which pauses while its body runs a control of its own. */
    readonly control: string | undefined,
  ) {
    this.taskCounter = new TaskCounter(host);
  }

  /** Makes this the queue's running control until `work` ends. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    const { queue } = this.host;
    const outer = queue.controlRun;
    queue.controlRun = this;
    try {
      return await work();
    } finally {
      queue.controlRun = outer;
    }
  }

  fail(error: unknown): void {
    this.errors.add(error);
  }

  /** Lets promise callbacks finish, and any control that started inside this one. Then throws what the tasks threw. */
  async settle(): Promise<void> {
    do await afterContinuations();
    while (this.host.queue.controlRun !== this);
    if (this.errors.size > 0) throw this.errors.size > 1 ? severalFailures([...this.errors]) : [...this.errors][0];
  }

  /** Runs one task that is due by `instant`, if there is one. */
  async runTask(instant = Infinity): Promise<boolean> {
    if (!this.taskCounter.hasNext(instant)) return false;
    try {
      this.taskCounter.runNext();
    } catch (error) {
      this.fail(error);
    }
    await this.settle();
    return true;
  }

  /** Runs tasks, and with none left waits for real I/O. Gives `false` once it has waited `timeout` in all. */
  async until(isDone: () => boolean, timeout: number): Promise<boolean> {
    while (!isDone()) {
      if (this.taskCounter.hasNext(Infinity)) await this.runTask();
      else if (this.waited < timeout) await this.wait();
      else return false;
    }
    return true;
  }

  private async wait(): Promise<void> {
    const start = realNow();
    await pauseBriefly();
    await this.settle();
    this.waited += realNow() - start;
  }
}
