import { ambient, whileMuted } from '../core/ambient.js';
import { defineField } from '../matching/fields.js';
import { print } from '../messages/print.js';
import { describeSubstitute } from '../messages/print-call.js';
import { keysWithValue } from './keys.js';
import { stateOf, type State } from './state.js';

// How a substitute shows itself to `console.log`, to JSON and to a runner's equality. None of it is recorded.

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

type Show = (value: unknown, options: object) => string;

const tags = new WeakMap<State, string>();
const beingInspected = new Set<State>();
let isTryingJson = false;

/** Runners take two objects with one tag and the same properties for equal, so each substitute has its own. */
export function tagOf(state: State): string {
  let tag = tags.get(state);
  if (!tag) tags.set(state, (tag = `Substitute ${++ambient.counter}`));
  return tag;
}

/** Node calls this with the Proxy as `this`, and leaves cycles and depth to us. */
export function inspect(this: object, depth: number | null, options: object, show?: Show): string {
  const state = stateOf(this);
  if (!state) return '[substitute]';
  const description = describeSubstitute(state);
  if (!show || beingInspected.has(state) || (depth !== null && depth < 0)) return description;

  const values = plainValuesOf(state, (value) => value);
  if (Reflect.ownKeys(values).length === 0) return description;
  beingInspected.add(state);
  try {
    return `${description} ${show(values, { ...options, depth })}`;
  } finally {
    beingInspected.delete(state);
  }
}

export function jsonOf(state: State, args: readonly unknown[]): unknown {
  const { real, origin } = state;
  if (real?.roleOf('toJSON') === 'method') return whileMuted(() => real.call('toJSON', args, undefined));
  const values = plainValuesOf(state, fitForJson);
  return origin && Object.keys(values).length === 0 ? describeSubstitute(state) : values;
}

/** A value often leads back to the substitute that holds it, and JSON refuses a cycle. */
function fitForJson(value: unknown): unknown {
  if (isTryingJson) return value;
  isTryingJson = true;
  try {
    whileMuted(() => JSON.stringify(value));
    return value;
  } catch {
    return print(value);
  } finally {
    isTryingJson = false;
  }
}

/** The properties that have a value. Substitutes among them are opened here, where a cycle can be seen. */
function plainValuesOf(state: State, adapt: (value: unknown) => unknown, ancestors: readonly State[] = []): object {
  const values = {};
  const path = [...ancestors, state];
  for (const key of keysWithValue(state)) {
    const value = state.peek(key);
    const inner = stateOf(value);
    if (!inner) defineField(values, key, adapt(value));
    else if (!inner.origin && !path.includes(inner)) defineField(values, key, plainValuesOf(inner, adapt, path));
    else if (inner !== state.slots?.get(key)?.placeholder) defineField(values, key, describeSubstitute(inner));
  }
  return values;
}
