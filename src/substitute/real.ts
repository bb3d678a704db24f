import { INVOCATION } from '../core/member.js';
import type { Context } from '../core/stub.js';
import { classOf, ownValue } from '../matching/classes.js';
import { findProperty } from '../matching/fields.js';
import type { Role } from './outline.js';
import { stateOf } from './state.js';

/** The real thing behind a partial or forwarding substitute. */
export interface Real {
  readonly name: string | undefined;
  readonly callable: boolean;
  readonly prototype: object | null;
  /** Nothing where a member may exist in the type alone. */
  roleOf(key: PropertyKey): Role | undefined;
  /** Whether the key is out of our reach. */
  isFixed(key: PropertyKey): boolean;
  isItself(value: unknown): boolean;
  keys(): (string | symbol)[];
  read(key: PropertyKey): unknown;
  write(key: PropertyKey, value: unknown): boolean;
  call(key: PropertyKey, args: readonly unknown[], context: Context): unknown;
}

/** The context of a `new`. That of any other call is its `this`. */
export class Construction {
  constructor(readonly newTarget: object) {}
}

type AnyFunction = (...args: unknown[]) => unknown;

export function callReal(code: unknown, self: unknown, args: readonly unknown[], context: Context): unknown {
  const run = code as AnyFunction;
  if (!isConstruction(context)) return Reflect.apply(run, self, args);
  if (!Object.hasOwn(run, 'prototype') && !isConstructor(run)) return Reflect.apply(run, undefined, args);
  return Reflect.construct(run, args, stateOf(context.newTarget) ? run : (context.newTarget as AnyFunction));
}

export function roleOfProperty(property: PropertyDescriptor): Role {
  return typeof property.value === 'function' && !stateOf(property.value) ? 'method' : 'property';
}

export function forwarding(target: object): Real {
  const isSubstitute = stateOf(target) !== undefined;
  const name = typeof target === 'function' ? ownValue(target, 'name') : classOf(target).name;
  return {
    name: typeof name === 'string' && name !== '' && name !== 'Object' ? name : undefined,
    callable: typeof target === 'function',
    prototype: Reflect.getPrototypeOf(target),
    roleOf(key) {
      if (key === INVOCATION) return typeof target === 'function' ? 'method' : 'absent';
      const property = isSubstitute ? undefined : findProperty(target, key);
      if (property) return roleOfProperty(property);
      // A Proxy can have members that it does not list.
      const value: unknown = isSubstitute ? stateOf(target)?.peek(key) : Reflect.get(target, key);
      return typeof value === 'function' ? 'method' : value === undefined ? 'absent' : 'property';
    },
    isFixed: () => false,
    isItself: (value) => value === target,
    keys: () => Reflect.ownKeys(target).filter((key) => Object.prototype.propertyIsEnumerable.call(target, key)),
    read: (key): unknown => Reflect.get(target, key),
    write: (key, value) => Reflect.set(target, key, value),
    call(key, args, context) {
      if (key === INVOCATION) return callReal(target, context, args, context);
      return callReal(Reflect.get(target, key), target, args, context);
    },
  };
}

function isConstruction(context: Context): context is Construction {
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
