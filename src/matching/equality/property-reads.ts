import { slot } from '../../shared-state.js';
import type { Field } from '../fields.js';
import { getOrAdd } from '../get-or-add.js';
import type { Compare, Comparison } from './comparison.js';
import { UNREAD } from './difference.js';

/** What came of reading a property. */
export type ReadResult = { readonly value: unknown } | { readonly error: unknown };

const getterResults = slot('getterResults', () => new WeakMap<object, Map<PropertyKey, ReadResult>>());

/**
 * A getter runs only to decide a match. A message shows what it gave then, and gets nothing if the match never came so far.
 * `runGetter` is for a getter that needs more than a plain read.
 */
export function readField(
  owner: object,
  key: PropertyKey,
  field: Field,
  comparison: Comparison,
  runGetter = (): ReadResult => readProperty(owner, key),
): ReadResult | undefined {
  if (!field.get) return { value: field.value };
  if (!comparison.runsGetters) return getterResults.get(owner)?.get(key);

  const result = runGetter();
  getOrAdd(getterResults, owner, () => new Map()).set(key, result);
  return result;
}

export function readProperty(owner: object, key: PropertyKey): ReadResult {
  try {
    return { value: Reflect.get(owner, key) };
  } catch (error) {
    return { error };
  }
}

export function compareReadResults(
  wanted: ReadResult | undefined,
  found: ReadResult | undefined,
  comparison: Comparison,
  compare: Compare,
): boolean {
  if (!wanted || !found) return true; // The match failed before it ran this getter, so this is not why.
  if ('error' in wanted) return comparison.differ(UNREAD, UNREAD, { kind: 'unreadable', error: wanted.error });
  if ('error' in found) return comparison.differ(wanted.value, UNREAD, { kind: 'unreadable', error: found.error });
  return compare(wanted.value, found.value, comparison);
}
