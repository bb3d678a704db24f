import { ambient } from '../core/ambient.js';
import type { Drive } from './drive.js';
import { Heap } from './heap.js';
import type { Host } from './host.js';
import { byDueTime, byPriority, canRun, firstToRun, isReply, type Task } from './task.js';

/** The virtual clock and the tasks on it. A task waits here until it is due, and then in a heap of its host. */
export class Queue {
  readonly hosts: Host[] = [];
  /** How many tasks are running, one inside the other. */
  depth = 0;
  /** Grows whenever a task is added or removed. */
  changes = 0;
  /** The async control that is running. */
  drive: Drive | undefined;
  /** Picks among the tasks that could come next, which it gets in their natural order. */
  choose: ((candidates: readonly Task[]) => Task) | undefined;
  /** Undoes what was installed on this queue, for `explore`, whose body may never get to it. */
  readonly teardowns = new Set<() => void>();

  private readonly waiting = new Heap(byDueTime);

  constructor(public now: number) {}

  /** Every queued task, in the order in which they would run. */
  get tasks(): Task[] {
    const due = this.hosts.flatMap(({ work, replies }) => [...work.items, ...replies.items]);
    const runsAt = (task: Task): number => (canRun(task) ? Math.max(task.dueAt, this.now) : Infinity);
    return [...due, ...this.waiting.items].sort((one, other) => runsAt(one) - runsAt(other) || byPriority(one, other));
  }

  has(task: Task): boolean {
    return this.heapFor(task).has(task);
  }

  add(task: Task): void {
    this.heapFor(task).add(task);
    this.changes++;
  }

  /** Whether it was queued. */
  remove(task: Task): boolean {
    this.changes++;
    return this.heapFor(task).remove(task);
  }

  /** When the next task can run: now, later, or at `Infinity`. */
  get nextInstant(): number {
    return this.hosts.some((host) => host.firstDue) ? this.now : (this.waiting.first?.dueAt ?? Infinity);
  }

  moveTo(instant: number): void {
    this.now = instant;
    for (let task = this.waiting.first; task && task.dueAt <= instant; task = this.waiting.first) {
      this.waiting.remove(task);
      this.add(task);
    }
  }

  /** The task to run now. One must be due. */
  pick(): Task {
    if (!this.choose) return firstToRun(this.hosts.map((host) => host.firstDue)) as Task;
    const work = firstToRun(this.hosts.map((host) => host.work.first));
    const replies = this.hosts.flatMap((host) => host.replies.items);
    return this.choose((work ? [work, ...replies] : replies).sort(byPriority));
  }

  run(task: Task): void {
    const { access } = ambient;
    this.remove(task);
    ambient.access = task.host.isDispatcher ? task.host.state : undefined;
    this.depth++;
    try {
      task.run();
    } finally {
      this.depth--;
      ambient.access = access;
    }
  }

  private heapFor(task: Task): Heap<Task> {
    if (task.dueAt > this.now) return this.waiting;
    return isReply(task) ? task.host.replies : task.host.work;
  }
}
