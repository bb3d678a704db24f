import { shared } from '../../shared-state.js';
import type { Field } from '../fields.js';
import type { Compare, Comparison } from './comparison.js';
import { UNREAD } from './difference.js';

/** What came of reading a property. */
export type ReadResult = { readonly value: unknown } | { readonly error: unknown };

/** Gives nothing for a getter that this comparison may not run, and that no verdict ran. */
export function readField(
  owner: object,
  key: PropertyKey,
  field: Field,
  comparison: Comparison,
): ReadResult | undefined {
  if (!field.get) return { value: field.value };
  let readings = shared.getterResults.get(owner);
  if (!comparison.runsGetters) return readings?.get(key);

  const reading = readProperty(owner, key);
  if (!readings) shared.getterResults.set(owner, (readings = new Map<PropertyKey, ReadResult>()));
  readings.set(key, reading);
  return reading;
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
  if (!wanted || !found) return true; // The verdict ended before it came here, so it does not rest on this.
  if ('error' in wanted) return comparison.differ(UNREAD, UNREAD, { kind: 'unreadable', error: wanted.error });
  if ('error' in found) return comparison.differ(wanted.value, UNREAD, { kind: 'unreadable', error: found.error });
  return compare(wanted.value, found.value, comparison);
}
