import { isObject } from '../matching/brand.js';
import { atUserLine } from '../messages/user-line.js';
import { INSPECT, inspect } from './appearance.js';
import { assign } from './assigning.js';
import { prototypeOf } from './built-in-members.js';
import { distinctPrototype, IS_BUN } from './bun.js';
import { callSubstitute } from './calling.js';
import { Construction } from './construction.js';
import { hasMember, hasValue, keysWithValue } from './keys.js';
import { answerTo, isHidden } from './names.js';
import { read } from './reading.js';
import type { State } from './state.js';
import { computing } from './steps.js';
import { addStubTo } from './target.js';

/** Its bound copies can be called and constructed, and have no fixed property that a Proxy would have to report. */
function substitute(): void {}

export function proxyFor(state: State, thenable = state.isThenable): object {
  const { origin, options, real, outline } = state;
  const callable = (origin ? undefined : options.callable) ?? real?.callable ?? outline?.callable ?? true;
  const target = (callable ? substitute.bind(undefined) : {}) as { [INSPECT]?: typeof inspect };
  // Node and Bun look past a Proxy to its target for the way to print it, and Bun passes the target as `this`.
  target[INSPECT] = IS_BUN ? inspectorOf(state) : inspect;
  return new Proxy(target, new Traps(state, thenable));
}

function inspectorOf(state: State): typeof inspect {
  return (...args) => inspect.apply(state.substitute, args);
}

/** An answer for every trap. The target stays empty unless the language insists, as it does for `Object.freeze`. */
class Traps implements ProxyHandler<object> {
  constructor(
    private readonly state: State,
    private readonly thenable: boolean,
  ) {
    // The engine looks a trap up on every use, and finds an own property sooner.
    this.get = Traps.prototype.get;
    this.apply = Traps.prototype.apply;
  }

  get(_: object, key: string | symbol): unknown {
    try {
      return answerTo(this.state, key, this.get, this.thenable);
    } catch (error) {
      throw atUserLine(error, this.get);
    }
  }

  set(target: object, key: string | symbol, value: unknown): boolean {
    const fixed = Object.getOwnPropertyDescriptor(target, key);
    if (fixed?.configurable === false && !fixed.writable && !fixed.set) return false;
    try {
      return assign(this.state.slot(key), value, this.set);
    } catch (error) {
      throw atUserLine(error, this.set);
    }
  }

  apply(_: object, self: unknown, args: unknown[]): unknown {
    try {
      return callSubstitute(this.state, args, self, this.apply);
    } catch (error) {
      throw atUserLine(error, this.apply);
    }
  }

  construct(_: object, args: unknown[], newTarget: object): object {
    try {
      const made = callSubstitute(this.state, args, new Construction(newTarget), this.construct);
      return isObject(made) ? made : {}; // As for any constructor that returns a primitive.
    } catch (error) {
      throw atUserLine(error, this.construct);
    }
  }

  has(target: object, key: string | symbol): boolean {
    return isPinned(target, key) || hasMember(this.state, key);
  }

  ownKeys(target: object): (string | symbol)[] {
    const pinned = Reflect.ownKeys(target).filter((key) => isPinned(target, key));
    return Object.isExtensible(target) ? [...new Set([...keysWithValue(this.state), ...pinned])] : pinned;
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (isPinned(target, key) || !Object.isExtensible(target)) return Reflect.getOwnPropertyDescriptor(target, key);
    if (!hasValue(this.state, key)) return undefined;
    return { value: this.state.peek(key), enumerable: true, writable: true, configurable: true };
  }

  defineProperty(target: object, key: string | symbol, property: PropertyDescriptor): boolean {
    const mustPin = property.configurable === false || isPinned(target, key) || !Object.isExtensible(target);
    if (mustPin && !Reflect.defineProperty(target, key, property)) return false;
    const { state } = this;
    const { get } = property;
    if (get) addStubTo({ slot: state.slot(key), spec: undefined }, [computing(get.bind(state.substitute))]);
    else if ('value' in property) state.slot(key).hold(property.value);
    return true;
  }

  deleteProperty(target: object, key: string | symbol): boolean {
    if (isPinned(target, key) && !Reflect.deleteProperty(target, key)) return false;
    const { state } = this;
    if (state.real && !state.real.remove(key)) return false;
    if (!isHidden(state, key)) state.slot(key).answerFrom(state.real ? 'default' : 'deleted');
    return true;
  }

  getPrototypeOf(target: object): object | null {
    if (!Object.isExtensible(target)) return Reflect.getPrototypeOf(target);
    const prototype = prototypeOf(this.state);
    const fitting = typeof target === 'function' && prototype === Object.prototype ? Function.prototype : prototype;
    return IS_BUN ? distinctPrototype(this.state, fitting) : fitting;
  }

  /** Its class is what it was made for. */
  setPrototypeOf(target: object, prototype: object | null): boolean {
    return prototype === this.getPrototypeOf(target);
  }

  /** Accessors may be frozen and still change, so a frozen substitute goes on working. */
  preventExtensions(target: object): boolean {
    if (!Object.isExtensible(target)) return true;
    const { state } = this;
    Reflect.setPrototypeOf(target, this.getPrototypeOf(target));
    for (const key of Reflect.ownKeys(target)) Reflect.deleteProperty(target, key);
    for (const key of keysWithValue(state)) {
      const set = (value: unknown): boolean => assign(state.slot(key), value, set);
      Reflect.defineProperty(target, key, {
        enumerable: true,
        configurable: true,
        get: () => read(state.slot(key)),
        set,
      });
    }
    Reflect.defineProperty(target, INSPECT, { configurable: true, get: () => inspect });
    return Reflect.preventExtensions(target);
  }
}

/** Whether the language holds the Proxy to what its target says of this key. */
function isPinned(target: object, key: PropertyKey): boolean {
  const property = Object.getOwnPropertyDescriptor(target, key);
  return property !== undefined && (!property.configurable || !Object.isExtensible(target));
}
