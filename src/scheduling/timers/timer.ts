import type { UserFunction } from '../../matching/functions.js';
import type { Host } from '../queue/host.js';
import type { Task } from '../queue/task.js';

/** How many timers with no delay may follow one another before the clock has to move. */
const FREE_TIMERS_IN_A_ROW = 100;

export type TimerName = 'setTimeout' | 'setInterval' | 'setImmediate' | 'requestAnimationFrame' | 'AbortSignal.timeout';

interface TimerSettings {
  readonly id: number;
  readonly name: TimerName;
  readonly work: UserFunction;
  /** Gives the work's arguments when the timer fires. An animation frame gets the time of that moment. */
  readonly args: () => unknown[];
  readonly delay: number;
  readonly host: Host;
  /** The timers that are on the queue, by id. */
  readonly queued: Map<number, Timer>;
}

/** A global timer as a task of a queue, with the members of Node's `Timeout`. */
export class Timer {
  readonly #settings: TimerSettings;
  /** The latest run that was queued. */
  #task: Task | undefined;
  /** False after `unref()`. The controls run it either way. */
  #hasRef = true;
  /** Set once it is cleared, after which `refresh()` does nothing. */
  #isClosed = false;

  constructor(settings: TimerSettings) {
    this.#settings = settings;
  }

  /** Starts its delay anew. Even in immediate mode, a timer never fires inside the call that sets it. */
  refresh(): this {
    if (this.#isClosed) return this;
    const { id, name, work, delay, host, queued } = this.#settings;
    this.#dequeue();
    this.#task = host.task({ api: name, operand: name === 'AbortSignal.timeout' ? delay : work }, delay, () =>
      this.#fire(),
    );
    this.#task.isUnrefed = !this.#hasRef;
    if (delay === 0) slowDownPolling(this.#task);
    host.queue.add(this.#task);
    queued.set(id, this);
    return this;
  }

  close(): this {
    this.#isClosed = true;
    this.#dequeue();
    return this;
  }

  ref(): this {
    return this.#setRef(true);
  }

  unref(): this {
    return this.#setRef(false);
  }

  hasRef(): boolean {
    return this.#hasRef;
  }

  [Symbol.toPrimitive](): number {
    return this.#settings.id;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #setRef(hasRef: boolean): this {
    this.#hasRef = hasRef;
    if (this.#task) this.#task.isUnrefed = !hasRef;
    return this;
  }

  #fire(): void {
    const { name, work, args, host } = this.#settings;
    if (name === 'setInterval') this.refresh();
    else this.#dequeue();
    host.reportRejectionOf(work.apply(this, args()));
  }

  #dequeue(): void {
    const { id, host, queued } = this.#settings;
    if (this.#task) host.queue.remove(this.#task);
    queued.delete(id);
  }
}

/**
 * A timer with no delay is due at once. But real time passes during `setTimeout(poll, 0)`, so the later timer that it
 * waits for does come. So in a long row of them, each takes 1 ms, as every `setTimeout(…, 0)` does in Node.
 */
function slowDownPolling(task: Task): void {
  if (++task.timersInARow > Math.min(FREE_TIMERS_IN_A_ROW, task.host.stepLimit / 2)) task.dueAt += 1;
}
