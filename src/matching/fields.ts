import type { Kind } from './kind.js';

/** An own property, as its descriptor, so that holding one runs no getter. */
export interface Field {
  readonly value?: unknown;
  readonly get?: () => unknown;
}

/** The own properties that count for equality. One that holds `undefined` is as good as absent. */
export function fieldsOf(value: object, kind: Kind): Map<PropertyKey, Field> {
  const fields = new Map<PropertyKey, Field>();
  // A class may keep its state in properties that are not enumerable; on plain data those are a framework's notes.
  const countsAll = kind === 'instance' || kind === 'error';
  for (const key of Reflect.ownKeys(value)) {
    if (kind === 'error' && (key === 'stack' || key === 'message' || key === 'name')) continue;
    const field = Object.getOwnPropertyDescriptor(value, key);
    if (field && (countsAll || field.enumerable) && (field.value !== undefined || field.get)) fields.set(key, field);
  }
  return fields;
}

/** The descriptor that reading `key` would use, own or inherited. */
export function findProperty(owner: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let level: object | null = owner; level !== null; level = Reflect.getPrototypeOf(level)) {
    const descriptor = Object.getOwnPropertyDescriptor(level, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** Unlike an assignment, this is safe for the key `__proto__`. */
export function defineField(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, enumerable: true, writable: true, configurable: true });
}
