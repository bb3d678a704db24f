import { INVOCATION } from '../../../core/operation.js';
import { UNANSWERED, type Context } from '../../../core/stubs.js';
import { classOf, ownValue } from '../../../matching/classes.js';
import { findProperty } from '../../../matching/fields.js';
import type { UserFunction } from '../../../matching/functions.js';
import { stateOf } from '../state.js';
import type { MemberKind } from '../type-info.js';
import { callReal } from './construction.js';
import { PromisedBase } from './promised-base.js';

/** The base of `Substitute.forwardingTo(target)`. */
export function forwardingBase(target: object): Base {
  const name = typeof target === 'function' ? ownValue(target, 'name') : classOf(target).name;
  const isTelling = typeof name === 'string' && name !== '' && name !== 'Object';
  return new Base(target, target, Reflect.getPrototypeOf(target), isTelling ? name : undefined);
}

/** The real object or function behind a partial or forwarding substitute. */
export class Base {
  /** The methods that assignments replaced. A wrapper that took their place may still call them. */
  protected readonly replaced = new Map<PropertyKey, unknown>();
  protected readonly possiblyShared = new Set<PropertyKey>();
  private promisedBase: PromisedBase | undefined;

  constructor(
    /** Where the values of its members are kept. That is `self`, except for a partial substitute. */
    protected readonly holder: object,
    /** The `this` of its methods and getters. */
    protected readonly self: object,
    readonly prototype: object | null,
    readonly name: string | undefined,
  ) {}

  get callable(): boolean {
    return typeof this.self === 'function';
  }

  /** Gives nothing where the member may exist in the type alone, as an abstract method does. */
  memberKindOf(key: PropertyKey): MemberKind | undefined {
    if (key === INVOCATION) return this.callable ? 'method' : 'absent';
    if (this.replaced.has(key)) return 'method';
    const held = this.held(key);
    if (typeof held === 'function' && (!stateOf(held) || stateOf(this.holder))) return 'method';
    return held !== undefined || key in this.holder ? 'property' : 'absent';
  }

  /** Whether it is a field of a partial substitute that could not be intercepted, as on a frozen instance. */
  isFixed(key: PropertyKey): boolean {
    return this.self !== this.holder && Object.hasOwn(this.self, key) && !Object.hasOwn(this.holder, key);
  }

  /** What the caller gets for a value that this member gave: the substitute in place of the base, also in a promise. */
  withSubstitute(value: unknown, key: PropertyKey, substitute: object): unknown {
    const swap = (each: unknown): unknown => (each === this.self ? substitute : each);
    // A partial substitute is its own base, and another substitute's promises are the test's.
    if (typeof value !== 'object' || this.self === substitute || key === INVOCATION || stateOf(this.self))
      return swap(value);
    const property = findProperty(this.holder, key);
    const giver: unknown = this.replaced.get(key) ?? property?.get ?? property?.value;
    this.promisedBase ??= new PromisedBase(this.self);
    return swap(this.promisedBase.replace(value, typeof giver === 'function' ? giver : undefined, swap));
  }

  /** Whether a constructor may have passed this function field on unseen, so that not all its calls are recorded. */
  mayMissCallsOf(key: PropertyKey): boolean {
    return this.possiblyShared.has(key);
  }

  /** Its own keys. */
  keys(): (string | symbol)[] {
    return Reflect.ownKeys(this.self);
  }

  /** Whether `Object.keys` lists this key. */
  lists(key: PropertyKey): boolean {
    return Object.prototype.propertyIsEnumerable.call(this.self, key);
  }

  /** A member's value, or `UNANSWERED` where only its getter knows. */
  held(key: PropertyKey): unknown {
    const substitute = stateOf(this.holder);
    if (substitute) return substitute.peek(key);
    const property = findProperty(this.holder, key);
    // A Proxy can have members that it does not list.
    if (!property) return this.read(key);
    return 'value' in property ? property.value : UNANSWERED;
  }

  read(key: PropertyKey): unknown {
    return Reflect.get(this.holder, key, this.self);
  }

  method(key: PropertyKey): object {
    return (this.replaced.get(key) ?? this.read(key)) as object;
  }

  /** Makes calls of this member run the function that was assigned. Gives the method that it replaced, if any. */
  takeReplaced(key: PropertyKey): UserFunction | undefined {
    const method = this.replaced.get(key);
    return this.replaced.delete(key) ? (...args) => callReal(method, this.self, args, undefined) : undefined;
  }

  write(key: PropertyKey, value: unknown): boolean {
    if (!this.replaced.has(key) && this.memberKindOf(key) === 'method') this.replaced.set(key, this.held(key));
    return Reflect.set(this.holder, key, value, findProperty(this.holder, key)?.set ? this.self : this.holder);
  }

  remove(key: PropertyKey): boolean {
    return Reflect.deleteProperty(this.holder, key);
  }

  /** Gives `UNANSWERED` if the member is no function. Of one that a getter supplies, only running the getter tells. */
  call(key: PropertyKey, args: readonly unknown[], context: Context): unknown {
    if (key === INVOCATION) return callReal(this.self, context, args, context);
    const method: unknown = this.method(key);
    return typeof method === 'function' ? callReal(method, this.self, args, context) : UNANSWERED;
  }
}
