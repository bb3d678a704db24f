import type { TaskLabel } from '../../messages/print/task.js';
import type { HeapItem } from './heap.js';
import type { Host } from './host.js';
import { RANKS, type Priority } from './priorities.js';

/** One piece of queued work. */
export interface Task extends HeapItem {
  /** The scheduler or dispatcher that it was given to. */
  readonly host: Host;
  /** How it was queued, for messages. */
  readonly label: TaskLabel;
  /** On the virtual clock. */
  dueAt: number;
  /** A serial number: a task that was made earlier has a lower one. */
  readonly age: number;
  priority: Priority;
  /** `priority` as a number, so that comparing two tasks needs no look-up. Higher runs first. */
  rank: number;
  /** If it throws, so does the control that ran it. */
  readonly run: () => void;
  /** Called if a dispatcher's `shutdown()` drops the task. */
  onDropped: (() => void) | undefined;
  /** How many global timers with no delay led to it, one after the other, with the clock standing still. */
  timersInARow: number;
  /** On a global timer that was `unref`ed. `runToEnd` does not wait for it. */
  isUnrefed?: boolean;
  /** Set if it was queued while a `runToEnd` was running. It runs inside this, so that what it starts is traced. */
  asyncScope?: { runInAsyncScope(run: () => void): void };
}

/** A reply is a task that settles the promise of a `.via()` call. `explore` reorders only replies. */
export function isReply({ label }: Task): boolean {
  return 'call' in label;
}

/** As on the web, what follows a `yield()` goes before the other tasks of its priority. */
export function rankOf(priority: Priority, label: TaskLabel): number {
  return RANKS[priority] + ('member' in label && label.member === 'yield' ? 0.5 : 0);
}

export function canRun({ rank, dueAt }: Task): boolean {
  return rank > RANKS.inactive && dueAt < Infinity;
}

/** The order of tasks that are due. */
export function byPriority(one: Task, other: Task): number {
  return other.rank - one.rank || byDueTime(one, other);
}

export function byDueTime(one: Task, other: Task): number {
  return one.dueAt - other.dueAt || one.age - other.age;
}

/** Sorts the tasks in place, into the order in which they would run if none of them queued more. */
export function inRunningOrder(tasks: Task[], now: number): Task[] {
  const runsAt = (task: Task): number => (canRun(task) ? Math.max(task.dueAt, now) : Infinity);
  return tasks.sort((one, other) => runsAt(one) - runsAt(other) || byPriority(one, other));
}

/** Which of these due tasks runs first. */
export function firstToRun(tasks: readonly (Task | undefined)[]): Task | undefined {
  let first: Task | undefined;
  for (const task of tasks) {
    if (task && canRun(task) && (!first || byPriority(task, first) < 0)) first = task;
  }
  return first;
}
