import { BRAND, INSIDE } from '../matching/brand.js';
import type { Entry } from '../messages/user-line.js';
import { AS_ANY_OBJECT, AS_PROMISE } from './built-in-members.js';
import { isAskedByTool, isProbe } from './probes.js';
import { read } from './reading.js';
import type { State } from './state.js';
import { reservedMembers } from './reserved-members.js';

export type Builder = (state: State) => unknown;

let reserved: Map<PropertyKey, Builder> | undefined;

/** Built on first use, since the modules that fill it import this one. */
function builderFor(key: PropertyKey): Builder | undefined {
  return (reserved ??= new Map([...reservedMembers(), ...AS_ANY_OBJECT])).get(key);
}

/** What reading `key` gives. The order of the lines is the order of precedence. */
export function answerTo(state: State, key: PropertyKey, entry: Entry, thenable: boolean): unknown {
  const slot = state.slots?.get(key);
  if (slot) return isToolAtWork(state, key, entry) ? undefined : read(slot);
  if (key === BRAND) return 'substitute';
  if (key === INSIDE) return state;
  if (state.controls && Object.hasOwn(state.controls, key)) return Reflect.get(state.controls, key);

  const builder = builderFor(key) ?? (thenable ? AS_PROMISE.get(key) : undefined);
  if ((builder || isProbe(key)) && !isDeclared(state, key)) return builder?.(state);
  return isToolAtWork(state, key, entry) ? undefined : read(state.slot(key));
}

/** Whether the library answers this key itself, so that its use is not recorded. */
export function isHidden(state: State, key: PropertyKey): boolean {
  if (state.slots?.has(key)) return false;
  const isControl = state.controls !== undefined && Object.hasOwn(state.controls, key);
  return isControl || (isSpecial(key) && !isDeclared(state, key));
}

export function isSpecial(key: PropertyKey): boolean {
  return builderFor(key) !== undefined || isProbe(key);
}

/** A member that the type is known to have needs no `own`, unless tools would then hang on it or be misled by it. */
function isDeclared({ real, outline }: State, key: PropertyKey): boolean {
  if (!real && !outline) return false;
  if (typeof key === 'symbol' ? TOOL_SYMBOLS.has(key) : key in Object.prototype) return false;
  const role = real ? real.roleOf(key) : outline?.roleOf(key);
  if (role !== 'method' && role !== 'property') return false;
  return real !== undefined || !NEVER_DECLARED.has(key);
}

const NEVER_DECLARED = new Set<PropertyKey>(['then', 'toJSON', 'nodeType', 'asymmetricMatch', '$$typeof']);
const TOOL_SYMBOLS = new Set([Symbol.toStringTag, Symbol.toPrimitive, Symbol.for('nodejs.util.inspect.custom')]);

/** Runners call these two on whatever object they compare or print. */
function isToolAtWork(state: State, key: PropertyKey, entry: Entry): boolean {
  return (key === Symbol.iterator || key === 'hasAttribute') && !state.real && isAskedByTool(entry);
}
