import { isPlainData } from '../matching/classes.js';
import { Fingerprinter } from '../matching/equality/fingerprint.js';
import { getOrAdd } from '../matching/get-or-add.js';
import { valuesOf, type Arguments } from './call.js';
import { areWrittenAlike, lookAlike } from './call-pattern.js';
import { SCAN_LIMIT } from './pattern-index.js';

interface Row<Value> {
  readonly key: Arguments;
  readonly value: Value;
}

/** A map whose keys are lists of arguments. */
export class ArgumentTable<Value> {
  private readonly rows: Row<Value>[] = [];
  private index: Index<Value> | undefined = undefined;

  /** `sameKey` says when two lists are one key. By default, an instance leads to the same row after it has changed. */
  constructor(private readonly sameKey: 'writtenAlike' | 'lookAlike' = 'writtenAlike') {}

  values(): Value[] {
    return this.rows.map(({ value }) => value);
  }

  getOrAdd(key: Arguments, create: () => Value): Value {
    const isSameKey = this.sameKey === 'lookAlike' ? lookAlike : areWrittenAlike;
    const buckets = this.bucketsFor(key);
    for (const bucket of buckets) {
      for (const row of bucket) if (isSameKey(row.key, key)) return row.value;
    }
    const row = { key, value: create() };
    for (const bucket of buckets) if (bucket !== this.rows) bucket.push(row);
    this.rows.push(row);
    return row.value;
  }

  /** The lists in which a row with this key would be. */
  private bucketsFor(key: Arguments): Row<Value>[][] {
    if (this.rows.length <= SCAN_LIMIT) return [this.rows];
    if (!this.index) {
      this.index = new Index(this.sameKey === 'writtenAlike');
      for (const row of this.rows) for (const bucket of this.index.bucketsFor(row.key)) bucket.push(row);
    }
    return this.index.bucketsFor(key);
  }
}

/** Rows by the fingerprint, a hash, of their keys. */
class Index<Value> {
  private readonly buckets = new Map<number, Row<Value>[]>();
  private readonly firstFingerprints = new WeakMap<object, number>();

  constructor(private readonly followsInstances: boolean) {}

  /** An instance that has changed may still be the same key, so it is also filed under its first fingerprint. */
  bucketsFor(key: Arguments): Row<Value>[][] {
    const now = new Fingerprinter().ofList(valuesOf(key));
    const atFirst = key.snapshot?.holdsInstance ? this.firstFingerprintOf(key) : now;
    return (atFirst === now ? [now] : [atFirst, now]).map((each) => getOrAdd(this.buckets, each, () => []));
  }

  private firstFingerprintOf(key: Arguments): number {
    return new Fingerprinter((value, fingerprint) => {
      const followed = this.followsInstances && !isPlainData(value);
      const object = followed ? (key.snapshot?.originalOf(value) as object) : value;
      return getOrAdd(this.firstFingerprints, object, () => fingerprint);
    }).ofList(valuesOf(key));
  }
}
