import { isObject } from '../brand.js';
import type { UserFunction } from '../functions.js';
import { kindOf } from '../kind.js';
import { orElse } from '../or-else.js';

interface PropertyRead {
  readonly path: readonly PropertyKey[];
  readonly value: unknown;
}

const MAX_READS = 20;

/** For a message: runs a predicate that failed again, on Proxies that note what it reads. Its results are not used. */
export function readsOf(predicate: UserFunction, argument: unknown): PropertyRead[] {
  // With Proxies at every level, `order.user === ada` is false and the predicate stops early. So it also runs with one.
  const deep = watchReads(predicate, argument, Infinity);
  return watchReads(predicate, argument, 1).flatMap((read) => {
    const below = deep.filter(({ path }) => path[0] === read.path[0]);
    return below.length > 0 ? below : read;
  });
}

function watchReads(predicate: UserFunction, argument: unknown, levels: number): PropertyRead[] {
  const reads = new Map<string, PropertyRead>();
  const originals = new WeakMap<object, object>();
  const originalOf = (value: unknown): unknown => (isObject(value) && originals.get(value)) || value;

  const watch = (value: unknown, path: readonly PropertyKey[], id: string): unknown => {
    if (path.length >= levels) return value;
    if (!isObject(value) || (typeof value === 'function' && kindOf(value) !== 'substitute')) return value;
    // An empty target, because a Proxy must give the real values of a frozen target's properties.
    const watcher = new Proxy(Array.isArray(value) ? [] : {}, {
      has: (_, key) => key in value,
      getPrototypeOf: () => Reflect.getPrototypeOf(value),
      get(_, key): unknown {
        const found: unknown = Reflect.get(value, key);
        if (typeof found === 'function') {
          return (...args: unknown[]): unknown => Reflect.apply(found, value, args.map(originalOf));
        }
        if (typeof key === 'symbol') return found;
        reads.delete(id); // The property that was read says more than the object that holds it.
        if (reads.size < MAX_READS) reads.set(`${id}.${key}`, { path: [...path, key], value: found });
        return watch(found, [...path, key], `${id}.${key}`);
      },
    });
    originals.set(watcher, value);
    return watcher;
  };

  // If it throws, the reads up to the error are the ones that explain it.
  if (isObject(argument)) orElse(undefined, () => predicate(watch(argument, [], '')));
  return [...reads.values()];
}
