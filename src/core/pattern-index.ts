import { Fingerprinter } from '../matching/equality/fingerprint.js';
import { byOrder, valuesOf, type Arguments } from './call.js';
import type { CallPattern } from './call-pattern.js';

/** Anything that is found by its call pattern. */
export interface Indexed {
  readonly pattern: CallPattern;
  /** Newer entries have a higher one. */
  readonly order: number;
}

/** Up to this many entries, trying each is quicker than hashing the arguments. */
export const SCAN_LIMIT = 8;

const NONE: readonly never[] = [];

/**
 * A list of stubs, actions or lines of a block. Once it is long, those without a matcher are found by a fingerprint, a
 * hash.
 */
export class PatternIndex<Entry extends Indexed> {
  readonly entries: Entry[] = [];
  private table: Table<Entry> | undefined = undefined;

  add(entry: Entry): void {
    this.entries.push(entry);
    this.table?.add(entry);
  }

  /** A new index of some of the entries, or nothing if none is left. */
  only(isKept: (entry: Entry) => boolean): PatternIndex<Entry> | undefined {
    const kept = new PatternIndex<Entry>();
    for (const entry of this.entries) if (isKept(entry)) kept.add(entry);
    return kept.entries.length > 0 ? kept : undefined;
  }

  /** Every entry that could match, oldest first. */
  candidatesFor(call: Arguments): readonly Entry[] {
    if (this.entries.length <= SCAN_LIMIT || call.declared) return this.entries;
    this.table ??= new Table(this.entries);
    return this.table.candidatesFor(call) ?? this.entries;
  }
}

/** The entries by fingerprint. */
class Table<Entry extends Indexed> {
  /** Entries by the fingerprint of their arguments. Equal arguments have the same fingerprint. */
  private readonly byFingerprint = new Map<number, Entry[]>();
  /** Entries that could match any fingerprint, such as those with a matcher. */
  private readonly general: Entry[] = [];
  /**
   * The fingerprint that each object in a pattern had, or `NaN` if it had several. After `save(order).returns(1)`,
   * `save(order)` matches even if `order` has changed, and its new fingerprint would not lead to that stub.
   */
  private readonly filedAs = new WeakMap<object, number>();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) this.add(entry);
  }

  add(entry: Entry): void {
    const { pattern } = entry;
    const fingerprinter = new Fingerprinter((value, fingerprint) => {
      const original = pattern.snapshot?.originalOf(value) ?? value;
      const earlier = this.filedAs.get(original) ?? fingerprint;
      this.filedAs.set(original, earlier === fingerprint ? fingerprint : NaN);
    });
    const fingerprint = fingerprinter.ofList(valuesOf(pattern));
    const filed = pattern.holdsMatcher || !fingerprinter.reliable ? this.general : this.byFingerprint.get(fingerprint);
    if (filed) filed.push(entry);
    else this.byFingerprint.set(fingerprint, [entry]);
  }

  /** Gives nothing if the fingerprint may not lead to every entry that matches. All must be tried then. */
  candidatesFor(call: Arguments): readonly Entry[] | undefined {
    const fingerprinter: Fingerprinter = new Fingerprinter((value, fingerprint) => {
      const original = call.snapshot?.originalOf(value) ?? value;
      if ((this.filedAs.get(original) ?? fingerprint) !== fingerprint) fingerprinter.reliable = false;
    });
    const plain = this.byFingerprint.get(fingerprinter.ofList(valuesOf(call))) ?? NONE;
    if (!fingerprinter.reliable) return undefined;
    if (this.general.length === 0) return plain;
    return plain.length === 0 ? this.general : [...plain, ...this.general].sort(byOrder);
  }
}
