import { isObject } from './brand.js';
import { classOf } from './classes.js';
import { defineField } from './fields.js';
import { kindOf, type Kind } from './kind.js';
import { findMatchers } from './matcher-search.js';
import { matcherBehind, type Matcher } from './matcher.js';

export const MAX_DEPTH = 1_000;

/** How many values are copied, and how many are searched for matchers where the copy stops short. */
export interface Budget {
  readonly copy: number;
  readonly search: number;
}

export const CALL_BUDGET: Budget = { copy: 1_000, search: 10_000 };
export const SEARCH_ONLY: Budget = { copy: 0, search: 10_000 };
export const EXPECTED_BUDGET: Budget = { copy: 100_000, search: 100_000 };

/** Shared by the snapshots that met none, and never added to. */
const NO_MATCHERS: Matcher[] = [];

/** Up to this many objects, a scan finds one sooner than a Map does. */
const FEW = 32;

/** Values as they were at one moment. Taking one runs no getter and never throws. */
export class Snapshot {
  readonly values: readonly unknown[];
  /** The objects that were copied, and their copies, position by position. */
  readonly originals: object[] = [];
  readonly copies: object[] = [];
  matchers = NO_MATCHERS;
  /** Data that fast-deep-equal compares correctly. */
  simple = true;
  /** Nothing was kept by reference that could hold more data. */
  whole = true;

  private room: number;
  private copyByOriginal: Map<object, object> | undefined;
  private originalByCopy: Map<unknown, object | undefined> | undefined;

  constructor(values: readonly unknown[], budget: Budget) {
    this.room = budget.copy;
    const copied = values.slice();
    for (let index = 0; index < copied.length; index++) {
      if (typeof copied[index] === 'object') copied[index] = this.copy(copied[index], 0);
    }
    this.values = copied;
    this.copyByOriginal = undefined;
    if (!this.whole) this.matchers = findMatchers(values, budget.search);
  }

  /** The object that `value` is a copy of; any other value is its own original. */
  originalOf(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (this.copies.length <= FEW) {
      const position = this.copies.indexOf(value);
      return position < 0 ? value : this.originals[position];
    }
    this.originalByCopy ??= new Map(this.copies.map((copy, position) => [copy, this.originals[position]]));
    return this.originalByCopy.get(value) ?? value;
  }

  private copy(value: unknown, depth: number): unknown {
    if (typeof value !== 'object') {
      if (value === undefined || typeof value === 'function') this.simple = false;
      return value;
    }
    if (value === null) return value;

    const earlier = this.earlierCopyOf(value);
    if (earlier) {
      this.simple = false;
      return earlier;
    }
    const kind = kindOf(value);
    const copiedBefore = this.copies.length;
    try {
      return (depth < MAX_DEPTH ? this.copyObject(value, kind, depth + 1) : undefined) ?? this.keep(value, kind);
    } catch {
      this.forgetCopiesFrom(copiedBefore);
      return this.keep(value, kind);
    }
  }

  private copyObject(value: object, kind: Kind, depth: number): object | undefined {
    if (kind === 'plain') {
      const keys = Object.keys(value);
      if (!this.take(keys.length)) return undefined;
      const bare = Object.getPrototypeOf(value) === null;
      if (bare) this.simple = false;
      return this.copyFields(value, this.remember(value, bare ? (Object.create(null) as object) : {}), keys, depth);
    }
    if (kind !== 'array' && kind !== 'map' && kind !== 'set' && kind !== 'date') return undefined;
    if (!classOf(value).builtIn) return undefined;
    if (kind === 'array') return this.copyArray(value as unknown[], depth);

    this.simple = false;
    const copy =
      kind === 'map'
        ? this.copyMap(value as Map<unknown, unknown>, depth)
        : kind === 'set'
          ? this.copySet(value as Set<unknown>, depth)
          : this.copyDate(value as Date);
    return copy && this.copyFields(value, copy, Object.keys(value), depth);
  }

  private copyArray(array: unknown[], depth: number): object | undefined {
    const { length } = array;
    if (!this.take(length)) return undefined;
    const keys = Object.keys(array);
    // Indexes are listed first, so this rules out both holes and named properties.
    const dense = keys.length === length && (length === 0 || keys[length - 1] === String(length - 1));
    if (!dense) this.simple = false;
    return this.copyFields(array, this.remember(array, new Array<unknown>(length)), keys, depth);
  }

  private copyMap(map: Map<unknown, unknown>, depth: number): object | undefined {
    if (!this.take(map.size)) return undefined;
    const entries = Map.prototype.entries.call(map);
    const copy = this.remember(map, new Map<unknown, unknown>());
    for (const [key, item] of entries) copy.set(this.copy(key, depth), this.copy(item, depth));
    return copy;
  }

  private copySet(set: Set<unknown>, depth: number): object | undefined {
    if (!this.take(set.size)) return undefined;
    const items = Set.prototype.values.call(set);
    const copy = this.remember(set, new Set<unknown>());
    for (const item of items) copy.add(this.copy(item, depth));
    return copy;
  }

  private copyDate(date: Date): object | undefined {
    return this.take(1) ? this.remember(date, new Date(Date.prototype.getTime.call(date))) : undefined;
  }

  private copyFields(source: object, copy: object, keys: readonly string[], depth: number): object {
    for (const key of keys) this.copyField(source, copy, key, depth);
    for (const key of Object.getOwnPropertySymbols(source)) {
      this.simple = false;
      this.copyField(source, copy, key, depth);
    }
    return copy;
  }

  private copyField(source: object, copy: object, key: string | symbol, depth: number): void {
    const field = Object.getOwnPropertyDescriptor(source, key);
    if (!field?.enumerable) return;
    if (field.get) {
      this.simple = false;
      Object.defineProperty(copy, key, { enumerable: true, get: (): unknown => Reflect.get(source, key) });
    } else if (key === '__proto__' || key === 'constructor' || key === 'valueOf' || key === 'toString') {
      this.simple = false;
      defineField(copy, key, this.copy(field.value, depth));
    } else {
      (copy as Record<PropertyKey, unknown>)[key] = this.copy(field.value, depth);
    }
  }

  private keep(value: object, kind: Kind): object {
    this.simple = false;
    if (kind === 'matcher') this.noteMatcher(matcherBehind(value));
    else if (kind !== 'substitute' && kind !== 'hidden') this.whole = false;
    return value;
  }

  private noteMatcher(matcher: Matcher): void {
    if (this.matchers === NO_MATCHERS) this.matchers = [matcher];
    else this.matchers.push(matcher);
  }

  private take(count: number): boolean {
    if (this.room === 0 || count > this.room) return false;
    this.room -= count;
    return true;
  }

  private remember<Copy extends object>(original: object, copy: Copy): Copy {
    this.originals.push(original);
    this.copies.push(copy);
    this.copyByOriginal?.set(original, copy);
    return copy;
  }

  /** A copy that broke off halfway must not stand for its original where that is met again. */
  private forgetCopiesFrom(position: number): void {
    this.originals.length = this.copies.length = position;
    this.copyByOriginal = undefined;
  }

  private earlierCopyOf(value: object): object | undefined {
    if (this.originals.length <= FEW) {
      const position = this.originals.indexOf(value);
      return position < 0 ? undefined : this.copies[position];
    }
    this.copyByOriginal ??= new Map(this.originals.map((original, at) => [original, this.copies[at] as object]));
    return this.copyByOriginal.get(value);
  }
}

/** Primitives and functions cannot change, so a list of only those needs no snapshot. */
export function snapshotOf(values: readonly unknown[], budget: Budget): Snapshot | undefined {
  for (const value of values) {
    if (typeof value === 'object' && value !== null) return new Snapshot(values, budget);
  }
  return undefined;
}
