import { isObject } from '../brand.js';
import type { Matcher } from '../matchers/matcher.js';
import { Copier, FEW } from './copier.js';
import { FlatData, type Copies } from './flat-data.js';
import { findMatchers } from './matcher-search.js';

/** How much work one snapshot may take. */
interface Budget {
  /** How many fields and items are copied. */
  readonly values: number;
  /** How many bytes of buffers and typed arrays are copied. */
  readonly bytes: number;
  /** How many values are searched for matchers, where not all were copied. */
  readonly search: number;
}

export const CALL_BUDGET: Budget = { values: 1_000, bytes: 64 * 1024, search: 10_000 };
/** For `snapshotArguments: false`. */
export const SEARCH_ONLY: Budget = { values: 0, bytes: 0, search: 10_000 };
/** For the arguments of a stub, a check or a matcher. */
export const EXPECTED_BUDGET: Budget = { values: 100_000, bytes: 1024 * 1024, search: 100_000 };

const NO_MATCHERS: readonly Matcher[] = [];

/** Values as they were at one moment. Taking one runs no getter, setter or constructor, and never throws. */
export class Snapshot {
  /** Present where the values are simple data. Their copies are then made only when they are asked for. */
  readonly flat: FlatData | undefined;
  readonly matchers = NO_MATCHERS;
  /** False if an object that could hold more data was kept by reference. */
  readonly isComplete: boolean = true;
  /** Whether a class instance may be among the values, or inside one of their matchers. */
  readonly holdsInstance: boolean;

  private copied: Copies | undefined = undefined;
  private originalByCopy: WeakMap<object, object> | undefined = undefined;

  constructor(values: readonly unknown[], budget: Budget) {
    this.flat = FlatData.of(values, budget.values);
    this.holdsInstance = this.flat?.holdsInstance ?? false;
    if (this.flat) return;

    const copier = (this.copied = new Copier(values, budget.values, budget.bytes));
    this.isComplete = copier.isComplete;
    // A matcher deep inside an instance may only have been stored there by the test, and the search passes over it.
    const needsSearch = !copier.isComplete || (copier.holdsInstance && copier.matchers.length > 0);
    this.matchers = needsSearch ? findMatchers(values, budget.search) : copier.matchers;
    this.holdsInstance = copier.holdsInstance || this.matchers.some((matcher) => matcher.holdsInstance);
  }

  get values(): readonly unknown[] {
    return this.copies().values;
  }

  /** The objects that were copied. */
  get originals(): readonly object[] {
    return this.copies().originals;
  }

  /** The object that `value` is a copy of; any other value is its own original. */
  originalOf(value: unknown): unknown {
    if (!isObject(value)) return value;
    const { copies, originals } = this.copies();
    if (copies.length > FEW || this.originalByCopy) return this.originalsByCopy().get(value) ?? value;
    return copies.includes(value) ? originals[copies.indexOf(value)] : value;
  }

  /** Makes `originalOf` give `original` for a copy that was made later, for as long as that copy lives. */
  noteCopy(copy: object, original: object): void {
    this.originalsByCopy().set(copy, original);
  }

  isIdenticalTo(other: Snapshot | undefined): boolean {
    return this.flat !== undefined && other?.flat !== undefined && this.flat.isIdenticalTo(other.flat);
  }

  /** Whether the two copied the very same object, which matches even if it changed in between. */
  sharesAnObjectWith({ originals }: Snapshot): boolean {
    return this.originals.some((original) => originals.includes(original));
  }

  private copies(): Copies {
    return (this.copied ??= (this.flat as FlatData).toCopies());
  }

  private originalsByCopy(): WeakMap<object, object> {
    const { copies, originals } = this.copies();
    return (this.originalByCopy ??= new WeakMap(copies.map((copy, at) => [copy, originals[at] as object])));
  }
}

/** Primitives and functions cannot change, so a list of only those needs no snapshot. */
export function snapshotOf(values: readonly unknown[], budget: Budget): Snapshot | undefined {
  for (let index = 0; index < values.length; index++) {
    if (typeof values[index] === 'object' && values[index] !== null) return new Snapshot(values, budget);
  }
  return undefined;
}
