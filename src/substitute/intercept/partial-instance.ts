import { defineField } from '../../matching/fields.js';
import type { Class } from '../../matching/functions.js';
import { getOrAdd } from '../../matching/get-or-add.js';
import { foreignInstance } from '../../messages/misuse/members.js';
import { withUserStack } from '../../messages/user-stack.js';
import { IS_BUN } from '../../tools/bun.js';
import type { SubstituteOptions } from '../../types/options.js';
import type { SubstituteState } from '../model/state.js';
import type { TypeInfo } from '../model/type-info.js';
import { handleAssignment } from './assign.js';
import { makeInstanceDistinct } from './bun.js';
import { descriptorForSpyOn } from './mock-habits.js';
import { PartialBase } from './partial-base.js';
import { handleRead } from './read.js';

/**
 * The substitute is the real instance itself, so `#private` fields work and `this` is what the test holds.
 * A Proxy in its prototype chain sees every member that is not its own, and its own fields become accessors.
 */
export function partialInstanceOf(
  type: Class,
  args: readonly unknown[],
  options: SubstituteOptions,
  typeInfo: TypeInfo | undefined,
): SubstituteState {
  const prototype = type.prototype as object;
  const Subclass = class extends (type as unknown as new (...args: unknown[]) => object) {};
  Object.defineProperty(Subclass, 'name', { value: type.name });
  // An ES5 subclass from Babel or swc asks its prototype which class to construct. All others are told the user's class.
  Object.defineProperty(Subclass.prototype, 'constructor', {
    configurable: true,
    set(this: object, value: unknown) {
      defineField(this, 'constructor', value);
    },
    get(this: object) {
      return this === Subclass.prototype ? Subclass : type;
    },
  });

  // The constructor uses its instance before `new` returns it, so the first trap to see an instance makes its base.
  const known = new WeakMap<object, PartialBase>();
  const partialFor = (instance: object): PartialBase =>
    getOrAdd(known, instance, () => new PartialBase(instance, prototype, type.name, args, options, typeInfo));
  const traps = trapsFor(partialFor);
  Object.setPrototypeOf(Subclass.prototype, new Proxy(Object.create(prototype) as object, traps));

  const instance = new Subclass(...args);
  Reflect.deleteProperty(Subclass.prototype, 'constructor');
  if (Reflect.getPrototypeOf(instance) !== Subclass.prototype) throw foreignInstance(type.name);
  const partial = partialFor(instance);
  partial.isConstructed = true;
  partial.interceptFields();
  traps.getOwnPropertyDescriptor = function describe(_, key) {
    return partial.memberKindOf(key) === 'method' ? descriptorForSpyOn(partial.state, key, describe) : undefined;
  };
  if (IS_BUN) makeInstanceDistinct(partial.state);
  return partial.state;
}

/** The traps of the Proxy in the prototype chain. Only the keys that the instance itself lacks come here. */
function trapsFor(partialFor: (instance: object) => PartialBase): ProxyHandler<object> {
  function get(_: object, key: string | symbol, instance: object): unknown {
    const partial = partialFor(instance);
    partial.forgetIfDeleted(key);
    if (!partial.isConstructed && typeof key === 'string') partial.interceptFields();
    return withUserStack(get, () => handleRead(partial.state, key, get, false));
  }

  function set(target: object, key: string | symbol, value: unknown, instance: object): boolean {
    const partial = partialFor(instance);
    partial.forgetIfDeleted(key);
    if (partial.isConstructed) return withUserStack(set, () => handleAssignment(partial.state.member(key), value, set));
    const isAssigned = Reflect.set(target, key, value, instance);
    if (typeof value === 'function') partial.interceptFields(key);
    return isAssigned;
  }

  return { get, set };
}
