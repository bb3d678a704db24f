import { INVOCATION } from '../core/member.js';
import { UNANSWERED } from '../core/router.js';
import type { Context } from '../core/stub.js';
import { isObject } from '../matching/brand.js';
import { classOf, ownValue } from '../matching/classes.js';
import { findProperty } from '../matching/fields.js';
import { orElse } from '../messages/or-else.js';
import { callReal } from './construction.js';
import type { Role } from './outline.js';
import { stateOf } from './state.js';

const RETURNS_THIS = /(\breturn|=>|\bresolve\()\s*this\s*[;})\n]/;

export function forwarding(target: object): Real {
  const name = typeof target === 'function' ? ownValue(target, 'name') : classOf(target).name;
  const isTelling = typeof name === 'string' && name !== '' && name !== 'Object';
  return new Real(target, target, Reflect.getPrototypeOf(target), isTelling ? name : undefined);
}

/** The real thing behind a partial or forwarding substitute. */
export class Real {
  /** The methods that assignments replaced. A wrapper that took their place may still call them. */
  protected readonly replaced = new Map<PropertyKey, unknown>();

  constructor(
    /** Where its members are kept. */
    protected readonly holder: object,
    /** What they run on. */
    protected readonly self: object,
    readonly prototype: object | null,
    readonly name: string | undefined,
  ) {}

  get callable(): boolean {
    return typeof this.self === 'function';
  }

  /** Nothing where a member may exist in the type alone. */
  roleOf(key: PropertyKey): Role | undefined {
    if (key === INVOCATION) return this.callable ? 'method' : 'absent';
    if (this.replaced.has(key)) return 'method';
    const held = this.held(key);
    if (typeof held === 'function' && (!stateOf(held) || stateOf(this.holder))) return 'method';
    return held !== undefined || key in this.holder ? 'property' : 'absent';
  }

  /** Whether the key is out of our reach. */
  isFixed(key: PropertyKey): boolean {
    return this.self !== this.holder && Object.hasOwn(this.self, key) && !Object.hasOwn(this.holder, key);
  }

  isItself(value: unknown): boolean {
    return value === this.self;
  }

  /**
   * Whether a method's promise may give the real thing. The source decides, since a promise that replaces it has another
   * identity and settles a turn later.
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
    if (!this.replaced.has(key) && this.roleOf(key) === 'method') this.replaced.set(key, this.held(key));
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
