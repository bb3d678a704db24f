import { ownValue } from '../matching/classes.js';

/** `indexed` is a key that only an index signature allows. */
export type Role = 'method' | 'property' | 'indexed' | 'absent';

/** What is known of a substitute's type, from its class or its shape. */
export interface Outline {
  readonly name: string | undefined;
  readonly callable: boolean;
  readonly prototype: object | undefined;
  roleOf(key: PropertyKey): Role | undefined;
  /** The type of a property, or of a call's result. */
  typeOf(key: PropertyKey, access: 'read' | 'call'): KnownType | undefined;
}

export interface KnownType {
  /** For a placeholder that stands for a value of this type. */
  readonly outline: Outline | undefined;
  /** What is unconfigured gives this. `self` is the substitute that was asked. */
  defaultValue(placeholder: () => unknown, self: object): unknown;
  /** What stands for a value of this type in a configured chain, where that is not the placeholder itself. */
  readonly around?: (placeholder: object) => unknown;
}

export type Class = abstract new (...args: never[]) => unknown;

/** Fields and abstract members leave no trace in a class, so it never says that a key is absent. */
export function outlineOfClass(type: Class, shaped?: Outline): Outline {
  const prototype = type.prototype as object;
  const name = ownValue(type, 'name');
  return {
    name: (typeof name === 'string' && name) || shaped?.name,
    callable: false,
    prototype,
    roleOf(key) {
      const property = findDeclared(prototype, key);
      if (!property) return shaped?.roleOf(key);
      return typeof property.value === 'function' ? 'method' : 'property';
    },
    typeOf: (key, access) => shaped?.typeOf(key, access),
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
