import { isObject } from '../brand.js';
import { haveSameClass } from '../classes.js';
import { fieldOf, findProperty, keysOf, type Field } from '../fields.js';
import { isMatcher, kindOf, type Kind } from '../kind.js';
import { matcherBehind } from '../matchers/matcher.js';
import { compareBytes, contentOf } from './built-ins.js';
import { compareMaps, compareSets } from './collections.js';
import type { Comparison } from './comparison.js';
import { descend } from './descent.js';
import { ABSENT, UNREAD, type PathStep } from './difference.js';
import { compareReadings, readField } from './readings.js';

/** `NaN` equals `NaN`, and `0` equals `-0`. */
export function isSameValue(one: unknown, other: unknown): boolean {
  return one === other || (one !== one && other !== other);
}

/** Deep equality, with matchers anywhere in `expected`. */
export function compare(expected: unknown, actual: unknown, comparison: Comparison): boolean {
  if (isSameValue(expected, actual)) return true;
  if (!isObject(expected)) return comparison.differ(expected, actual);

  const kind = kindOf(expected);
  if (kind === 'matcher') return applyMatcher(expected, actual, comparison);
  if (!isObject(actual)) return comparison.differ(expected, actual);
  if (comparison.purpose !== 'sameness' && comparison.isSameObject(expected, actual)) return true;
  return descend(compareObjects, expected, actual, kind, comparison);
}

export function compareAt(step: PathStep, expected: unknown, actual: unknown, comparison: Comparison): boolean {
  comparison.path.push(step);
  const equal = compare(expected, actual, comparison);
  comparison.path.pop();
  return equal;
}

function applyMatcher(expected: object, actual: unknown, comparison: Comparison): boolean {
  const matcher = matcherBehind(expected);
  if (comparison.purpose !== 'sameness') {
    if (matcher.act) comparison.hits.push({ matcher, argument: comparison.original(actual) });
    return matcher.test(actual, comparison);
  }
  const other = isMatcher(actual) ? matcherBehind(actual) : undefined;
  if (other?.name !== matcher.name) return false;
  const byIdentity = matcher.name === 'same' || matcher.name === 'foreign';
  return byIdentity ? matcher.operands[0] === other.operands[0] : compare(matcher.operands, other.operands, comparison);
}

function compareObjects(expected: object, actual: object, kind: Kind, comparison: Comparison): boolean {
  const actualKind = kindOf(actual);
  const areFunctions = typeof expected === 'function' && typeof actual === 'function';
  if (kind === 'substitute' || actualKind === 'substitute' || areFunctions) {
    return comparison.differ(expected, actual, { kind: 'identity' });
  }
  if (!haveSameClass(expected, actual)) return comparison.differ(expected, actual, { kind: 'class' });
  if (kind === 'hidden' || actualKind !== kind) return compareHidden(expected, actual, comparison);

  let equal = compareContent(expected, actual, kind, comparison);
  if (!equal && !comparison.wantsMore) return false;
  for (const key of keysOf(expected, kind)) {
    const wanted = fieldOf(expected, key, kind);
    if (!wanted) continue;
    const found = fieldOf(actual, key, kind);
    comparison.path.push(key);
    if (!found) equal = compareWithAbsent(wanted, Object.hasOwn(actual, key), comparison) && equal;
    else if (wanted.get ?? found.get) equal = compareGetters(key, expected, wanted, actual, found, comparison) && equal;
    else equal = compare(wanted.value, found.value, comparison) && equal;
    comparison.path.pop();
    if (!equal && !comparison.wantsMore) return false;
  }
  for (const key of keysOf(actual, kind)) {
    const extra = !fieldOf(expected, key, kind) && fieldOf(actual, key, kind);
    if (extra) equal = comparison.differAt(key, ABSENT, shown(extra));
    if (!equal && !comparison.wantsMore) return false;
  }
  return equal;
}

/** What an object holds beside its fields. */
function compareContent(expected: object, actual: object, kind: Kind, comparison: Comparison): boolean {
  switch (kind) {
    case 'array':
      return compareAt('length', (expected as unknown[]).length, (actual as unknown[]).length, comparison);
    case 'map':
      return compareMaps(expected as Map<unknown, unknown>, actual as Map<unknown, unknown>, comparison, compare);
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

function compareHidden(expected: object, actual: object, comparison: Comparison): boolean {
  const equals: unknown = findProperty(expected, 'equals')?.value;
  if (typeof equals !== 'function') return comparison.differ(expected, actual, { kind: 'identity' });
  return equals.call(expected, actual) === true || comparison.differ(expected, actual, { kind: 'refusedByEquals' });
}

function compareWithAbsent(wanted: Field, hasKey: boolean, comparison: Comparison): boolean {
  if (isMatcher(wanted.value)) return compare(wanted.value, undefined, comparison);
  return comparison.differ(shown(wanted), hasKey ? undefined : ABSENT);
}

/** A getter runs only when there is a value to hold it against. */
function compareGetters(
  key: PropertyKey,
  expected: object,
  expectedField: Field,
  actual: object,
  actualField: Field,
  comparison: Comparison,
): boolean {
  if (comparison.purpose === 'sameness') return comparison.isSameObject(expected, actual);
  const wanted = readField(expected, key, expectedField, comparison);
  return compareReadings(wanted, readField(actual, key, actualField, comparison), comparison, compare);
}

function shown(field: Field): unknown {
  return field.get ? UNREAD : field.value;
}
