import type { Resource } from './resource.js';

/** The `await`s and `.then`s that wait only for an `unref`ed timer, as `await sleep(60_000, { ref: false })` does. */
export function awaitsOfUnrefedSleeps(resources: ReadonlyMap<number, Resource>): Set<Resource> {
  const sleeps = [...resources].filter(([, resource]) => resource.isUnrefedSleep);
  return new Set(sleeps.flatMap(([id, timer]) => awaitsOf(id, timer, resources)));
}

/**
 * Nothing ties a promise to its timer. But that promise is made just before the timer, and the timer's stack has the
 * line of each async function that awaits it.
 */
function awaitsOf(timerId: number, timer: Resource, resources: ReadonlyMap<number, Resource>): Resource[] {
  const promiseIds = new Set([timerId - 1]);
  const lines = new Set(timer.stack.lines);
  const awaits: Resource[] = [];
  for (const [id, resource] of resources) {
    if (!resource.isContinuation) continue;
    if (!promiseIds.has(resource.triggerId) && !lines.has(resource.stack.lines[0] ?? '')) continue;
    // The timer is a deadline for other work, and that work is awaited too.
    if (resource.stack.isRace) return [];
    awaits.push(resource);
    promiseIds.add(id);
  }
  return awaits;
}
