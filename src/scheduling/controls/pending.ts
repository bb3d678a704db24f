import { printTask } from '../../messages/print/task.js';
import { RANKS } from '../queue/priorities.js';
import type { Change, Queue } from '../queue/queue.js';
import { inRunningOrder, type Task } from '../queue/task.js';
import type { PendingTask } from './control-types.js';

/** Up to here, a plain array is cheap enough to make after every task. */
const SHORT = 100;

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/**
 * Gives a function that lists the queue as it is at that moment. A long list is made only when more than its length is
 * asked for, so that `runUntil(() => scheduler.pending.length === 0)` does not sort the queue after every task.
 */
export function listerOf(queue: Queue): () => readonly PendingTask[] {
  let latest: { change: Change; list: readonly PendingTask[] } | undefined;
  return () => {
    const { now, size } = queue;
    const change = (queue.lastChange ??= {});
    if (latest?.change !== change) {
      const list = (): PendingTask[] => inRunningOrder(tasksAfter(change, queue), now).map(asPending);
      latest = { change, list: size > SHORT ? filledOnUse(size, list) : Object.freeze(list()) };
    }
    return latest.list;
  };
}

/** The queued tasks, with every later change undone. */
function tasksAfter(change: Change, queue: Queue): Task[] {
  const earlier = new Map<Task, Change['queuedAt']>();
  for (let later = change.next; later?.task; later = later.next) {
    if (!earlier.has(later.task)) earlier.set(later.task, later.queuedAt);
  }
  const changed = [...earlier].flatMap(([task, priority]) =>
    priority ? [{ ...task, priority, rank: RANKS[priority] }] : [],
  );
  return [...queue.tasks.filter((task) => !earlier.has(task)), ...changed];
}

function asPending(task: Task): PendingTask {
  return { description: printTask(task), dueAt: task.dueAt, priority: task.priority };
}

function filledOnUse<Item>(length: number, list: () => Item[]): readonly Item[] {
  const items: Item[] = [];
  const filled = (): Item[] => {
    if (items.length === 0) {
      for (const item of list()) items.push(item);
      Object.freeze(items);
    }
    return items;
  };
  // Node looks past a Proxy to its target for the way to print it.
  Object.defineProperty(items, INSPECT, { value: () => [...filled()] });
  return new Proxy(items, {
    get: (_, key): unknown => (key === 'length' ? length : Reflect.get(filled(), key)),
    has: (_, key) => Reflect.has(filled(), key),
    ownKeys: () => Reflect.ownKeys(filled()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(filled(), key),
  });
}
