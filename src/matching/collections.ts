import { isObject } from './brand.js';
import type { Comparison } from './comparison.js';
import { ABSENT, type PathStep } from './difference.js';
import { Fingerprinter } from './fingerprint.js';

type Compare = (expected: unknown, actual: unknown, comparison: Comparison) => boolean;

/** A Map's entry, or a Set's member as a key with no value. */
type Entry = readonly [key: unknown, value: unknown];

export function compareSets(
  expected: Set<unknown>,
  actual: Set<unknown>,
  comparison: Comparison,
  compare: Compare,
): boolean {
  const onlyIn = (set: Set<unknown>, other: Set<unknown>): Entry[] =>
    [...set].filter((member) => !other.has(member)).map((member) => [member, undefined]);
  if (expected.size !== actual.size && !comparison.wantsMore) return false;
  return compareUnordered(onlyIn(expected, actual), onlyIn(actual, expected), 'members', comparison, compare);
}

export function compareMaps(
  expected: Map<unknown, unknown>,
  actual: Map<unknown, unknown>,
  comparison: Comparison,
  compare: Compare,
): boolean {
  if (expected.size !== actual.size && !comparison.wantsMore) return false;
  // Two objects can be equal and still be two keys, so only a primitive key says which entries belong together.
  const isShared = (key: unknown): boolean => !isObject(key) && expected.has(key) && actual.has(key);
  let equal = true;
  for (const [key, value] of expected) {
    if (!isShared(key)) continue;
    comparison.path.push({ mapKey: key });
    equal = compare(value, actual.get(key), comparison) && equal;
    comparison.path.pop();
    if (!equal && !comparison.wantsMore) return false;
  }
  const rest = (map: Map<unknown, unknown>): Entry[] => [...map].filter(([key]) => !isShared(key));
  return compareUnordered(rest(expected), rest(actual), 'keys', comparison, compare) && equal;
}

function compareUnordered(
  expected: Entry[],
  actual: Entry[],
  among: 'members' | 'keys',
  comparison: Comparison,
  compare: Compare,
): boolean {
  const compareAt = (step: PathStep, wanted: unknown, found: unknown): boolean => {
    comparison.path.push(step);
    const equal = compare(wanted, found, comparison);
    comparison.path.pop();
    return equal;
  };
  const compareEntries = (wanted: Entry, found: Entry): boolean =>
    compareAt({ among }, wanted[0], found[0]) && compareAt({ mapKey: found[0] }, wanted[1], found[1]);
  if (expected.length === 1 && actual.length === 1) return compareEntries(expected[0] as Entry, actual[0] as Entry);

  const fits = (wanted: Entry, found: Entry): boolean => {
    let fitted = false;
    comparison.attempt(() => {
      fitted = compareEntries(wanted, found);
      return false; // The pairing may yet change, so no hit is kept until it is final.
    });
    return fitted;
  };
  const pairing = new Pairing(inFingerprintOrder(actual), fits);
  const missing: Entry[] = [];
  for (const wanted of inFingerprintOrder(expected)) {
    if (pairing.place(wanted)) continue;
    missing.push(wanted);
    if (!comparison.wantsMore) return false;
    if (missing.length >= MAX_MISSING) break;
  }
  if (missing.length === 0 && pairing.free.size === 0) {
    return [...pairing.partners].every(([found, wanted]) => compareEntries(wanted, found));
  }

  const extra = [...pairing.free];
  for (const [index, wanted] of missing.entries()) {
    const found = extra[index];
    if (found) compareEntries(wanted, found);
    else comparison.differAt({ among }, wanted[0], ABSENT);
  }
  if (missing.length < MAX_MISSING) {
    for (const found of extra.slice(missing.length)) comparison.differAt({ among }, ABSENT, found[0]);
  }
  return false;
}

/** Each entry that finds no partner costs a pass over all the others. */
const MAX_MISSING = 10;

/** Equal entries come to lie side by side, so the first candidate tried is nearly always the right one. */
function inFingerprintOrder(entries: Entry[]): Entry[] {
  const fingerprinter = new Fingerprinter();
  return entries
    .map((entry) => ({ entry, fingerprint: fingerprinter.ofList(entry) }))
    .sort((one, other) => one.fingerprint - other.fingerprint)
    .map(({ entry }) => entry);
}

/** A matcher can fit several entries, so one that took another's only partner has to move on (Kuhn's algorithm). */
class Pairing {
  readonly partners = new Map<Entry, Entry>();
  readonly free: Set<Entry>;

  constructor(
    actual: Entry[],
    private readonly fits: (wanted: Entry, found: Entry) => boolean,
  ) {
    this.free = new Set(actual);
  }

  place(wanted: Entry, tried = new Set<Entry>()): boolean {
    for (const found of this.free) {
      if (this.fits(wanted, found)) return this.pair(wanted, found);
    }
    for (const [found, partner] of this.partners) {
      if (tried.has(found) || !this.fits(wanted, found)) continue;
      tried.add(found);
      if (this.place(partner, tried)) return this.pair(wanted, found);
    }
    return false;
  }

  private pair(wanted: Entry, found: Entry): true {
    this.free.delete(found);
    this.partners.set(found, wanted);
    return true;
  }
}
