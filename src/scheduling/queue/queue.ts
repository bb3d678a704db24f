import type { Drive } from '../controls/drive.js';
import { passAccessTo } from './access.js';
import { Heap } from './heap.js';
import type { Host } from './host.js';
import type { Priority } from './priorities.js';
import { byDueTime, byPriority, firstToRun, inRunningOrder, isReply, type Task } from './task.js';

/** A task came or went. Each leads to the next, so they are kept only as long as someone holds an earlier one. */
export interface Change {
  readonly task?: Task;
  /** The priority at which it was queued before the change, if it was. */
  readonly queuedAt?: Priority;
  next?: Change;
}

/** The virtual clock and the tasks on it. A task waits here until it is due, and then in a heap of its host. */
export class Queue {
  readonly hosts: Host[] = [];
  /** How many tasks are running, one inside the other. */
  depth = 0;
  size = 0;
  /** Absent until someone asks for it: even a dead chain keeps its tasks from being collected young. */
  lastChange: Change | undefined;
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
    return inRunningOrder([...due, ...this.waiting.items], this.now);
  }

  has(task: Task): boolean {
    return this.heapFor(task).has(task);
  }

  add(task: Task): void {
    this.heapFor(task).add(task);
    this.size++;
    this.lastChange &&= this.lastChange.next = { task };
  }

  /** Whether it was queued. */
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
    if (!this.choose) return firstToRun(this.hosts.map((host) => host.firstDue)) as Task;
    const work = firstToRun(this.hosts.map((host) => host.work.first));
    const replies = this.hosts.flatMap((host) => host.replies.items);
    return this.choose((work ? [work, ...replies] : replies).sort(byPriority));
  }

  run(task: Task): void {
    this.remove(task);
    const previous = passAccessTo(task.host.isDispatcher ? task.host.state : undefined);
    this.depth++;
    try {
      task.run();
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
