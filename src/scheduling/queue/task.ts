import type { TaskLabel } from '../../messages/print/task.js';
import type { Placed } from './heap.js';
import type { Host } from './host.js';
import { RANKS, type Priority } from './priorities.js';

export interface Task extends Placed {
  readonly host: Host;
  readonly label: TaskLabel;
  readonly dueAt: number;
  /** Grows with each task that is made. */
  readonly age: number;
  priority: Priority;
  /** That of `priority`, kept at hand for the heap. */
  rank: number;
  /** What it throws is for the control that ran it. */
  readonly run: () => void;
  /** Told when a shutdown drops it. */
  onDropped: (() => void) | undefined;
}

/** A task that settles the promise of a `.via()` call. Only these may move when orders are explored. */
export function isReply({ label }: Task): boolean {
  return 'call' in label;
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

/** Sorts them in place, as they would run from `now` on if they queued nothing. */
export function inRunningOrder(tasks: Task[], now: number): Task[] {
  const runsAt = (task: Task): number => (canRun(task) ? Math.max(task.dueAt, now) : Infinity);
  return tasks.sort((one, other) => runsAt(one) - runsAt(other) || byPriority(one, other));
}

/** The first to run among the first tasks of some heaps. */
export function firstToRun(tasks: readonly (Task | undefined)[]): Task | undefined {
  let first: Task | undefined;
  for (const task of tasks) {
    if (task && canRun(task) && (!first || byPriority(task, first) < 0)) first = task;
  }
  return first;
}
