import { Fingerprinter } from '../matching/fingerprint.js';
import { byOrder, valuesOf, type Arguments } from './call.js';
import type { CallSpec } from './call-spec.js';

export interface Indexed {
  readonly spec: CallSpec;
  readonly order: number;
}

/** Up to this many entries, trying each is quicker than a fingerprint. */
export const SCAN_LIMIT = 8;

const NONE: readonly never[] = [];

/** Stubs, actions or lines, among which those with plain arguments are found without a scan. */
export class SpecIndex<Entry extends Indexed> {
  readonly entries: Entry[] = [];
  private table: Table<Entry> | undefined = undefined;

  add(entry: Entry): void {
    this.entries.push(entry);
    this.table?.add(entry);
  }

  /** Every entry that could match, oldest first. */
  candidatesFor(call: Arguments): readonly Entry[] {
    return this.entries.length <= SCAN_LIMIT ? this.entries : this.lookUp(call);
  }

  private lookUp(call: Arguments): readonly Entry[] {
    this.table ??= new Table(this.entries);
    return this.table.candidatesFor(call) ?? this.entries;
  }
}

class Table<Entry extends Indexed> {
  private readonly plain = new Map<number, Entry[]>();
  private readonly general: Entry[] = [];
  /** The fingerprint that each expected object had. If it has another now, it still matches, but is filed elsewhere. */
  private readonly filedAs = new WeakMap<object, number>();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) this.add(entry);
  }

  add(entry: Entry): void {
    const { spec } = entry;
    const fingerprinter = new Fingerprinter((value, fingerprint) => {
      const original = spec.snapshot?.originalOf(value) ?? value;
      const earlier = this.filedAs.get(original) ?? fingerprint;
      this.filedAs.set(original, earlier === fingerprint ? fingerprint : NaN);
    });
    const fingerprint = fingerprinter.ofList(valuesOf(spec));
    const filed = spec.holdsMatcher || !fingerprinter.reliable ? this.general : this.plain.get(fingerprint);
    if (filed) filed.push(entry);
    else this.plain.set(fingerprint, [entry]);
  }

  /** Gives nothing where the fingerprint cannot be trusted. */
  candidatesFor(call: Arguments): readonly Entry[] | undefined {
    const fingerprinter: Fingerprinter = new Fingerprinter((value, fingerprint) => {
      const original = call.snapshot?.originalOf(value) ?? value;
      if ((this.filedAs.get(original) ?? fingerprint) !== fingerprint) fingerprinter.reliable = false;
    });
    const plain = this.plain.get(fingerprinter.ofList(valuesOf(call))) ?? NONE;
    if (!fingerprinter.reliable) return undefined;
    if (this.general.length === 0) return plain;
    return plain.length === 0 ? this.general : [...plain, ...this.general].sort(byOrder);
  }
}
