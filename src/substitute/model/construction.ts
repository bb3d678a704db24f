import type { Context } from '../../core/stubs.js';
import { stateOf } from './state.js';

/** The `Context` of a call that was made with `new`. */
export class Construction {
  constructor(readonly newTarget: object) {}
}

type AnyFunction = (...args: unknown[]) => unknown;

/** Runs real code for a call: with `new` if the call had one and the code can take it. */
export function callReal(code: unknown, self: unknown, args: readonly unknown[], context: Context): unknown {
  const run = code as AnyFunction;
  if (!isConstruction(context)) return Reflect.apply(run, self, args);
  if (!isConstructor(run)) return Reflect.apply(run, undefined, args);
  return Reflect.construct(run, args, stateOf(context.newTarget) ? run : (context.newTarget as AnyFunction));
}

export function isConstruction(context: Context): context is Construction {
  return !stateOf(context) && context instanceof Construction;
}

function isConstructor(code: AnyFunction): boolean {
  try {
    Reflect.construct(Object, [], code);
    return true;
  } catch {
    return false;
  }
}
