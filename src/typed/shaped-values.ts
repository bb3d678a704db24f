import { withoutRecording } from '../core/recording.js';
import { stateOf } from '../substitute/model/state.js';

/** A real array, whose items are the properties `0`, `1`, … of a placeholder. */
export function asTuple(placeholder: object, length: number): object {
  const item = (_: unknown, index: number): unknown => Reflect.get(placeholder, index);
  return kept(placeholder, () => withoutRecording(() => Array.from({ length }, item)));
}

/** The same substitute, which can also be awaited, as a query builder can. */
export function asThenable(substitute: object, awaited: () => unknown): object {
  const get = (_: object, key: string | symbol): unknown => {
    if (key !== 'then' && key !== 'catch' && key !== 'finally') return Reflect.get(substitute, key);
    const configured: unknown = key === 'then' && Reflect.get(substitute, key);
    const promise = Promise.resolve(configured ? undefined : awaited());
    return configured || promise[key].bind(promise);
  };
  return kept(substitute, () => new Proxy(substitute, { get }));
}

/** A substitute has one wrapper, so that the same member or call gives the same value each time. */
function kept(substitute: object, make: () => object): object {
  const state = stateOf(substitute);
  return state ? (state.typedWrapper ??= make()) : make();
}
