import { printTask } from '../../messages/print/task.js';
import type { ControlRun } from '../controls/control-run.js';
import { virtualWork } from '../run-to-end/virtual-work.js';
import { passAccessTo } from './access.js';
import { Heap } from './heap.js';
import type { Host } from './host.js';
import { runInheriting } from './inheritance.js';
import type { Priority } from './priorities.js';
import { byDueTime, byPriority, firstToRun, inRunningOrder, isReply, type Task } from './task.js';

/**
 * A task was added or removed. `scheduler.pending` undoes these to list the queue as it was earlier. They form a list
 * from oldest to newest, so a change is garbage once nobody holds it or an earlier one.
 */
export interface QueueChange {
  readonly task?: Task;
  /** The priority at which it was queued before the change, if it was. */
  readonly queuedAt?: Priority;
  next?: QueueChange;
}

/** The virtual clock and the queued tasks. A task is kept here until it is due, and then moves to its host. */
export class Queue {
  /** The schedulers and dispatchers that share this queue. */
  readonly hosts: Host[] = [];
  /** How many tasks are running, one inside the other. */
  depth = 0;
  /** How many tasks are queued, due or not. */
  size = 0;
  /** The newest change. None are noted until `pending` is first read, since that slows the garbage collector. */
  lastChange: QueueChange | undefined;
  /** The call of an async control, such as `advanceBy`, that is in progress. */
  controlRun: ControlRun | undefined;
  /** Set by `explore`. It gets the tasks that could run next, in their usual order, and picks one. */
  chooseTask: ((candidates: readonly Task[]) => Task) | undefined;
  /** The `uninstall` of each `installTimers`. `explore` calls them, since a body that fails never does. */
  readonly teardowns = new Set<() => void>();

  /** The tasks that are not due yet. */
  private readonly waiting = new Heap(byDueTime);

  /** `now` is the virtual time, in milliseconds. */
  constructor(public now: number) {}

  /** Every queued task, in the order in which they would run. */
  get tasks(): Task[] {
    const due = this.hosts.flatMap(({ work, replies }) => [...work.items, ...replies.items]);
    return inRunningOrder([...due, ...this.waiting.items], this.now);
  }

  has(task: Task): boolean {
    return this.heapFor(task).has(task);
  }

  add(task: Task): void {
    this.heapFor(task).add(task);
    this.size++;
    this.lastChange &&= this.lastChange.next = { task };
    if (virtualWork.watch) {
      const isQueued = (): boolean => this.has(task) && !task.isUnrefed;
      task.asyncScope ??= virtualWork.watch.report({ isQueued, describe: () => printTask(task) });
    }
  }

  /** Gives whether the task was queued. */
  remove(task: Task): boolean {
    if (!this.heapFor(task).remove(task)) return false;
    this.size--;
    this.lastChange &&= this.lastChange.next = { task, queuedAt: task.priority };
    return true;
  }

  /** When the next task can run: now, later, or at `Infinity`. */
  get nextInstant(): number {
    return this.hosts.some((host) => host.firstDue) ? this.now : (this.waiting.first?.dueAt ?? Infinity);
  }

  moveTo(instant: number): void {
    this.now = instant;
    for (let task = this.waiting.first; task && task.dueAt <= instant; task = this.waiting.first) {
      this.waiting.remove(task);
      this.heapFor(task).add(task);
    }
  }

  /** The task to run now. One must be due. */
  pick(): Task {
    if (!this.chooseTask) return firstToRun(this.hosts.map((host) => host.firstDue)) as Task;
    const work = firstToRun(this.hosts.map((host) => host.work.first));
    const replies = this.hosts.flatMap((host) => host.replies.items);
    return this.chooseTask((work ? [work, ...replies] : replies).sort(byPriority));
  }

  run(task: Task): void {
    this.remove(task);
    const previous = passAccessTo(task.host.isDispatcher ? task.host.state : undefined);
    this.depth++;
    try {
      // A task that is queued or run by another one inherits nothing from it.
      if (task.asyncScope) task.asyncScope.runInAsyncScope(() => runInheriting(undefined, task.run));
      else runInheriting(undefined, task.run);
    } finally {
      this.depth--;
      passAccessTo(previous);
    }
  }

  private heapFor(task: Task): Heap<Task> {
    if (task.dueAt > this.now) return this.waiting;
    return isReply(task) ? task.host.replies : task.host.work;
  }
}
