import { BRAND, INSIDE } from '../matching/brand.js';
import type { Entry } from '../messages/user-line.js';
import { AS_PROMISE, builtInMembers } from './built-in-members.js';
import { isAskedByEquality, isAskedByTool, isProbe, isToolSymbol } from './probes.js';
import { read } from './reading.js';
import { reservedMembers } from './reserved-members.js';
import type { State } from './state.js';

export type Builder = (state: State) => unknown;

/** A class or a shape that has one of these does not make it ordinary: tools would hang on it or be misled by it. */
const ONLY_IF_REAL = new Set<PropertyKey>(['then', 'nodeType', 'asymmetricMatch', '$$typeof']);

let builders: Map<PropertyKey, Builder> | undefined;

/** What reading `key` gives. */
export function answerTo(state: State, key: PropertyKey, entry: Entry, thenable: boolean): unknown {
  const slot = state.existingSlot(key);
  if (slot === undefined) return answerToNewKey(state, key, entry, thenable);
  return slot.isCalledByTools && isToolAtWork(state, key, entry) ? undefined : read(slot);
}

/** The order of the lines is the order of precedence. */
function answerToNewKey(state: State, key: PropertyKey, entry: Entry, thenable: boolean): unknown {
  if (key === BRAND) return 'substitute';
  if (key === INSIDE) return state;
  if (isControl(state, key)) return Reflect.get(state.controls as object, key);

  const builder = builderFor(key) ?? (thenable ? AS_PROMISE.get(key) : undefined);
  if ((builder || isProbe(key)) && !needsNoOwn(state, key)) return builder?.(state);
  return isToolAtWork(state, key, entry) ? undefined : read(state.slot(key));
}

/** Whether the library answers this key itself, so that its use is not recorded. */
export function isHidden(state: State, key: PropertyKey): boolean {
  return !state.slots?.has(key) && isHiddenByName(state, key);
}

/** Whether it would be hidden had nothing made it ordinary: `own`, `when` or an assignment. */
export function isHiddenByName(state: State, key: PropertyKey): boolean {
  if (isControl(state, key) || (state.isThenable && AS_PROMISE.has(key))) return true;
  return (builderFor(key) !== undefined || isProbe(key)) && !needsNoOwn(state, key);
}

/** Built on first use, since the modules that fill it import this one. */
function builderFor(key: PropertyKey): Builder | undefined {
  return (builders ??= new Map([...reservedMembers(), ...builtInMembers()])).get(key);
}

function isControl({ controls }: State, key: PropertyKey): boolean {
  return controls !== undefined && Object.hasOwn(controls, key);
}

/** A member that the type is known to have is ordinary as it is. */
function needsNoOwn(state: State, key: PropertyKey): boolean {
  if (!state.real && !state.outline) return false;
  if (key === 'toJSON' || key in Object.prototype || isToolSymbol(key)) return false;
  return state.declares(key) && (state.real !== undefined || !ONLY_IF_REAL.has(key));
}

/** Runners call these two on whatever object they compare or print. */
function isToolAtWork(state: State, key: PropertyKey, entry: Entry): boolean {
  if (key === 'hasAttribute') return isAskedByTool(entry);
  if (key !== Symbol.iterator) return false;
  // `toContain` has to see the items of a substitute that has some.
  const hasItems = state.real ?? state.slots?.get(key)?.isConfiguredAsMethod;
  return hasItems ? isAskedByEquality(entry) : isAskedByTool(entry);
}
