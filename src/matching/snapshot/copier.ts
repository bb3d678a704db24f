import { classOf } from '../classes.js';
import { defineField } from '../fields.js';
import { kindOf, type Kind } from '../kind.js';
import { matcherBehind, type Matcher } from '../matchers/matcher.js';
import type { Copies } from './flat-data.js';

export const MAX_DEPTH = 1_000;

/** Up to this many objects, a scan finds one sooner than a Map does. */
export const FEW = 32;

/** Copies plain objects, arrays, Maps, Sets and Dates while there is budgetLeft, and keeps all else by reference. */
export class Copier implements Copies {
  readonly values: readonly unknown[];
  readonly originals: object[] = [];
  readonly copies: object[] = [];
  readonly matchers: Matcher[] = [];
  /** Nothing was kept by reference that could hold more data. */
  isComplete = true;
  holdsInstance = false;
  private copyByOriginal: Map<object, object> | undefined;

  constructor(
    values: readonly unknown[],
    private budgetLeft: number,
  ) {
    this.values = values.map((value) => this.copy(value, 0));
    this.copyByOriginal = undefined;
  }

  private copy(value: unknown, depth: number): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const earlier = this.earlierCopyOf(value);
    if (earlier) return earlier;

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
      return this.copyFields(value, this.remember(value, bare ? (Object.create(null) as object) : {}), keys, depth);
    }
    if (kind !== 'array' && kind !== 'map' && kind !== 'set' && kind !== 'date') return undefined;
    if (!classOf(value).builtIn) return undefined;
    if (kind === 'array') return this.copyArray(value as unknown[], depth);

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
    return this.copyFields(array, this.remember(array, new Array<unknown>(length)), Object.keys(array), depth);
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
    for (const key of Object.getOwnPropertySymbols(source)) this.copyField(source, copy, key, depth);
    return copy;
  }

  private copyField(source: object, copy: object, key: string | symbol, depth: number): void {
    const field = Object.getOwnPropertyDescriptor(source, key);
    if (!field?.enumerable) return;
    if (field.get) {
      Object.defineProperty(copy, key, { enumerable: true, get: (): unknown => Reflect.get(source, key) });
    } else if (key in Object.prototype) {
      defineField(copy, key, this.copy(field.value, depth));
    } else {
      (copy as Record<PropertyKey, unknown>)[key] = this.copy(field.value, depth);
    }
  }

  private keep(value: object, kind: Kind): object {
    if (kind === 'matcher') this.matchers.push(matcherBehind(value));
    else if (kind !== 'substitute' && kind !== 'opaque') this.isComplete = false;
    if (kind !== 'matcher' && kind !== 'substitute') this.holdsInstance = true;
    return value;
  }

  private take(count: number): boolean {
    if (this.budgetLeft === 0 || count > this.budgetLeft) return false;
    this.budgetLeft -= count;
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
