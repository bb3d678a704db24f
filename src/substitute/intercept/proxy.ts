import { isObject } from '../../matching/brand.js';
import { withStackFrom, withUserStack } from '../../messages/user-stack.js';
import { IS_BUN } from '../../tools/bun.js';
import { MOCK_FUNCTION_MARK } from '../../tools/jest.js';
import { computing } from '../answers/steps.js';
import { addStubTo } from '../configure/chain-end.js';
import { Construction } from '../model/base/construction.js';
import { hasMember, isOwn, ownKeysOf, prototypeOf } from '../model/keys.js';
import { isHidden } from '../model/names/hidden-names.js';
import { INSPECT } from '../model/names/reserved-names.js';
import type { Interceptor, SubstituteState } from '../model/state.js';
import { inspect } from './appearance.js';
import { handleAssignment } from './assign.js';
import { distinctPrototype } from './bun.js';
import { handleCall } from './call.js';
import { noteCopy } from './copies.js';
import { callIndirectly, callSubstitute } from './indirect-calls.js';
import { descriptorForSpyOn, isDeletingSpy, isRestoredMethod, refuseMockAssertion } from './mock-habits.js';
import { handleRead, peek, readMember } from './read.js';

/** What the factories hand to each substitute that they make. */
export const interceptor: Interceptor = { wrap: proxyFor, peek };

/** The target of a callable substitute's Proxy, once bound: a bound function has no fixed `prototype` to report. */
function substitute(): void {}

function proxyFor(state: SubstituteState, thenable: boolean): object {
  const { origin, options, base, typeInfo } = state;
  const callable = (origin ? undefined : options.callable) ?? base?.callable ?? typeInfo?.callable ?? true;
  const target = (callable ? substitute.bind(undefined) : {}) as { [INSPECT]?: typeof inspect };
  // Node and Bun look past a Proxy to its target for the way to print it, and Bun passes the target as `this`.
  target[INSPECT] = IS_BUN ? inspectorOf(state) : inspect;
  return new Proxy(target, new Traps(state, thenable));
}

function inspectorOf(state: SubstituteState): typeof inspect {
  return (...args) => inspect.apply(state.substitute, args);
}

/** An answer for every trap. The target stays empty unless the language insists, as it does for `Object.freeze`. */
class Traps implements ProxyHandler<object> {
  constructor(
    private readonly state: SubstituteState,
    private readonly thenable: boolean,
  ) {
    // The engine looks a trap up on every use, and finds an own property sooner than an inherited one.
    this.get = Traps.prototype.get;
    this.apply = Traps.prototype.apply;
  }

  get(_: object, key: string | symbol): unknown {
    try {
      return handleRead(this.state, key, this.get, this.thenable);
    } catch (error) {
      throw withStackFrom(error, this.get);
    }
  }

  set(target: object, key: string | symbol, value: unknown): boolean {
    const fixed = Object.getOwnPropertyDescriptor(target, key);
    if (fixed?.configurable === false && !fixed.writable && !fixed.set) return false;
    return withUserStack(this.set, () => handleAssignment(this.state.member(key), value, this.set));
  }

  apply(_: object, self: unknown, args: unknown[]): unknown {
    try {
      // This is `callSubstitute` written out. One more function here, and V8 inlines too little of a call.
      this.state.uses++;
      const member = this.state.invocation;
      return (member.mayBeIndirectCall ? callIndirectly : handleCall)(member, args, self, this.apply);
    } catch (error) {
      throw withStackFrom(error, this.apply);
    }
  }

  construct(_: object, args: unknown[], newTarget: object): object {
    const context = new Construction(newTarget);
    const made = withUserStack(this.construct, () => callSubstitute(this.state, args, context, this.construct));
    return isObject(made) ? made : {}; // As for any constructor that returns a primitive.
  }

  has(target: object, key: string | symbol): boolean {
    const { state } = this;
    if (key === MOCK_FUNCTION_MARK && !state.extension) refuseMockAssertion(state, this.has);
    return isPinned(target, key) || hasMember(state, key) || state.extension?.has(state, key) === true;
  }

  ownKeys(target: object): (string | symbol)[] {
    const pinned = Reflect.ownKeys(target).filter((key) => isPinned(target, key));
    const keys = Object.isExtensible(target) ? [...new Set([...ownKeysOf(this.state), ...pinned])] : pinned;
    noteCopy(this.state, keys, this.ownKeys);
    return keys;
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (isPinned(target, key) || !Object.isExtensible(target)) return Reflect.getOwnPropertyDescriptor(target, key);
    if (!isOwn(this.state, key)) return descriptorForSpyOn(this.state, key, this.getOwnPropertyDescriptor);
    return { value: this.state.peek(key), enumerable: true, writable: true, configurable: true };
  }

  defineProperty(target: object, key: string | symbol, property: PropertyDescriptor): boolean {
    const mustPin = property.configurable === false || isPinned(target, key) || !Object.isExtensible(target);
    if (mustPin && !Reflect.defineProperty(target, key, property)) return false;
    const { state } = this;
    const { get } = property;
    if (get) addStubTo({ member: state.member(key), pattern: undefined }, [computing(get.bind(state.substitute))]);
    else if (isRestoredMethod(state, key, property, this.defineProperty)) state.member(key).answerFrom('default');
    else if ('value' in property) state.member(key).hold(property.value);
    return true;
  }

  deleteProperty(target: object, key: string | symbol): boolean {
    if (isPinned(target, key) && !Reflect.deleteProperty(target, key)) return false;
    const { state } = this;
    if (state.base && !state.base.remove(key)) return false;
    const isGone = !state.base && !isDeletingSpy(state, key, this.deleteProperty);
    if (!isHidden(state, key)) state.member(key).answerFrom(isGone ? 'deleted' : 'default');
    return true;
  }

  getPrototypeOf(target: object): object | null {
    if (!Object.isExtensible(target)) return Reflect.getPrototypeOf(target);
    const prototype = prototypeOf(this.state);
    const fitting = typeof target === 'function' && prototype === Object.prototype ? Function.prototype : prototype;
    return IS_BUN ? distinctPrototype(this.state, fitting) : fitting;
  }

  /** A substitute's prototype cannot be changed. */
  setPrototypeOf(target: object, prototype: object | null): boolean {
    return prototype === this.getPrototypeOf(target);
  }

  /** Accessors may be frozen and still change, so a frozen substitute goes on working. */
  preventExtensions(target: object): boolean {
    if (!Object.isExtensible(target)) return true;
    const { state } = this;
    Reflect.setPrototypeOf(target, this.getPrototypeOf(target));
    for (const key of Reflect.ownKeys(target)) Reflect.deleteProperty(target, key);
    for (const key of ownKeysOf(state)) {
      const set = (value: unknown): boolean => handleAssignment(state.member(key), value, set);
      Reflect.defineProperty(target, key, {
        enumerable: true,
        configurable: true,
        get: () => readMember(state.member(key)),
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
