import { BUN_IDENTITY } from '../model/names/reserved-names.js';
import type { SubstituteState } from '../model/state.js';
import { tagOf } from './appearance.js';

// Bun's `toEqual` is native. It never reads a tag, but compares the enumerable keys of the whole prototype chain.

/** A prototype that is this substitute's alone, so that no other equals it. */
export function distinctPrototype(state: SubstituteState, parent: object | null): object {
  return (state.distinctPrototype ??= markDistinct(state, Object.create(parent) as object));
}

/** A partial substitute has its own prototype already, which Bun looks at only if the instance has an accessor. */
export function makeInstanceDistinct(state: SubstituteState): void {
  markDistinct(state, Object.getPrototypeOf(state.substitute) as object);
  Reflect.defineProperty(state.substitute, Symbol('accessor'), { get: () => undefined });
}

function markDistinct(state: SubstituteState, holder: object): object {
  Reflect.defineProperty(holder, BUN_IDENTITY, { enumerable: true, value: tagOf(state) });
  return holder;
}
