import { isObject } from '../brand.js';
import type { Matcher } from '../matchers/matcher.js';
import { Copier, FEW } from './copier.js';
import { FlatData, type Copies } from './flat-data.js';
import { findMatchers } from './matcher-search.js';

/** How many values are copied, and how many are searched for matchers where the copy stops short. */
export interface Budget {
  readonly copy: number;
  readonly search: number;
}

export const CALL_BUDGET: Budget = { copy: 1_000, search: 10_000 };
export const SEARCH_ONLY: Budget = { copy: 0, search: 10_000 };
export const EXPECTED_BUDGET: Budget = { copy: 100_000, search: 100_000 };

const NO_MATCHERS: readonly Matcher[] = [];

/** Values as they were at one moment. Taking one runs no getter and never throws. */
export class Snapshot {
  /** Present where the values are simple data. Their copies are then made only when they are asked for. */
  readonly flat: FlatData | undefined;
  readonly matchers = NO_MATCHERS;
  /** Nothing was kept by reference that could hold more data. */
  readonly isComplete: boolean = true;
  /** Whether a class instance may be among the values, or inside one of their matchers. */
  readonly holdsInstance: boolean = false;

  private copied: Copies | undefined = undefined;
  private originalByCopy: Map<unknown, object | undefined> | undefined = undefined;

  constructor(values: readonly unknown[], budget: Budget) {
    this.flat = FlatData.of(values, budget.copy);
    if (this.flat) return;
    const copier = (this.copied = new Copier(values, budget.copy));
    this.isComplete = copier.isComplete;
    this.matchers = copier.isComplete ? copier.matchers : findMatchers(values, budget.search);
    this.holdsInstance = copier.holdsInstance || this.matchers.some((matcher) => matcher.holdsInstance);
  }

  get values(): readonly unknown[] {
    return this.copies().values;
  }

  /** The object that `value` is a copy of; any other value is its own original. */
  originalOf(value: unknown): unknown {
    if (!isObject(value)) return value;
    const { copies, originals } = this.copies();
    if (copies.length <= FEW) return copies.includes(value) ? originals[copies.indexOf(value)] : value;
    this.originalByCopy ??= new Map(copies.map((copy, position) => [copy, originals[position]]));
    return this.originalByCopy.get(value) ?? value;
  }

  isIdenticalTo(other: Snapshot | undefined): boolean {
    return this.flat !== undefined && other?.flat !== undefined && this.flat.isIdenticalTo(other.flat);
  }

  /** Whether the two copied the very same object, which matches even if it changed in between. */
  sharesAnObjectWith(other: Snapshot): boolean {
    const others = other.copies().originals;
    return this.copies().originals.some((original) => others.includes(original));
  }

  private copies(): Copies {
    return (this.copied ??= (this.flat as FlatData).toCopies());
  }
}

export function snapshotOf(values: readonly unknown[], budget: Budget): Snapshot | undefined {
  return canChange(values) ? new Snapshot(values, budget) : undefined;
}

/** Primitives and functions cannot, so a list of only those needs no snapshot. */
export function canChange(values: readonly unknown[]): boolean {
  for (let index = 0; index < values.length; index++) {
    if (typeof values[index] === 'object' && values[index] !== null) return true;
  }
  return false;
}
