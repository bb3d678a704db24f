import type { Host } from '../queue/host.js';
import type { Task } from '../queue/task.js';

export type TimerName = 'setTimeout' | 'setInterval' | 'setImmediate' | 'requestAnimationFrame';

interface Setting {
  readonly id: number;
  readonly name: TimerName;
  readonly work: (...args: unknown[]) => unknown;
  readonly args: () => unknown[];
  readonly delay: number;
  readonly host: Host;
  /** The timers that are on the queue, by id. */
  readonly queued: Map<number, Timer>;
}

/** A global timer as a task of a queue, with the members of Node's `Timeout`. */
export class Timer {
  readonly #setting: Setting;
  #task: Task | undefined;
  #hasRef = true;
  #isClosed = false;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  /** Starts its delay anew. Even in immediate mode, a timer never fires inside the call that sets it. */
  refresh(): this {
    if (this.#isClosed) return this;
    const { id, name, work, delay, host, queued } = this.#setting;
    this.#dequeue();
    this.#task = host.task({ way: name, operand: work }, delay, () => this.#fire());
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
    this.#hasRef = true;
    return this;
  }

  unref(): this {
    this.#hasRef = false;
    return this;
  }

  hasRef(): boolean {
    return this.#hasRef;
  }

  [Symbol.toPrimitive](): number {
    return this.#setting.id;
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #fire(): void {
    const { name, work, args, host } = this.#setting;
    if (name === 'setInterval') this.refresh();
    else this.#dequeue();
    host.watch(work.apply(this, args()));
  }

  #dequeue(): void {
    const { id, host, queued } = this.#setting;
    if (this.#task) host.queue.remove(this.#task);
    queued.delete(id);
  }
}
