import { ownValue } from '../../../matching/classes.js';
import { MAX_PROTOTYPES } from '../../../matching/fields.js';
import { hasClassSyntax, usesOfMember } from '../../../matching/function-source.js';
import { stateOf } from '../state.js';
import type { MemberKind } from '../type-info.js';

/**
 * What a member that the instance lacks must be, going by how its class uses it. An abstract method is called, and is
 * never assigned or tested as an optional one is. Gives nothing for that, so that it gets a placeholder.
 */
export function kindOfMissingMember(prototype: object, key: PropertyKey): MemberKind | undefined {
  const uses = usesOfMember(
    key,
    prototypeChainOf(prototype).flatMap((level) => [...functionsOn(level), ...constructorOf(level)]),
  );
  if (uses.length === 0) return 'absent';
  return uses.includes('call') && uses.every((use) => use === 'call' || use === 'read') ? undefined : 'property';
}

/**
 * A class that was compiled to ES5 is a function, with methods on its prototype or a capital in its name. A function that is
 * named after the field `key` was written there, and its capital says nothing.
 */
export function isClass(code: object, key: PropertyKey): boolean {
  const [prototype, name] = [ownValue(code, 'prototype'), ownValue(code, 'name')];
  if (typeof prototype !== 'object' || prototype === null) return false;
  return (
    hasClassSyntax(code) ||
    functionsOn(prototype).length > 0 ||
    (typeof name === 'string' && name !== key && /^[A-Z]/.test(name))
  );
}

/** The object and its prototypes, short of `Object.prototype`. */
export function prototypeChainOf(object: object): object[] {
  const chain = [object];
  let next = Reflect.getPrototypeOf(object);
  for (; next && Reflect.getPrototypeOf(next) && chain.length < MAX_PROTOTYPES; next = Reflect.getPrototypeOf(next)) {
    chain.push(next);
  }
  return chain;
}

/** The class that this prototype belongs to, in a list that is empty if there is none. */
export function constructorOf(prototype: object): object[] {
  const constructor = ownValue(prototype, 'constructor');
  return typeof constructor === 'function' ? [constructor] : [];
}

/** Its own methods, getters, setters and function fields. */
export function functionsOn(owner: object): object[] {
  return Reflect.ownKeys(owner)
    .filter((key) => key !== 'constructor')
    .flatMap((key): unknown[] => Object.values(Object.getOwnPropertyDescriptor(owner, key) ?? {}))
    .filter((value): value is object => typeof value === 'function' && !stateOf(value));
}
