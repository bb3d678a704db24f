import { isVueRef, withoutVueProxy } from '../../tools/vue.js';
import { classOf, ownValue } from '../classes.js';
import { defineField, findProperty, keysOf } from '../fields.js';
import type { Kind } from '../kind.js';
import { bytesOf, copyOfBytes } from './bytes.js';

/** What one object holds, one level deep. Copying it, and telling whether it has changed, both start from this. */
export interface Contents {
  readonly kind: Kind;
  readonly prototype: object | null;
  /** The object that was read. */
  readonly source: object;
  /** What a built-in holds beside its items: an array's length, a Date's time or a URL's text. */
  readonly scalar?: number | string;
  /** A Set's members, or the keys and values of entries in turn. */
  readonly items?: readonly unknown[];
  /** A live view of a buffer's bytes. */
  readonly bytes?: Uint8Array;
  readonly fields: readonly OwnField[];
  /** How much of a budget it takes. */
  readonly size: number;
}

interface OwnField {
  readonly key: string | symbol;
  readonly value: unknown;
  readonly enumerable: boolean;
  /** It has no `value` then, and a copy asks the original each time. */
  readonly isGetter: boolean;
}

type Entries = Iterable<[string, unknown]> & { append(key: unknown, value: unknown): void };

/**
 * Gives nothing for an object that cannot be copied, or that holds more than `limit` values. It goes by descriptors and
 * by the platform's own methods, so it runs none of the object's code. It throws where a Proxy does.
 */
export function contentsOf(source: object, kind: Kind, limit = Infinity): Contents | undefined {
  const target = withoutVueProxy(source);
  const held = heldBy(target, kind, limit);
  if (!held || (held.size ?? 0) > limit) return undefined;
  const keys = fieldKeysOf(target, kind);
  const size = held.size ?? keys.length;
  if (size > limit) return undefined;

  // On plain data, what is not enumerable is a framework's note. A class may keep its state there.
  const keepsAll = kind === 'error' || !classOf(target).builtIn;
  const fields: OwnField[] = [];
  for (const key of keys) {
    // Even the descriptor of `stack` would make V8 write the text, which is slow and reads the message.
    const field = kind === 'error' && key === 'stack' ? STACK : Object.getOwnPropertyDescriptor(target, key);
    if (!field || (!field.enumerable && !keepsAll)) continue;
    const isGetter = field.get !== undefined || (target !== source && isVueRef(field.value));
    fields.push({ key, value: isGetter ? undefined : field.value, enumerable: field.enumerable === true, isGetter });
  }
  const { scalar, items, bytes } = held;
  return { kind, prototype: Reflect.getPrototypeOf(target), source, scalar, items, bytes, fields, size };
}

const STACK: PropertyDescriptor = { enumerable: false, get: () => undefined };

function heldBy(value: object, kind: Kind, limit: number): Partial<Contents> | undefined {
  switch (kind) {
    case 'plain':
    case 'instance':
      return {};
    case 'error':
      // A DOMException keeps its message out of reach.
      return Object.hasOwn(value, 'message') || !findProperty(value, 'message')?.get ? {} : undefined;
    case 'array': {
      const length = ownValue(value, 'length') as number;
      return Array.isArray(value) ? { scalar: length, size: length } : undefined;
    }
    case 'map': {
      const size = Reflect.get(Map.prototype, 'size', value);
      return size > limit ? undefined : { items: [...Map.prototype.entries.call(value)].flat(), size };
    }
    case 'set': {
      const size = Reflect.get(Set.prototype, 'size', value);
      return size > limit ? undefined : { items: [...Set.prototype.values.call(value)], size };
    }
    case 'date':
      return { scalar: Date.prototype.getTime.call(value), size: 1 };
    case 'bytes':
      return { bytes: bytesOf(value), size: 1 };
    // Only its constructor can make one of these two, and that of a subclass is the user's code.
    case 'url':
      return classOf(value).builtIn ? { scalar: (value as URL).href, size: 1 } : undefined;
    case 'entries': {
      const entries = classOf(value).builtIn ? [...(value as Entries)] : undefined;
      return entries && { items: entries.flat(), size: entries.length };
    }
    default:
      return undefined;
  }
}

function fieldKeysOf(value: object, kind: Kind): (string | symbol)[] {
  if (kind === 'array') return Reflect.ownKeys(value).filter((key) => key !== 'length');
  return kind === 'error' ? Reflect.ownKeys(value) : (keysOf(value, kind) as (string | symbol)[]);
}

/** An object of the same class, with no items or fields yet. No constructor of the user's runs. */
export function emptyCopyOf(contents: Contents): object {
  const { prototype } = contents;
  const empty = emptyBuiltIn(contents) ?? (Object.create(prototype) as object);
  if (Reflect.getPrototypeOf(empty) !== prototype) Reflect.setPrototypeOf(empty, prototype);
  return empty;
}

function emptyBuiltIn({ kind, prototype, source, scalar, bytes }: Contents): object | undefined {
  switch (kind) {
    case 'array':
      return new Array<unknown>(scalar as number);
    case 'map':
      return new Map();
    case 'set':
      return new Set();
    case 'date':
      return new Date(scalar as number);
    case 'error': {
      // A real error, since runners tell one by more than its prototype. The place where we made it is of no use.
      const error = new Error();
      for (const key of Reflect.ownKeys(error)) Reflect.deleteProperty(error, key);
      return error;
    }
    case 'bytes':
      return copyOfBytes(source, bytes as Uint8Array);
    case 'url':
    case 'entries':
      return new (ownValue(prototype as object, 'constructor') as new (text: unknown) => object)(scalar);
    default:
      return undefined;
  }
}

/** Puts the items and the fields into an empty copy. `replace` gives what the copy is to hold in place of each value. */
export function fill(copy: object, contents: Contents, replace: (value: unknown) => unknown): void {
  const { kind, source, items = [] } = contents;
  if (kind === 'set') for (const item of items) Set.prototype.add.call(copy, replace(item));
  for (let at = 0; kind !== 'set' && at < items.length; at += 2) {
    if (kind === 'map') Map.prototype.set.call(copy, replace(items[at]), replace(items[at + 1]));
    else (copy as Entries).append(items[at], items[at + 1]);
  }

  const isPlainData = contents.prototype === Object.prototype || contents.prototype === Array.prototype;
  for (const { key, value, enumerable, isGetter } of contents.fields) {
    if (isGetter) {
      Object.defineProperty(copy, key, { enumerable, get: (): unknown => Reflect.get(source, key) });
    } else if (!enumerable) {
      // Under such a symbol, a framework such as MobX keeps its books, which lead to the rest of the program.
      const kept = typeof key === 'symbol' ? value : replace(value);
      Object.defineProperty(copy, key, { value: kept, writable: true, configurable: true });
    } else if (isPlainData && !(key in Object.prototype)) {
      (copy as Record<PropertyKey, unknown>)[key] = replace(value);
    } else {
      defineField(copy, key, replace(value)); // An assignment could run a setter.
    }
  }
}
