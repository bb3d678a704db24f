import { INSPECT, inspect, jsonOf, tagOf } from './appearance.js';
import { IDENTITY } from './bun.js';
import type { Builder } from './names.js';
import { toPrimitiveOf } from './primitive.js';
import { proxyFor } from './proxy.js';
import type { State } from './state.js';

/** What a substitute has so that the language and the tools can handle it. None of it is recorded. */
export function builtInMembers(): [PropertyKey, Builder][] {
  return [
    ['constructor', (state): unknown => Reflect.get(prototypeOf(state) ?? Object.prototype, 'constructor')],
    ['hasOwnProperty', () => Object.prototype.hasOwnProperty],
    ['isPrototypeOf', () => Object.prototype.isPrototypeOf],
    ['propertyIsEnumerable', () => Object.prototype.propertyIsEnumerable],
    ['toJSON', (state) => (key?: unknown) => jsonOf(state, [key])],
    [Symbol.toPrimitive, toPrimitiveOf],
    [Symbol.toStringTag, tagOf],
    [IDENTITY, tagOf],
    [INSPECT, () => inspect],
  ];
}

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
