import type { Context } from '../../core/stubs.js';
import { stateOf } from './state.js';

/** The `Context` of a call that was made with `new`. */
export class Construction {
  readonly #newTarget: object;

  constructor(newTarget: object) {
    this.#newTarget = newTarget;
  }

  get newTarget(): object {
    return this.#newTarget;
  }

  /** A context is often a Proxy, whose traps `instanceof` would run. */
  static is(context: Context): context is Construction {
    return typeof context === 'object' && context !== null && #newTarget in context;
  }
}

type AnyFunction = (...args: unknown[]) => unknown;

/** Runs real code for a call: with `new` if the call had one and the code can take it. */
export function callReal(code: unknown, self: unknown, args: readonly unknown[], context: Context): unknown {
  const run = code as AnyFunction;
  if (!Construction.is(context)) return Reflect.apply(run, self, args);
  if (!isConstructor(run)) return Reflect.apply(run, undefined, args);
  return Reflect.construct(run, args, stateOf(context.newTarget) ? run : (context.newTarget as AnyFunction));
}

function isConstructor(code: AnyFunction): boolean {
  try {
    Reflect.construct(Object, [], code);
    return true;
  } catch {
    return false;
  }
}
