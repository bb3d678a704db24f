import { counter } from '../../core/counter.js';
import { withoutRecording } from '../../core/recording.js';
import { UNANSWERED } from '../../core/stubs.js';
import { defineField } from '../../matching/fields.js';
import { orElse } from '../../matching/or-else.js';
import { describeSubstitute } from '../../messages/print/call.js';
import { print } from '../../messages/print/value.js';
import { slot } from '../../shared-state.js';
import { readBase } from '../answers/base-answers.js';
import { heldValueOf } from '../model/held-value.js';
import { keysWithValue } from '../model/keys.js';
import { isHidden } from '../model/names/hidden-names.js';
import { stateOf, type SubstituteState } from '../model/state.js';

// How a substitute shows itself to `console.log`, to JSON and to a runner's equality. That is no call to record,
// but the calls that a real `toJSON` or getter makes on the way are.

type Show = (value: unknown, options: object) => string;

/** Runners take two objects with one tag and the same properties for equal, so each substitute has its own. */
export function tagOf(state: SubstituteState): string {
  return (state.tag ??= `Substitute ${++counter.value}`);
}

/** Node calls this with the Proxy as `this`, and leaves cycles and depth to us. */
export function inspect(this: object, depth: number | null, options: object, show?: Show): string {
  const state = stateOf(this);
  if (!state) return '[substitute]';
  const description = describeSubstitute(state);
  if (!show || state.isBeingInspected || (depth !== null && depth < 0)) return description;

  const values = plainValuesOf(
    state,
    (owner, key) => owner.peek(key),
    (value) => value,
  );
  if (Reflect.ownKeys(values).length === 0) return description;
  state.isBeingInspected = true;
  try {
    return `${description} ${show(values, { ...options, depth })}`;
  } finally {
    state.isBeingInspected = false;
  }
}

export function jsonOf(state: SubstituteState, args: readonly unknown[]): unknown {
  const { base, origin } = state;
  if (base?.memberKindOf('toJSON') === 'method') return base.call('toJSON', args, undefined);
  const values = plainValuesOf(state, valueForJson, fitForJson);
  return origin && Object.keys(values).length === 0 ? describeSubstitute(state) : values;
}

/** `peek` would run a real getter with recording paused. */
function valueForJson(state: SubstituteState, key: PropertyKey): unknown {
  if (!state.base || isHidden(state, key)) return state.peek(key);
  const member = state.member(key);
  const isGetter = member.source !== 'stub' && heldValueOf(member) === UNANSWERED;
  return isGetter ? orElse(undefined, () => readBase(member)) : state.peek(key);
}

/** Trying a value runs the `toJSON` of the substitutes in it, which must not try again. */
const json = slot('json', () => ({ isBeingTried: false }));

/** A value often leads back to the substitute that holds it, and JSON refuses a cycle. */
function fitForJson(value: unknown): unknown {
  if (json.isBeingTried) return value;
  json.isBeingTried = true;
  try {
    withoutRecording(() => JSON.stringify(value));
    return value;
  } catch {
    return print(value);
  } finally {
    json.isBeingTried = false;
  }
}

/** The properties that have a value. Substitutes among them are opened here, where a cycle can be seen. */
function plainValuesOf(
  state: SubstituteState,
  valueOf: (state: SubstituteState, key: PropertyKey) => unknown,
  adapt: (value: unknown) => unknown,
  ancestors: readonly SubstituteState[] = [],
): object {
  const values = {};
  const path = [...ancestors, state];
  for (const key of keysWithValue(state)) {
    const value = valueOf(state, key);
    const inner = stateOf(value);
    if (!inner) defineField(values, key, adapt(value));
    else if (!inner.origin && !path.includes(inner))
      defineField(values, key, plainValuesOf(inner, valueOf, adapt, path));
    else if (inner !== state.members?.get(key)?.placeholder) defineField(values, key, describeSubstitute(inner));
  }
  return values;
}
