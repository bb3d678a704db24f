import { printTask } from '../../messages/print/task.js';
import { INSPECT } from '../../substitute/model/names/reserved-names.js';
import type { Queue, QueueChange } from '../queue/queue.js';
import { inRunningOrder, rankOf, type Task } from '../queue/task.js';
import type { PendingTask } from './control-types.js';

/** A list up to this length is cheap enough to build after every task. */
const SHORT = 100;

/**
 * Gives a function that lists the queue as it is at that moment. A long list is made only when more than its length is
 * asked for, so that `runUntil(() => scheduler.pending.length === 0)` does not sort the queue after every task.
 */
export function pendingListerOf(queue: Queue): () => readonly PendingTask[] {
  let latest: { change: QueueChange; list: readonly PendingTask[] } | undefined;
  return () => {
    const { now, size } = queue;
    const change = (queue.lastChange ??= {});
    if (latest?.change !== change) {
      const list = (): PendingTask[] => inRunningOrder(tasksAsOf(change, queue), now).map(asPending);
      latest = { change, list: size > SHORT ? filledOnUse(size, list) : Object.freeze(list()) };
    }
    return latest.list;
  };
}

/** The tasks that were queued right after `change`: those of now, with every later change undone. */
function tasksAsOf(change: QueueChange, queue: Queue): Task[] {
  const earlier = new Map<Task, QueueChange['queuedAt']>();
  for (let later = change.next; later?.task; later = later.next) {
    if (!earlier.has(later.task)) earlier.set(later.task, later.queuedAt);
  }
  const changed = [...earlier].flatMap(([task, priority]) =>
    priority ? [{ ...task, priority, rank: rankOf(priority, task.label) }] : [],
  );
  return [...queue.tasks.filter((task) => !earlier.has(task)), ...changed];
}

function asPending(task: Task): PendingTask {
  return { description: printTask(task), dueAt: task.dueAt, priority: task.priority };
}

/** An array that knows its length, and calls `list` only when something else is read. */
function filledOnUse<Item>(length: number, list: () => Item[]): readonly Item[] {
  const items: Item[] = [];
  const filled = (): Item[] => {
    if (items.length === 0) {
      for (const item of list()) items.push(item);
      Object.freeze(items);
    }
    return items;
  };
  // Node prints a Proxy's target without going through the traps, so the target must fill itself.
  Object.defineProperty(items, INSPECT, { value: () => [...filled()] });
  return new Proxy(items, {
    get: (_, key): unknown => (key === 'length' ? length : Reflect.get(filled(), key)),
    has: (_, key) => Reflect.has(filled(), key),
    ownKeys: () => Reflect.ownKeys(filled()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(filled(), key),
  });
}
