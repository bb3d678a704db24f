import { VUE_RAW } from '../../tools/vue.js';
import { BRAND, type Branded } from '../brand.js';
import { classOf, ownValue } from '../classes.js';
import { defineField } from '../fields.js';

// Most arguments are simple data: plain objects, instances and dense arrays, with primitives and ordinary fields alone.
// Writing those down in one flat list is quicker than copying them, and two such lists are compared in one loop.
// An object is written as its prototype, its count of fields, and then the fields. So `[{ id: 7, tags: ['a'] }]` becomes
// `[Object.prototype, 2, 'id', 7, 'tags', Array.prototype, 1, 'a']`. Only a prototype is an object in that list.

/** A cycle ends here, and is left to the copier. */
const MAX_LEVELS = 32;

/** What was copied of some values. */
export interface Copies {
  readonly values: readonly unknown[];
  /** The objects that were copied, and their copies, position by position. */
  readonly originals: readonly object[];
  readonly copies: readonly object[];
}

export class FlatData {
  /** Without an instance, it is data that fast-deep-equal compares as we do. */
  holdsInstance = false;
  /** Whether the class of one of those instances has an `equals` method. */
  hasEqualsMethod = false;
  private readonly tokens: unknown[] = [];
  private readonly originals: object[] = [];

  private constructor(private valuesLeft: number) {}

  /** Gives nothing unless all is simple, and there are at most `limit` values. It runs no getter and never throws. */
  static of(values: readonly unknown[], limit: number): FlatData | undefined {
    const data = new FlatData(limit);
    try {
      for (let index = 0; index < values.length; index++) if (!data.write(values[index], 0)) return undefined;
      return data;
    } catch {
      return undefined;
    }
  }

  /** Equal data can still differ here, as by the order of its keys. */
  isIdenticalTo(other: FlatData): boolean {
    const { tokens } = this;
    if (tokens.length !== other.tokens.length) return false;
    for (let index = 0; index < tokens.length; index++) if (tokens[index] !== other.tokens[index]) return false;
    return true;
  }

  /** Whether each object here is of the same class as the one in its position there. */
  hasSameClassesAs(other: FlatData): boolean {
    return this.tokens.every((token, at) => typeof token !== 'object' || token === null || token === other.tokens[at]);
  }

  /** An object that was met twice gets one copy. */
  toCopies(): Copies {
    const { tokens } = this;
    const copyByOriginal = new Map<object, object>();
    let position = 0;
    let objectsRead = 0;
    const read = (): unknown => {
      const token = tokens[position++];
      if (typeof token !== 'object' || token === null) return token;
      const original = this.originals[objectsRead++] as object;
      const isArray = token === Array.prototype;
      const copy = (isArray ? [] : Object.create(token)) as Record<string | number, unknown>;
      const count = tokens[position++] as number;
      for (let index = 0; index < count; index++) {
        const key = isArray ? index : (tokens[position++] as string);
        // A class may have a setter of that name.
        if (isArray || token === Object.prototype) copy[key] = read();
        else defineField(copy, key, read());
      }
      if (!copyByOriginal.has(original)) copyByOriginal.set(original, copy);
      return copyByOriginal.get(original);
    };
    const values: unknown[] = [];
    while (position < tokens.length) values.push(read());
    return { values, originals: [...copyByOriginal.keys()], copies: [...copyByOriginal.values()] };
  }

  private write(value: unknown, level: number): boolean {
    if (typeof value !== 'object' || value === null) {
      this.tokens.push(value);
      return value !== undefined && typeof value !== 'function';
    }
    if (level === MAX_LEVELS || !isUnbranded(value)) return false;
    const prototype = Object.getPrototypeOf(value) as object;
    this.originals.push(value);
    const written =
      prototype === Object.prototype
        ? this.writeFields(value, prototype, Object.keys(value), level + 1)
        : prototype === Array.prototype
          ? this.writeArray(value as unknown[], level + 1)
          : this.writeInstance(value, prototype, level + 1);
    return written && Object.getOwnPropertySymbols(value).length === 0;
  }

  private writeInstance(instance: object, prototype: object, level: number): boolean {
    const { kind, hasEquals } = classOf(instance);
    if (kind !== 'instance') return false;
    this.holdsInstance = true;
    this.hasEqualsMethod ||= hasEquals;
    const keys = Object.getOwnPropertyNames(instance);
    // One with no field may hide its state behind getters.
    return keys.length > 0 && this.writeFields(instance, prototype, keys, level);
  }

  private writeFields(object: object, prototype: object, keys: readonly string[], level: number): boolean {
    if (!this.open(prototype, keys.length)) return false;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      if (key === '__proto__' || key === 'constructor' || key === 'valueOf' || key === 'toString') return false;
      this.tokens.push(key);
      const field = Object.getOwnPropertyDescriptor(object, key);
      // A getter has no value here, and `undefined` is not simple.
      if (!field?.enumerable || !this.write(field.value, level)) return false;
    }
    return true;
  }

  private writeArray(array: unknown[], level: number): boolean {
    // Copying an instance must have no side effect, and MobX's arrays note whoever reads them other than by descriptor.
    const length = this.holdsInstance ? (ownValue(array, 'length') as number) : array.length;
    if (!this.open(Array.prototype, length)) return false;
    for (let index = 0; index < length; index++) {
      if (!this.write(this.holdsInstance ? ownValue(array, index) : elementOf(array, index), level)) return false;
    }
    // No hole got this far, so any further key is a named property.
    return Object.keys(array).length === length;
  }

  private open(prototype: object, count: number): boolean {
    if (this.valuesLeft === 0 || count > this.valuesLeft) return false;
    this.valuesLeft -= count;
    this.tokens.push(prototype, count);
    return true;
  }
}

const getterOf = (Object.prototype as unknown as { __lookupGetter__(index: number): unknown }).__lookupGetter__;

/** Gives nothing for a getter. This is three times as quick as a descriptor. */
function elementOf(array: unknown[], index: number): unknown {
  return getterOf.call(array, index) ? undefined : array[index];
}

/** Neither a substitute, nor a matcher of ours or of a runner, nor one of Vue's Proxies. */
function isUnbranded(value: Branded & { $$typeof?: unknown; [VUE_RAW]?: unknown }): boolean {
  return value[BRAND] === undefined && value.$$typeof === undefined && value[VUE_RAW] === undefined;
}
