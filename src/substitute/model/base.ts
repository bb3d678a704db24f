import { INVOCATION } from '../../core/operation.js';
import { UNANSWERED, type Context } from '../../core/stubs.js';
import { isObject } from '../../matching/brand.js';
import { classOf, ownValue } from '../../matching/classes.js';
import { findProperty } from '../../matching/fields.js';
import { orElse } from '../../matching/or-else.js';
import { callReal } from './construction.js';
import { stateOf } from './state.js';
import type { MemberKind } from './type-info.js';

const RETURNS_THIS = /(\breturn|=>|\bresolve\()\s*this\s*[;})\n]/;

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

  constructor(
    /** Where the values of its members are kept. Only for a partial substitute is that not `self`. */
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

  isItself(value: unknown): boolean {
    return value === this.self;
  }

  /**
   * Whether a method's promise may resolve with the base itself. To swap in the substitute, the promise has to be replaced by
   * one that settles a turn later, so that is done only where the method's source says `return this`.
   */
  promisesItself(key: PropertyKey, answer: unknown): answer is Promise<unknown> {
    if (!isObject(answer) || key === INVOCATION || this.self !== this.holder) return false;
    const source = (): string => Function.prototype.toString.call(this.replaced.get(key) ?? this.held(key));
    return orElse(false, () => classOf(answer).name === 'Promise' && RETURNS_THIS.test(source()));
  }

  keys(): (string | symbol)[] {
    return Reflect.ownKeys(this.self);
  }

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

  write(key: PropertyKey, value: unknown): boolean {
    if (!this.replaced.has(key) && this.memberKindOf(key) === 'method') this.replaced.set(key, this.held(key));
    return Reflect.set(this.holder, key, value, findProperty(this.holder, key)?.set ? this.self : this.holder);
  }

  remove(key: PropertyKey): boolean {
    return Reflect.deleteProperty(this.holder, key);
  }

  call(key: PropertyKey, args: readonly unknown[], context: Context): unknown {
    if (key === INVOCATION) return callReal(this.self, context, args, context);
    return callReal(this.method(key), this.self, args, context);
  }
}
