import { fieldOf, keysOf, type Field } from '../fields.js';
import { isMatcher, type Kind } from '../kind.js';
import { isSameValue } from '../same-value.js';
import { compareBytes, contentOf } from './built-ins.js';
import { compareMaps, compareSets } from './collections.js';
import type { Compare, Comparison } from './comparison.js';
import { ABSENT, UNREAD } from './difference.js';
import { compareReadResults, readField } from './property-reads.js';

/** Compares two objects of one class: first what a built-in holds, such as a Map's entries, and then their fields. */
export function compareStructure(
  expected: object,
  actual: object,
  kind: Kind,
  comparison: Comparison,
  compare: Compare,
): boolean {
  let equal =
    kind === 'map'
      ? compareMaps(expected as Map<unknown, unknown>, actual as Map<unknown, unknown>, comparison, compare)
      : compareContent(expected, actual, kind, comparison, compare);
  if (!equal && !comparison.wantsMore) return false;
  const keys = keysOf(expected, kind);
  // This runs at each of up to 1,000 levels. A `for…of`, or one more function on the way down, would overflow the stack.
  for (let index = 0; index < keys.length && (equal || comparison.wantsMore); index++) {
    const key = keys[index] as PropertyKey;
    const wanted = fieldOf(expected, key, kind);
    if (!wanted) continue;
    const found = fieldOf(actual, key, kind);
    comparison.path.push(key);
    if (found && !wanted.get && !found.get) equal = compare(wanted.value, found.value, comparison) && equal;
    else equal = compareGetterOrAbsent(key, expected, wanted, actual, found, comparison, compare) && equal;
    comparison.path.pop();
  }
  return (equal || comparison.wantsMore) && hasNoExtraField(expected, actual, kind, comparison) && equal;
}

function hasNoExtraField(expected: object, actual: object, kind: Kind, comparison: Comparison): boolean {
  let hasNone = true;
  for (const key of keysOf(actual, kind)) {
    const extra = !fieldOf(expected, key, kind) && fieldOf(actual, key, kind);
    if (extra) hasNone = comparison.differAt(key, ABSENT, shown(extra));
    if (!hasNone && !comparison.wantsMore) break;
  }
  return hasNone;
}

function compareContent(
  expected: object,
  actual: object,
  kind: Kind,
  comparison: Comparison,
  compare: Compare,
): boolean {
  switch (kind) {
    case 'array': {
      const wanted = (expected as unknown[]).length;
      const found = (actual as unknown[]).length;
      return wanted === found || comparison.differAt('length', wanted, found);
    }
    case 'set':
      return compareSets(expected as Set<unknown>, actual as Set<unknown>, comparison, compare);
    case 'bytes':
      return compareBytes(expected, actual, comparison);
    case 'date':
      return isSameValue(contentOf(expected, kind), contentOf(actual, kind)) || comparison.differ(expected, actual);
    case 'boxed':
    case 'regexp':
    case 'url':
    case 'entries':
      return compare(contentOf(expected, kind), contentOf(actual, kind), comparison);
    default:
      return true;
  }
}

function compareGetterOrAbsent(
  key: PropertyKey,
  expected: object,
  wanted: Field,
  actual: object,
  found: Field | undefined,
  comparison: Comparison,
  compare: Compare,
): boolean {
  if (!found) {
    if (isMatcher(wanted.value)) return compare(wanted.value, undefined, comparison);
    return comparison.differ(shown(wanted), Object.hasOwn(actual, key) ? undefined : ABSENT);
  }

  // A getter runs only here, where there is a value to compare its result with.
  if (!comparison.runsMatchers) return comparison.isSameObject(expected, actual);
  const wantedResult = readField(expected, key, wanted, comparison);
  return compareReadResults(wantedResult, readField(actual, key, found, comparison), comparison, compare);
}

function shown(field: Field): unknown {
  return field.get ? UNREAD : field.value;
}
