import { tagOf } from './appearance.js';
import type { State } from './state.js';

// Bun's `toEqual` is native. It never reads a tag, but compares the enumerable keys of the whole prototype chain.

export const IS_BUN = 'Bun' in globalThis;
export const IDENTITY = Symbol.for('tsubstitute.identity');

const prototypes = new WeakMap<State, object>();

/** A prototype that is this substitute's alone, so that no other equals it. */
export function distinctPrototype(state: State, parent: object | null): object {
  let prototype = prototypes.get(state);
  if (!prototype) prototypes.set(state, (prototype = markDistinct(state, Object.create(parent) as object)));
  return prototype;
}

/** A partial substitute has its own prototype already, which Bun looks at only if the instance has an accessor. */
export function makeInstanceDistinct(state: State): void {
  markDistinct(state, Object.getPrototypeOf(state.substitute) as object);
  Reflect.defineProperty(state.substitute, Symbol('accessor'), { get: () => undefined });
}

function markDistinct(state: State, holder: object): object {
  Reflect.defineProperty(holder, IDENTITY, { enumerable: true, value: tagOf(state) });
  return holder;
}
