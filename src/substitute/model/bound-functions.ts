import type { EntryPoint } from '../../messages/user-stack.js';
import { slot } from '../../shared-state.js';
import { stateOf, type SubstituteState } from './state.js';

/** For each function that `sub.bind(…)` gave, that substitute. */
const boundFunctions = slot('boundFunctions', () => new WeakMap<object, SubstituteState>());

/** What `bind` gives for a substitute that is known to be a function. */
export function bindSubstitute(state: SubstituteState, self: unknown, first: readonly unknown[]): EntryPoint {
  const bound = (...rest: unknown[]): unknown =>
    Reflect.apply(state.substitute as EntryPoint, self, [...first, ...rest]);
  if (first.length === 0) boundFunctions.set(bound, state);
  return bound;
}

/** The substitute that records the calls of this value: the value itself, or the substitute that it was bound from. */
export function calleeOf(value: unknown): SubstituteState | undefined {
  return stateOf(value) ?? boundFunctions.get(value as object);
}
