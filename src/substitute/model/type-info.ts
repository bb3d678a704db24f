import { ownValue } from '../../matching/classes.js';

/** `indexed` is a key that only an index signature allows, and `absent` one that the type is known not to have. */
export type MemberKind = 'method' | 'property' | 'indexed' | 'absent';

/** What is known of a substitute's type, from its class or its shape. */
export interface TypeInfo {
  readonly name: string | undefined;
  /** Whether the substitute is a function. */
  readonly callable: boolean;
  /** That of its class, if it was made for one. */
  readonly prototype: object | undefined;
  /** Gives nothing for a key that may be anything. */
  memberKindOf(key: PropertyKey): MemberKind | undefined;
  /** The type of a property, or of a call's result. */
  typeOf(key: PropertyKey, use: 'read' | 'call'): ValueTypeInfo | undefined;
}

/** What is known of the type of a property, or of a call's result. */
export interface ValueTypeInfo {
  /** For a placeholder that stands for a value of this type. */
  readonly typeInfo: TypeInfo | undefined;
  /** What the property or call gives while it is not configured. `self` is the substitute that it belongs to. */
  defaultValue(placeholder: () => unknown, self: object): unknown;
  /** Wraps the placeholder in a configured chain, where the type needs that: in a promise, for one. */
  readonly wrap?: (placeholder: object) => unknown;
}

export type Class = abstract new (...args: never[]) => unknown;

/** Fields and abstract members leave no trace in a class, so it never says that a key is absent. */
export function typeInfoOfClass(type: Class, shaped?: TypeInfo): TypeInfo {
  const prototype = type.prototype as object;
  const name = ownValue(type, 'name');
  return {
    name: (typeof name === 'string' && name) || shaped?.name,
    callable: false,
    prototype,
    memberKindOf(key) {
      const property = findDeclared(prototype, key);
      if (!property) return shaped?.memberKindOf(key);
      return typeof property.value === 'function' ? 'method' : 'property';
    },
    typeOf: (key, use) => shaped?.typeOf(key, use),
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
