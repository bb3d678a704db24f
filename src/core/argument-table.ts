import { Fingerprinter } from '../matching/fingerprint.js';
import { valuesOf, type Arguments } from './call.js';
import { areWrittenAlike } from './call-spec.js';
import { SCAN_LIMIT } from './spec-index.js';

interface Row<Value> {
  readonly key: Arguments;
  readonly value: Value;
}

/** A map whose keys are lists of arguments, by how they were written. */
export class ArgumentTable<Value> {
  private readonly rows: Row<Value>[] = [];
  private byFingerprint: Map<number, Row<Value>[]> | undefined = undefined;

  values(): Value[] {
    return this.rows.map(({ value }) => value);
  }

  getOrAdd(key: Arguments, create: () => Value): Value {
    const candidates = this.candidatesFor(key);
    for (const row of candidates) {
      if (areWrittenAlike(row.key, key)) return row.value;
    }
    const row = { key, value: create() };
    candidates.push(row);
    if (candidates !== this.rows) this.rows.push(row);
    return row.value;
  }

  private candidatesFor(key: Arguments): Row<Value>[] {
    if (this.rows.length <= SCAN_LIMIT) return this.rows;
    if (!this.byFingerprint) {
      this.byFingerprint = new Map();
      for (const row of this.rows) this.candidatesFor(row.key).push(row);
    }
    const fingerprint = new Fingerprinter().ofList(valuesOf(key));
    let bucket = this.byFingerprint.get(fingerprint);
    if (!bucket) this.byFingerprint.set(fingerprint, (bucket = []));
    return bucket;
  }
}
