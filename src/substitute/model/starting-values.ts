import { prototypeChainOf } from './base/class-code.js';
import { stateOf, type SubstituteState } from './state.js';

/** Applies the options `own` and `values`. */
export function applyStartingValues(state: SubstituteState): void {
  const { own, values } = state.options;
  for (const key of own ?? []) state.member(key);
  if (!values) return;
  for (const key of keysOf(values)) {
    const value: unknown = Reflect.get(values, key);
    if (typeof value !== 'function' || stateOf(value)) state.member(key).hold(value);
    else state.member(key).implementation = value as () => unknown;
  }
}

/** An instance is a `Partial<T>` too, and its methods are on its class. */
function keysOf(values: object): Set<string | symbol> {
  const inherited = prototypeChainOf(values).slice(1).flatMap(Reflect.ownKeys);
  return new Set([...Reflect.ownKeys(values), ...inherited.filter((key) => key !== 'constructor')]);
}
