import { isObject } from '../brand.js';
import { kindOf } from '../kind.js';

export interface PropertyRead {
  readonly path: readonly PropertyKey[];
  readonly value: unknown;
}

const MAX_READS = 20;

type Predicate = (argument: unknown) => unknown;

/** Runs a predicate again, on stand-ins that note what it reads. Its results are dropped: the verdict is in. */
export function readsOf(predicate: Predicate, argument: unknown): PropertyRead[] {
  // A stand-in is not its original, so a predicate that says `order.user === ada` stops short on the deep run.
  const deep = watchReads(predicate, argument, Infinity);
  return watchReads(predicate, argument, 1).flatMap((read) => {
    const below = deep.filter(({ path }) => path[0] === read.path[0]);
    return below.length > 0 ? below : read;
  });
}

function watchReads(predicate: Predicate, argument: unknown, levels: number): PropertyRead[] {
  const reads = new Map<string, PropertyRead>();
  const originals = new WeakMap<object, object>();

  const watch = (value: unknown, path: readonly PropertyKey[], id: string): unknown => {
    if (path.length >= levels) return value;
    if (!isObject(value) || (typeof value === 'function' && kindOf(value) !== 'substitute')) return value;
    // An empty target, because a Proxy may not hand out stand-ins for the properties of a frozen one.
    const standIn = new Proxy(Array.isArray(value) ? [] : {}, {
      has: (_, key) => key in value,
      getPrototypeOf: () => Reflect.getPrototypeOf(value),
      get(_, key): unknown {
        const found: unknown = Reflect.get(value, key);
        if (typeof found === 'function') {
          return (...args: unknown[]): unknown =>
            Reflect.apply(
              found,
              value,
              args.map((arg) => (isObject(arg) && originals.get(arg)) || arg),
            );
        }
        if (typeof key === 'symbol') return found;
        reads.delete(id); // The property that was read says more than the object that holds it.
        if (reads.size < MAX_READS) reads.set(`${id}.${key}`, { path: [...path, key], value: found });
        return watch(found, [...path, key], `${id}.${key}`);
      },
    });
    originals.set(standIn, value);
    return standIn;
  };

  try {
    if (isObject(argument)) predicate(watch(argument, [], ''));
  } catch {
    // The reads up to the error are the ones that explain it.
  }
  return [...reads.values()];
}
