import type { Call } from '../../core/call.js';
import { isObject } from '../../matching/brand.js';
import { isInstance } from '../../matching/classes.js';
import { stateOf } from '../model/state.js';

/** What `throws(given)` throws for this call: a new instance of a class, the result of a function, or else `given`. */
export function errorFor({ args }: Call, given: unknown): unknown {
  // A substitute for an error is a function too, unless its type is known.
  if (typeof given !== 'function' || stateOf(given)) return given;
  return isErrorClass(given) ? Reflect.construct(given, []) : Reflect.apply(given, undefined, args);
}

function isErrorClass(code: object): boolean {
  const prototype = Object.getOwnPropertyDescriptor(code, 'prototype');
  if (!prototype || !isObject(prototype.value)) return false;
  // A class's `prototype` is read-only. One that was compiled to ES5 is known by its parent.
  return !prototype.writable || isInstance(prototype.value, Error);
}
