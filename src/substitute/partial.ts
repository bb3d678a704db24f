import { foreignInstance } from '../messages/member-misuse.js';
import { entering } from '../messages/user-line.js';
import { assign } from './assigning.js';
import { IS_BUN, makeInstanceDistinct } from './bun.js';
import { answerTo } from './names.js';
import type { SubstituteOptions } from './options.js';
import type { Class } from './outline.js';
import { Parts } from './parts.js';
import type { State } from './state.js';

/**
 * The substitute is the real instance itself, so `#private` fields work and `this` is what the test holds.
 * A Proxy in its prototype chain sees every member that is not its own, and its own fields become accessors.
 */
export function partsOf(type: Class, args: readonly unknown[], options: SubstituteOptions): State {
  const prototype = type.prototype as object;
  const Subclass = class extends (type as unknown as new (...args: unknown[]) => object) {};
  Object.defineProperty(Subclass, 'name', { value: type.name });
  Reflect.deleteProperty(Subclass.prototype, 'constructor');

  // The constructor uses its instance before it gives it to us.
  const known = new WeakMap<object, Parts>();
  const partsFor = (instance: object): Parts => {
    let parts = known.get(instance);
    if (!parts) known.set(instance, (parts = new Parts(instance, prototype, type.name, options)));
    return parts;
  };
  Object.setPrototypeOf(Subclass.prototype, new Proxy(Object.create(prototype) as object, interceptor(partsFor)));

  const instance = new Subclass(...args);
  if (Reflect.getPrototypeOf(instance) !== Subclass.prototype) throw foreignInstance(type.name);
  const parts = partsFor(instance);
  parts.isConstructed = true;
  parts.takeOverFields();
  if (IS_BUN) makeInstanceDistinct(parts.state);
  return parts.state;
}

function interceptor(partsFor: (instance: object) => Parts): ProxyHandler<object> {
  function get(_: object, key: string | symbol, instance: object): unknown {
    const parts = partsFor(instance);
    parts.forgetIfDeleted(key);
    if (!parts.isConstructed && typeof key === 'string') parts.takeOverFields();
    return entering(get, () => answerTo(parts.state, key, get, false));
  }

  function set(target: object, key: string | symbol, value: unknown, instance: object): boolean {
    const parts = partsFor(instance);
    parts.forgetIfDeleted(key);
    if (!parts.isConstructed) return Reflect.set(target, key, value, instance);
    return entering(set, () => assign(parts.state.slot(key), value, set));
  }

  return { get, set };
}
