import { Fingerprinter } from '../matching/equality/fingerprint.js';
import { valuesOf, type Arguments } from './call.js';
import { areWrittenAlike } from './call-pattern.js';
import { SCAN_LIMIT } from './pattern-index.js';

interface Row<Value> {
  readonly key: Arguments;
  readonly value: Value;
}

/** A map whose keys are lists of arguments. Two lists are one key if they were written alike. */
export class ArgumentTable<Value> {
  private readonly rows: Row<Value>[] = [];
  private index: Index<Value> | undefined = undefined;

  values(): Value[] {
    return this.rows.map(({ value }) => value);
  }

  getOrAdd(key: Arguments, create: () => Value): Value {
    const buckets = this.bucketsFor(key);
    for (const bucket of buckets) {
      for (const row of bucket) if (areWrittenAlike(row.key, key)) return row.value;
    }
    const row = { key, value: create() };
    for (const bucket of buckets) if (bucket !== this.rows) bucket.push(row);
    this.rows.push(row);
    return row.value;
  }

  private bucketsFor(key: Arguments): Row<Value>[][] {
    if (this.rows.length <= SCAN_LIMIT) return [this.rows];
    if (!this.index) {
      this.index = new Index();
      for (const row of this.rows) for (const bucket of this.index.bucketsFor(row.key)) bucket.push(row);
    }
    return this.index.bucketsFor(key);
  }
}

class Index<Value> {
  private readonly buckets = new Map<number, Row<Value>[]>();
  private readonly firstFingerprints = new WeakMap<object, number>();

  /** An object that was not copied still equals itself after a change, so it is filed under its first fingerprint too. */
  bucketsFor(key: Arguments): Row<Value>[][] {
    const values = valuesOf(key);
    const now = new Fingerprinter().ofList(values);
    const atFirst = key.snapshot?.isComplete === false ? this.firstFingerprintOf(values) : now;
    return atFirst === now ? [this.bucket(now)] : [this.bucket(atFirst), this.bucket(now)];
  }

  private firstFingerprintOf(values: readonly unknown[]): number {
    return new Fingerprinter((value, fingerprint) => {
      if (!this.firstFingerprints.has(value)) this.firstFingerprints.set(value, fingerprint);
      return this.firstFingerprints.get(value);
    }).ofList(values);
  }

  private bucket(fingerprint: number): Row<Value>[] {
    let bucket = this.buckets.get(fingerprint);
    if (!bucket) this.buckets.set(fingerprint, (bucket = []));
    return bucket;
  }
}
