import type { Kind } from './kind.js';

/** A property, as its descriptor, so that holding one runs no getter. */
export interface Field {
  readonly value?: unknown;
  readonly get?: () => unknown;
}

/**
 * To list the named properties of a typed array or a boxed string is to list every index too, so long ones are skipped.
 */
const MAX_INDEXES = 1_000;

/** A Proxy can claim a chain of prototypes that has no end. */
export const MAX_PROTOTYPES = 100;

/** The properties that say where an error was made: `stack`, and in some engines `line`, `fileName` and the like. */
const PLACE_KEYS = new Set(Reflect.ownKeys(new Error()) as PropertyKey[]);

/** The keys under which `fieldOf` may find something. */
export function keysOf(value: object, kind: Kind): PropertyKey[] {
  switch (kind) {
    case 'error':
      return [...new Set(['name', 'message', ...Reflect.ownKeys(value)])];
    case 'url':
    case 'entries':
      return Object.keys(value); // A web API keeps its internals under symbols.
    case 'boxed':
    case 'bytes': {
      const { length = 0 } = value as Partial<ArrayLike<unknown>>;
      return length > MAX_INDEXES ? [] : Reflect.ownKeys(value).slice(length);
    }
    default:
      return Reflect.ownKeys(value);
  }
}

/** The property, if it counts for equality. One that holds `undefined` counts as absent. */
export function fieldOf(owner: object, key: PropertyKey, kind: Kind): Field | undefined {
  const field = kind === 'error' ? fieldOfError(owner, key) : Object.getOwnPropertyDescriptor(owner, key);
  if (!field || (field.value === undefined && !field.get)) return undefined;
  // A class may keep its state in properties that are not enumerable; on plain data those are a framework's notes.
  return field.enumerable || kind === 'instance' || kind === 'error' ? field : undefined;
}

function fieldOfError(error: object, key: PropertyKey): PropertyDescriptor | undefined {
  if (key === 'name' || key === 'message') return findProperty(error, key);
  if (key === 'stack') return undefined; // Even its descriptor would make V8 write it, which reads the message.
  const field = Object.getOwnPropertyDescriptor(error, key);
  return PLACE_KEYS.has(key) && !field?.enumerable ? undefined : field;
}

/** All the properties that count for equality. */
export function fieldsOf(value: object, kind: Kind): Map<PropertyKey, Field> {
  const fields = new Map<PropertyKey, Field>();
  for (const key of keysOf(value, kind)) {
    const field = fieldOf(value, key, kind);
    if (field) fields.set(key, field);
  }
  return fields;
}

/** The descriptor that reading `key` would use, own or inherited. It never throws. */
export function findProperty(owner: object, key: PropertyKey): PropertyDescriptor | undefined {
  try {
    let level: object | null = owner;
    for (let count = 0; level !== null && count < MAX_PROTOTYPES; count++) {
      const descriptor = Object.getOwnPropertyDescriptor(level, key);
      if (descriptor) return descriptor;
      level = Reflect.getPrototypeOf(level);
    }
  } catch {
    // A revoked or hostile Proxy.
  }
  return undefined;
}

/** Unlike an assignment, this is safe for the key `__proto__`. */
export function defineField(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, enumerable: true, writable: true, configurable: true });
}
