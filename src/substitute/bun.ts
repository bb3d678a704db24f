import { tagOf } from './appearance.js';
import type { State } from './state.js';

// Bun's `toEqual` is native. It never reads a tag, but compares the enumerable keys of the whole prototype chain.

export const IS_BUN = 'Bun' in globalThis;
export const IDENTITY = Symbol.for('tsubstitute.identity');

const prototypes = new WeakMap<State, object>();

/** A prototype that is this substitute's alone, so that no other equals it. */
export function distinctPrototype(state: State, parent: object | null): object {
  let prototype = prototypes.get(state);
  if (!prototype) {
    prototype = Object.create(parent, { [IDENTITY]: { enumerable: true, value: tagOf(state) } }) as object;
    prototypes.set(state, prototype);
  }
  return prototype;
}
