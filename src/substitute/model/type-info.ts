import { ownValue } from '../../matching/classes.js';
import type { Class } from '../../matching/functions.js';

/** `indexed` is a key that only an index signature allows, and `absent` one that the type is known not to have. */
export type MemberKind = 'method' | 'property' | 'indexed' | 'absent';

/** What is known of a substitute's type, from its class or its shape. */
export interface TypeInfo {
  readonly name: string | undefined;
  /** Whether the substitute is a function. */
  readonly callable: boolean;
  /** Whether it is a stream that a library such as RxJS can subscribe to. */
  readonly observable: boolean;
  /** The prototype of its class, if the substitute was made for one. */
  readonly prototype: object | undefined;
  /** Gives nothing for a key that may be anything. */
  memberKindOf(key: PropertyKey): MemberKind | undefined;
  /** The type of a property, or of a call's result. */
  typeOf(key: PropertyKey, use: 'read' | 'call'): ValueTypeInfo | undefined;
  /** The most arguments that a call of this member takes. Gives nothing if there is no limit, or none is known. */
  arityOf(key: PropertyKey): number | undefined;
  /**
   * A number for the interface or class that first declares this member. A substitute and its placeholders have the
   * same number for a member that their types share. Gives nothing for a member that no shape lists.
   */
  declarerOf(key: PropertyKey): number | undefined;
}

/** What is known of the type of a property, or of a call's result. */
export interface ValueTypeInfo {
  /** For a placeholder that stands for a value of this type. */
  readonly typeInfo: TypeInfo | undefined;
  /** What the property or call gives while it is not configured. `self` is the substitute that it belongs to. */
  defaultValue(placeholder: () => unknown, self: object, args?: readonly unknown[]): unknown;
  /** Whether the type is a promise, as the result of an async method is. */
  readonly isPromise?: boolean;
  /** Wraps the placeholder in a configured chain, where the type needs that: in a promise, for one. */
  readonly wrap?: (placeholder: object) => unknown;
}

/** Fields and abstract members leave no trace in a class. For those it asks `shaped`, the compiler's type info, if any. */
export function typeInfoOfClass(type: Class, shaped?: TypeInfo): TypeInfo {
  const prototype = type.prototype as object;
  const name = ownValue(type, 'name');
  return {
    name: (typeof name === 'string' && name) || shaped?.name,
    callable: false,
    observable: shaped?.observable ?? false,
    prototype,
    memberKindOf(key) {
      const property = findDeclared(prototype, key);
      if (!property) return shaped?.memberKindOf(key);
      return typeof property.value === 'function' ? 'method' : 'property';
    },
    typeOf: (key, use) => shaped?.typeOf(key, use),
    arityOf: (key) => shaped?.arityOf(key),
    declarerOf: (key) => shaped?.declarerOf(key),
  };
}

/** The descriptor of a member, unless it is only what every object has. */
function findDeclared(prototype: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let level: object | null = prototype; level && !isRoot(level); level = Reflect.getPrototypeOf(level)) {
    if (Object.hasOwn(level, key)) return Object.getOwnPropertyDescriptor(level, key);
  }
  return undefined;
}

/** `Object.prototype`, of any realm. */
function isRoot(level: object): boolean {
  return Reflect.getPrototypeOf(level) === null && Object.hasOwn(level, 'hasOwnProperty');
}
