import { shared } from '../../shared-state.js';
import type { Field } from '../fields.js';
import type { Compare, Comparison } from './comparison.js';
import { UNREAD } from './difference.js';

/** What came of reading a property. */
export type Reading = { readonly value: unknown } | { readonly error: unknown };

/** Gives nothing for a getter that this comparison may not run, and that no verdict ran. */
export function readField(owner: object, key: PropertyKey, field: Field, comparison: Comparison): Reading | undefined {
  if (!field.get) return { value: field.value };
  let readings = shared.lastReadings.get(owner);
  if (!comparison.runsGetters) return readings?.get(key);

  const reading = readProperty(owner, key);
  if (!readings) shared.lastReadings.set(owner, (readings = new Map<PropertyKey, Reading>()));
  readings.set(key, reading);
  return reading;
}

export function readProperty(owner: object, key: PropertyKey): Reading {
  try {
    return { value: Reflect.get(owner, key) };
  } catch (error) {
    return { error };
  }
}

export function compareReadings(
  wanted: Reading | undefined,
  found: Reading | undefined,
  comparison: Comparison,
  compare: Compare,
): boolean {
  if (!wanted || !found) return true; // The verdict ended before it came here, so it does not rest on this.
  if ('error' in wanted) return comparison.differ(UNREAD, UNREAD, { kind: 'unreadable', error: wanted.error });
  if ('error' in found) return comparison.differ(wanted.value, UNREAD, { kind: 'unreadable', error: found.error });
  return compare(wanted.value, found.value, comparison);
}
