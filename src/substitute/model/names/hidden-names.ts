import type { SubstituteState } from '../state.js';
import { isProbedName, isToolSymbol } from './probes.js';
import { isPromiseName, isReserved } from './reserved-names.js';

/** A placeholder under these names would hang or mislead tools, so they are members only where a base has them. */
const ONLY_ON_A_BASE = new Set<PropertyKey>(['then', 'nodeType', 'asymmetricMatch', '$$typeof']);

/** Whether the library answers this key itself, so that its use is not recorded. */
export function isHidden(state: SubstituteState, key: PropertyKey): boolean {
  return !state.members?.has(key) && isHiddenByName(state, key);
}

/** Whether it is hidden by default. The option `own`, `when` or an assignment makes it an ordinary member all the same. */
export function isHiddenByName(state: SubstituteState, key: PropertyKey): boolean {
  if (isControl(state, key) || (state.isThenable && isPromiseName(key))) return true;
  return (isReserved(key) || isProbedName(key)) && !typeDeclaresMember(state, key);
}

/** Whether it is a member for the test alone, such as a scheduler's `advanceBy`. */
export function isControl({ controls }: SubstituteState, key: PropertyKey): boolean {
  return controls !== undefined && Object.hasOwn(controls, key);
}

/** A member that the type is known to have is ordinary, even if its name is reserved or probed. */
export function typeDeclaresMember(state: SubstituteState, key: PropertyKey): boolean {
  if (!state.base && !state.typeInfo) return false;
  if (key === 'toJSON' || key in Object.prototype || isToolSymbol(key)) return false;
  return state.declares(key) && (state.base !== undefined || !ONLY_ON_A_BASE.has(key));
}
