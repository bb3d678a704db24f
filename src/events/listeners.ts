import type { UserFunction } from '../matching/functions.js';
import { quietlyRead } from '../matching/quiet-read.js';
import { stateOf } from '../substitute/model/state.js';

/** The first function or observer among the arguments. Every substitute is a function, so real ones are preferred. */
export function listenerIn(args: readonly unknown[]): object | undefined {
  const listeners = args.filter(isListener);
  return listeners.find((listener) => !stateOf(listener)) ?? listeners[0];
}

export function isListener(value: unknown): value is object {
  return typeof value === 'function' || methodOf(value) !== undefined;
}

/** A function gets `self` as its `this`, and an object's method gets that object. */
export function notify(listener: object, self: unknown, args: readonly unknown[]): unknown {
  if (typeof listener === 'function') return Reflect.apply(listener, self, args);
  return Reflect.apply(methodOf(listener) as UserFunction, listener, args);
}

function methodOf(value: unknown): UserFunction | undefined {
  const keys = stateOf(value) ? keysOnSubstitute(value) : ['handleEvent', 'next'];
  const members = keys.map((key) => quietlyRead(value, key));
  return members.find((member): member is UserFunction => typeof member === 'function');
}

/** A substitute answers to any name. Unless it is known to have `handleEvent`, it is taken for an observer. */
function keysOnSubstitute(substitute: unknown): string[] {
  return 'handleEvent' in (substitute as object) ? ['handleEvent'] : ['next'];
}
