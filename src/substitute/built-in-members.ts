import { ambient, whileMuted } from '../core/ambient.js';
import { isObject } from '../matching/brand.js';
import { defineField } from '../matching/fields.js';
import { describeSubstitute } from '../messages/print-call.js';
import { unconfiguredValue } from '../messages/strict-failures.js';
import { call, refuse } from './calling.js';
import type { Builder } from './names.js';
import { isAskedByTool } from './probes.js';
import { proxyFor } from './proxy.js';
import { keysWithValue } from './reading.js';
import { stateOf, type State } from './state.js';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const tags = new WeakMap<State, string>();

/** What a substitute has so that the language and the tools can handle it. None of it is recorded. */
export const AS_ANY_OBJECT = new Map<PropertyKey, Builder>([
  ['constructor', (state): unknown => Reflect.get(prototypeOf(state) ?? Object.prototype, 'constructor')],
  ['hasOwnProperty', () => Object.prototype.hasOwnProperty],
  ['isPrototypeOf', () => Object.prototype.isPrototypeOf],
  ['propertyIsEnumerable', () => Object.prototype.propertyIsEnumerable],
  ['toJSON', (state) => () => plainValuesOf(state)],
  [Symbol.toPrimitive, toPrimitiveOf],
  [Symbol.toStringTag, tagOf],
  [INSPECT, () => inspect],
]);

/** What a call's placeholder has, so that it can stand for a promise too. */
export const AS_PROMISE = new Map<PropertyKey, Builder>(
  (['then', 'catch', 'finally'] as const).map((key) => [
    key,
    (state) => {
      const promise = Promise.resolve(awaitedOf(state));
      return promise[key].bind(promise);
    },
  ]),
);

export function awaitedOf(state: State): object {
  return state.outline ? state.substitute : (state.awaited ??= proxyFor(state, false));
}

export function prototypeOf({ real, outline }: State): object | null {
  return real ? real.prototype : (outline?.prototype ?? Object.prototype);
}

/** Node calls this with the Proxy as `this`. */
export function inspect(this: object, _depth: number, options: object, show?: (...args: unknown[]) => string): string {
  const state = stateOf(this);
  if (!state) return '[substitute]';
  const values = plainValuesOf(state);
  const shown = show && Object.keys(values).length > 0 ? ` ${show(values, options)}` : '';
  return `${describeSubstitute(state)}${shown}`;
}

/** Runners take two objects with one tag and the same properties for equal, so each substitute has its own. */
function tagOf(state: State): string {
  let tag = tags.get(state);
  if (!tag) tags.set(state, (tag = `Substitute ${++ambient.counter}`));
  return tag;
}

function toPrimitiveOf(state: State): (hint: string) => unknown {
  return function toPrimitive(hint) {
    const { real } = state;
    for (const key of hint === 'string' ? ['toString', 'valueOf'] : ['valueOf', 'toString']) {
      const slot = state.slots?.get(key);
      const value = slot?.isConfiguredAsMethod
        ? whileMuted(() => call(slot, [], state.substitute, toPrimitive))
        : state;
      if (!isObject(value)) return value;
    }
    if (real) return primitiveOfReal(state, hint);
    if (state.options.strict && state.origin && !isAskedByTool(toPrimitive)) {
      refuse(unconfiguredValue(state), toPrimitive);
    }
    return hint === 'number' ? NaN : describeSubstitute(state);
  };
}

function primitiveOfReal(state: State, hint: string): unknown {
  const ordinary = hint === 'string' ? ['toString', 'valueOf'] : ['valueOf', 'toString'];
  for (const key of [Symbol.toPrimitive, ...ordinary]) {
    if (state.real?.roleOf(key) !== 'method') continue;
    const value = whileMuted(() => state.real?.call(key, typeof key === 'symbol' ? [hint] : [], undefined));
    if (!isObject(value)) return value;
  }
  return describeSubstitute(state);
}

/** The properties that have a value. Substitutes among them are opened here, where a cycle can be seen. */
function plainValuesOf(state: State, ancestors: readonly State[] = []): object {
  const values = {};
  const path = [...ancestors, state];
  for (const key of keysWithValue(state)) {
    const value = state.peek(key);
    const inner = stateOf(value);
    if (inner?.origin?.slot === state.slots?.get(key) && inner?.origin) continue; // A method.
    const isOpened = inner && !path.includes(inner) && !inner.origin;
    defineField(values, key, isOpened ? plainValuesOf(inner, path) : inner ? describeSubstitute(inner) : value);
  }
  return values;
}
