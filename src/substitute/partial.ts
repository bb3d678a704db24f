import { sourceOfClass } from '../matching/classes.js';
import { findProperty } from '../matching/fields.js';
import type { SubstituteOptions } from './options.js';
import { findDeclared, type Class, type Role } from './outline.js';
import { answerTo } from './names.js';
import { assign, read } from './reading.js';
import { callReal, roleOfProperty, type Real } from './real.js';
import { State } from './state.js';
import { atUserLine } from '../messages/user-line.js';

/**
 * The substitute is the real instance itself, so `#private` fields work and `this` is what the test holds.
 * A Proxy in its prototype chain sees every member that is not its own, and its own fields become accessors.
 */
export function partsOf(type: Class, args: readonly unknown[], options: SubstituteOptions): State {
  const prototype = type.prototype as object;
  const Subclass = class extends (type as unknown as new (...args: unknown[]) => object) {};
  Object.defineProperty(Subclass, 'name', { value: type.name });
  Reflect.deleteProperty(Subclass.prototype, 'constructor');

  const states = new WeakMap<object, State>();
  const stateFor = (instance: object): State => {
    let state = states.get(instance);
    if (!state) {
      state = new State(options, undefined, undefined, new Parts(instance, prototype, type.name), instance);
      states.set(instance, state);
    }
    return state;
  };
  Object.setPrototypeOf(Subclass.prototype, new Proxy(Object.create(prototype) as object, interceptor(stateFor)));

  const instance = new Subclass(...args);
  const state = stateFor(instance);
  (state.real as Parts).takeOverFields(state);
  return state;
}

function interceptor(stateFor: (instance: object) => State): ProxyHandler<object> {
  return {
    get: function get(_, key, instance: object): unknown {
      try {
        const state = stateFor(instance);
        return answerTo(state, key, get, false);
      } catch (error) {
        throw atUserLine(error, get);
      }
    },
    set: function set(target, key, value, instance: object): boolean {
      const state = stateFor(instance);
      const parts = state.real as Parts;
      // What the constructor sets up is the instance's starting state, and no assignment to check.
      if (!parts.isConstructed) return Reflect.set(target, key, value, instance);
      if (!findProperty(target, key)) parts.addField(state, key, { enumerable: true, writable: true });
      try {
        return assign(state.slot(key), value, set);
      } catch (error) {
        throw atUserLine(error, set);
      }
    },
  };
}

class Parts implements Real {
  readonly callable = false;
  isConstructed = false;
  /** The instance's own fields, which accessors have replaced, over the members of its class. */
  private readonly fields: object;

  constructor(
    private readonly instance: object,
    readonly prototype: object,
    readonly name: string,
  ) {
    this.fields = Object.create(prototype) as object;
  }

  takeOverFields(state: State): void {
    for (const key of Reflect.ownKeys(this.instance)) {
      const field = Object.getOwnPropertyDescriptor(this.instance, key);
      if (field?.configurable) this.addField(state, key, field);
    }
    this.isConstructed = true;
  }

  addField(state: State, key: PropertyKey, field: PropertyDescriptor): void {
    const set = (value: unknown): void => {
      if (!assign(state.slot(key), value, set)) throw new TypeError(`Cannot assign to ${String(key)}`);
    };
    const accessor = { configurable: true, enumerable: field.enumerable, get: () => read(state.slot(key)), set };
    if (Reflect.defineProperty(this.instance, key, accessor)) Object.defineProperty(this.fields, key, field);
  }

  roleOf(key: PropertyKey): Role | undefined {
    const property = findProperty(this.fields, key);
    if (property) return roleOfProperty(property);
    return typeof key === 'string' && this.isOnlyEverCalled(key) ? undefined : 'absent';
  }

  isFixed(key: PropertyKey): boolean {
    return Object.hasOwn(this.instance, key) && !Object.hasOwn(this.fields, key);
  }

  isItself(value: unknown): boolean {
    return value === this.instance;
  }

  keys(): (string | symbol)[] {
    return Object.keys(this.instance);
  }

  read(key: PropertyKey): unknown {
    return Reflect.get(this.fields, key, this.instance);
  }

  write(key: PropertyKey, value: unknown): boolean {
    const property = findProperty(this.fields, key);
    if (!property && !Object.isExtensible(this.instance)) return false;
    return Reflect.set(this.fields, key, value, property?.set ? this.instance : this.fields);
  }

  call(key: PropertyKey, args: readonly unknown[], context: unknown): unknown {
    return callReal(this.read(key), this.instance, args, context);
  }

  /**
   * An abstract method and an optional field both leave no trace at run time. The first has to answer and the second
   * has to be `undefined`, and how the class's source uses the name tells them apart.
   */
  private isOnlyEverCalled(key: string): boolean {
    if (!/^[\w$]+$/.test(key) || findDeclared(this.fields, key)) return false;
    const use = new RegExp(`\\bthis\\.${key.replaceAll('$', '\\$')}(?![\\w$])(\\s*\\()?`, 'g');
    const uses: RegExpMatchArray[] = [];
    for (let level: object | null = this.prototype; level; level = Reflect.getPrototypeOf(level)) {
      uses.push(...sourceOfClass(level).matchAll(use));
    }
    return uses.length > 0 && uses.every(([, parenthesis]) => parenthesis);
  }
}
