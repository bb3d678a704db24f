import { BRAND, type Branded } from '../brand.js';

// Most arguments are simple data: plain objects and dense arrays of primitives, which fast-deep-equal compares rightly.
// Writing those down in one flat list is quicker than copying them, and two such lists are compared in one loop.
// `[{ id: 7, tags: ['a'] }]` becomes `[Object, 2, 'id', 7, 'tags', Array, 1, 'a']`. Simple data holds no function, so
// neither marker can be a value.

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
  private readonly tokens: unknown[] = [];
  private readonly originals: object[] = [];

  private constructor(private budgetLeft: number) {}

  /** Gives nothing unless all the values are simple, and fit in `budgetLeft`. It runs no getter and never throws. */
  static of(values: readonly unknown[], budgetLeft: number): FlatData | undefined {
    const data = new FlatData(budgetLeft);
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

  /** An object that was met twice gets one copy. */
  toCopies(): Copies {
    const { tokens } = this;
    const copyByOriginal = new Map<object, object>();
    let position = 0;
    let objectsRead = 0;
    const read = (): unknown => {
      const token = tokens[position++];
      if (token !== Object && token !== Array) return token;
      const original = this.originals[objectsRead++] as object;
      const copy = (token === Array ? [] : {}) as Record<string, unknown>;
      const count = tokens[position++] as number;
      for (let index = 0; index < count; index++) {
        const key = token === Array ? index : (tokens[position++] as string);
        copy[key] = read();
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
    const prototype: unknown = Object.getPrototypeOf(value);
    this.originals.push(value);
    const written =
      prototype === Object.prototype
        ? this.writeObject(value, level + 1)
        : prototype === Array.prototype && this.writeArray(value as unknown[], level + 1);
    return written && Object.getOwnPropertySymbols(value).length === 0;
  }

  private writeObject(object: object, level: number): boolean {
    const keys = Object.keys(object);
    if (!this.open(Object, keys.length)) return false;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      if (key === '__proto__' || key === 'constructor' || key === 'valueOf' || key === 'toString') return false;
      this.tokens.push(key);
      // A getter has no value here, and `undefined` is not simple.
      if (!this.write(Object.getOwnPropertyDescriptor(object, key)?.value, level)) return false;
    }
    return true;
  }

  private writeArray(array: unknown[], level: number): boolean {
    const { length } = array;
    if (!this.open(Array, length)) return false;
    for (let index = 0; index < length; index++) {
      if (getterOf.call(array, index) || !this.write(array[index], level)) return false;
    }
    // No hole got this far, so any further key is a named property.
    return Object.keys(array).length === length;
  }

  private open(marker: unknown, count: number): boolean {
    if (this.budgetLeft === 0 || count > this.budgetLeft) return false;
    this.budgetLeft -= count;
    this.tokens.push(marker, count);
    return true;
  }
}

/** For an index, this is three times as quick as a descriptor. */
const getterOf = (Object.prototype as unknown as { __lookupGetter__(index: number): unknown }).__lookupGetter__;

/** Neither a substitute nor a matcher, of ours or of another library. */
function isUnbranded(value: Branded & { $$typeof?: unknown }): boolean {
  return value[BRAND] === undefined && value.$$typeof === undefined;
}
