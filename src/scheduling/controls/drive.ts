import { afterContinuations } from '../../checks/continuations.js';
import { afterRealTime, realNow } from '../../checks/real-time.js';
import { severalFailures } from '../../messages/failures/scheduling.js';
import type { Host } from '../queue/host.js';
import { Steps } from '../queue/steps.js';

/** Real I/O tells nobody when it is done, and a predicate cannot be awaited. */
const POLL_INTERVAL = 2;

/** One call of an async control: it runs tasks, and lets continuations finish around each. */
export class Drive {
  readonly steps: Steps;
  /** Milliseconds of real time spent with nothing to run. */
  waited = 0;
  private readonly errors = new Set<unknown>();

  constructor(
    private readonly host: Host,
    /** The control's name. `explore` has none, and stands back for the controls that its body calls. */
    readonly control: string | undefined,
  ) {
    this.steps = new Steps(host);
  }

  /** Holds the queue while `work` goes on. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    const { queue } = this.host;
    const outer = queue.drive;
    queue.drive = this;
    try {
      return await work();
    } finally {
      queue.drive = outer;
    }
  }

  fail(error: unknown): void {
    this.errors.add(error);
  }

  /** Lets continuations finish, and throws what the tasks threw. */
  async settle(): Promise<void> {
    do await afterContinuations();
    while (this.host.queue.drive !== this);
    if (this.errors.size > 0) throw this.errors.size > 1 ? severalFailures([...this.errors]) : [...this.errors][0];
  }

  /** Runs one task that is due by `instant`, if there is one. */
  async step(instant = Infinity): Promise<boolean> {
    if (!this.steps.hasNext(instant)) return false;
    try {
      this.steps.runNext();
    } catch (error) {
      this.fail(error);
    }
    await this.settle();
    return true;
  }

  /** Runs tasks, and with none left waits for real I/O. Gives `false` once it has waited `timeout` in all. */
  async until(isDone: () => boolean, timeout: number): Promise<boolean> {
    while (!isDone()) {
      if (this.steps.hasNext(Infinity)) await this.step();
      else if (this.waited < timeout) await this.wait();
      else return false;
    }
    return true;
  }

  private async wait(): Promise<void> {
    const start = realNow();
    await new Promise<void>((resolve) => afterRealTime(POLL_INTERVAL, resolve));
    await this.settle();
    this.waited += realNow() - start;
  }
}
