import type { Entry } from '../messages/user-line.js';
import { stateOf, type State } from './state.js';

const boundFrom = new WeakMap<object, State>();

/** What `bind` gives for a substitute that is known to be a function. */
export function bindSubstitute(state: State, self: unknown, first: readonly unknown[]): Entry {
  const bound = (...rest: unknown[]): unknown => Reflect.apply(state.substitute as Entry, self, [...first, ...rest]);
  if (first.length === 0) boundFrom.set(bound, state);
  return bound;
}

/** The substitute that sees the calls of this value, with the very same arguments. */
export function calleeOf(value: unknown): State | undefined {
  return stateOf(value) ?? boundFrom.get(value as object);
}
