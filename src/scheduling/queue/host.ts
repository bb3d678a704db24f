import type { Call } from '../../core/call.js';
import type { TaskLabel } from '../../messages/print/task.js';
import { shared } from '../../shared-state.js';
import type { SubstituteState } from '../../substitute/model/state.js';
import type { TaskHost } from '../../substitute/model/task-host.js';
import type { HostSettings } from '../options.js';
import { Heap } from './heap.js';
import { ImmediateMode } from './immediate-mode.js';
import { RANKS, type Priority } from './priorities.js';
import type { Queue } from './queue.js';
import { byPriority, canRun, firstToRun, type Task } from './task.js';

/** What a scheduler and a dispatcher have in common: a place on a queue, and the ways to put work there. */
export class Host implements TaskHost {
  /** The substitute that stands in front of it, which is made just after it. */
  state!: SubstituteState;
  hasShutDown = false;
  readonly queue: Queue;
  readonly stepLimit: number;
  /** Its due tasks. Replies are kept apart, since only they may move when orders are explored. */
  readonly work = new Heap(byPriority);
  readonly replies = new Heap(byPriority);
  private readonly immediateMode: ImmediateMode | undefined;

  constructor(
    readonly isDispatcher: boolean,
    { queue, stepLimit, mode }: HostSettings,
  ) {
    this.queue = queue;
    this.stepLimit = stepLimit;
    this.immediateMode = mode === 'immediate' ? new ImmediateMode(this) : undefined;
    queue.hosts.push(this);
  }

  get firstDue(): Task | undefined {
    return firstToRun([this.work.first, this.replies.first]);
  }

  /** A task that is not queued yet. */
  task(label: TaskLabel, delay: number, run: () => void, priority: Priority = this.usualPriority): Task {
    const dueAt = this.queue.now + delay;
    const age = ++shared.counter;
    return { host: this, label, dueAt, age, priority, rank: RANKS[priority], run, onDropped: undefined, position: 0 };
  }

  /** Queues a task, and in immediate mode runs it. One that `repeats` a running task waits for that to return. */
  submit(task: Task, repeats = false): void {
    if (this.hasShutDown) return task.onDropped?.();
    this.queue.add(task);
    if (task.dueAt <= this.queue.now && canRun(task)) this.immediateMode?.run(task, repeats);
  }

  /** Does nothing to a task that has left the queue. */
  reprioritize(task: Task, priority: Priority): void {
    if (!this.queue.remove(task)) return;
    task.priority = priority;
    task.rank = RANKS[priority];
    this.submit(task);
  }

  shutDown(): void {
    this.hasShutDown = true;
    for (const task of this.queue.tasks.filter(({ host }) => host === this)) {
      this.queue.remove(task);
      task.onDropped?.();
    }
  }

  /** Nobody awaits what such work returns, so its rejection goes to the running control, or else stays unhandled. */
  watch(result: unknown): void {
    if (!(result instanceof Promise)) return;
    result.catch((error: unknown) => {
      if (!this.queue.drive) throw error;
      this.queue.drive.fail(error);
    });
  }

  queueSettlement(call: Call, delay: number, settle: () => void): void {
    this.submit(this.task({ call }, delay, settle));
  }

  queueWork(work: (...args: unknown[]) => unknown, args: readonly unknown[]): void {
    this.submit(this.task({ way: 'Arg.invokeOn', operand: work }, 0, () => this.watch(work(...args))));
  }

  private get usualPriority(): Priority {
    return this.isDispatcher ? 'normal' : 'user-visible';
  }
}
