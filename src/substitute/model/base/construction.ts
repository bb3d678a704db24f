import type { Context } from '../../../core/stubs.js';
import type { UserFunction } from '../../../matching/functions.js';
import { orElse } from '../../../matching/or-else.js';
import { slot } from '../../../shared-state.js';
import { stateOf } from '../state.js';

const constructions = slot('constructions', () => new WeakSet<object>());

/** The `Context` of a call that was made with `new`. */
export class Construction {
  constructor(readonly newTarget: object) {
    constructions.add(this);
  }

  /** `instanceof` would run the traps of a Proxy, which a context often is, and would not know another build's class. */
  static is(context: Context): context is Construction {
    return constructions.has(context as object);
  }
}

/** Runs real code for a call: with `new` if the call had one and the code can take it. */
export function callReal(code: unknown, self: unknown, args: readonly unknown[], context: Context): unknown {
  const run = code as UserFunction;
  if (!Construction.is(context)) return Reflect.apply(run, self, args);
  if (!isConstructor(run)) return Reflect.apply(run, undefined, args);
  return Reflect.construct(run, args, stateOf(context.newTarget) ? run : (context.newTarget as UserFunction));
}

function isConstructor(code: UserFunction): boolean {
  return orElse(false, () => Boolean(Reflect.construct(Object, [], code)));
}
