import { isObject } from '../brand.js';
import type { MatcherAction } from '../matchers/matcher.js';
import type { Compare, Comparison } from './comparison.js';
import { ABSENT, type PathKey } from './difference.js';
import { Fingerprinter } from './fingerprint.js';
import { Pairing } from './pairing.js';

/** A Map's entry, or a Set's member as a key with no value. */
type Entry = readonly [key: unknown, value: unknown];

/** The entries that no lookup can pair up, because their keys are objects or matchers. */
interface Unpaired {
  readonly expected: Entry[];
  readonly actual: Entry[];
  /** Objects that both sides hold. Each is its own partner, unless a matcher needs it and an equal one can stand in. */
  readonly shared: Entry[];
}

/** A message lists this many missing entries at most, since each costs a pass over all the others. */
const MAX_MISSING = 10;

/** Up to this many entries, trying each pair is quicker than sorting them. */
const FEW = 4;

export function compareSets(
  expected: Set<unknown>,
  actual: Set<unknown>,
  comparison: Comparison,
  compare: Compare,
): boolean {
  const entriesOf = (set: Set<unknown>, isKept: (member: unknown) => boolean): Entry[] =>
    [...set].filter(isKept).map((member) => [member, undefined]);
  if (!compareSizes(expected, actual, comparison) && !comparison.wantsMore) return false;
  const unpaired = {
    expected: entriesOf(expected, (member) => !actual.has(member)),
    actual: entriesOf(actual, (member) => !expected.has(member)),
    shared: entriesOf(expected, (member) => isObject(member) && actual.has(member)),
  };
  return compareUnordered(unpaired, 'members', comparison, compare);
}

export function compareMaps(
  expected: Map<unknown, unknown>,
  actual: Map<unknown, unknown>,
  comparison: Comparison,
  compare: Compare,
): boolean {
  if (!compareSizes(expected, actual, comparison) && !comparison.wantsMore) return false;
  const keys = sharedKeysOf(expected, actual);
  let equal = true;
  // By index, since a `for…of` takes more stack, and Maps may be nested 1,000 deep.
  for (let index = 0; index < keys.length; index++) {
    comparison.path.push({ mapKey: keys[index] });
    equal = compare(expected.get(keys[index]), actual.get(keys[index]), comparison) && equal;
    comparison.path.pop();
    if (!equal && !comparison.wantsMore) return false;
  }
  return compareUnordered(entriesWithout(keys, expected, actual), 'keys', comparison, compare) && equal;
}

/** Two objects can be equal and still be two keys, so only a primitive key says which entries belong together. */
function sharedKeysOf(expected: Map<unknown, unknown>, actual: Map<unknown, unknown>): unknown[] {
  return [...expected].map(([key]) => key).filter((key) => !isObject(key) && actual.has(key));
}

function entriesWithout(keys: unknown[], expected: Map<unknown, unknown>, actual: Map<unknown, unknown>): Unpaired {
  const paired = new Set(keys);
  const rest = (map: Map<unknown, unknown>): Entry[] => [...map].filter(([key]) => !paired.has(key));
  return { expected: rest(expected), actual: rest(actual), shared: [] };
}

function compareSizes(expected: { size: number }, actual: { size: number }, comparison: Comparison): boolean {
  return expected.size === actual.size || comparison.differAt('size', expected.size, actual.size);
}

/** Matches if each expected entry can be paired with an actual entry of its own. */
function compareUnordered(
  { expected, actual, shared }: Unpaired,
  among: 'members' | 'keys',
  comparison: Comparison,
  compare: Compare,
): boolean {
  const compareAt = (key: PathKey, wanted: unknown, found: unknown): boolean => {
    comparison.path.push(key);
    const equal = compare(wanted, found, comparison);
    comparison.path.pop();
    return equal;
  };
  const compareEntries = (wanted: Entry, found: Entry): boolean =>
    compareAt({ among }, wanted[0], found[0]) && compareAt({ mapKey: found[0] }, wanted[1], found[1]);
  const isOnlyPair = expected.length === 1 && actual.length === 1 && shared.length === 0;
  if (isOnlyPair) return compareEntries(expected[0] as Entry, actual[0] as Entry);

  // The pairing may yet change, so the actions of a pair's matchers are held back until it is final.
  const matcherActionsFor = (wanted: Entry, found: Entry): MatcherAction[] | undefined => {
    const earlier = comparison.matcherActions.length;
    return comparison.attempt(() => compareEntries(wanted, found))
      ? comparison.matcherActions.splice(earlier)
      : undefined;
  };
  const pairing = new Pairing(inFingerprintOrder(actual), matcherActionsFor);
  for (const entry of shared) pairing.pair(entry, entry, []);
  const missing: Entry[] = [];
  for (const wanted of inFingerprintOrder(expected)) {
    // A doubt has to be cheap to rule out, so its walk does without the search for a better pairing.
    if (comparison.purpose === 'resemble' ? pairing.takesFreeItem({ wanted }) : pairing.place(wanted)) continue;
    missing.push(wanted);
    if (!comparison.wantsMore) return false;
    if (missing.length >= MAX_MISSING) break;
  }
  if (missing.length === 0 && pairing.free.size === 0) {
    for (const entry of [...shared, ...actual])
      comparison.matcherActions.push(...(pairing.partners.get(entry)?.fit ?? []));
    return true;
  }

  const extra = actual.filter((entry) => pairing.free.has(entry));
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

/**
 * Sorting both sides by hash puts equal entries at the same position, so the first candidate tried is nearly always the
 * right one.
 */
function inFingerprintOrder(entries: Entry[]): Entry[] {
  if (entries.length <= FEW) return entries;
  const fingerprinter = new Fingerprinter();
  return entries
    .map((entry) => ({ entry, fingerprint: fingerprinter.ofList(entry) }))
    .sort((one, other) => one.fingerprint - other.fingerprint)
    .map(({ entry }) => entry);
}
