import { isObject } from './brand.js';
import { compareBytes, contentOf } from './built-ins.js';
import { haveSameClass } from './classes.js';
import { compareMaps, compareSets } from './collections.js';
import type { Comparison } from './comparison.js';
import { ABSENT, UNREAD, type PathStep } from './difference.js';
import { fieldsOf, findProperty, type Field } from './fields.js';
import { kindOf, type Kind } from './kind.js';
import { matcherBehind } from './matcher.js';
import { isRefusal, Refusal } from './refusal.js';
import { MAX_DEPTH } from './snapshot.js';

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
  return descend(expected, actual, kind, comparison, compareObjects);
}

export function compareAt(step: PathStep, expected: unknown, actual: unknown, comparison: Comparison): boolean {
  comparison.path.push(step);
  const equal = compare(expected, actual, comparison);
  comparison.path.pop();
  return equal;
}

/** Goes one level down, guarded against cycles, fan-out, depth, and objects that throw when they are read. */
export function descend(
  expected: object,
  actual: object,
  kind: Kind,
  comparison: Comparison,
  compareInsides: (expected: object, actual: object, kind: Kind, comparison: Comparison) => boolean,
): boolean {
  const earlier = comparison.recall(expected, actual);
  if (earlier !== undefined) return earlier;
  if (comparison.depth >= MAX_DEPTH) {
    if (comparison.purpose === 'sameness') return false;
    throw new Refusal('tooDeep');
  }

  const { depth, purpose } = comparison;
  const pathLength = comparison.path.length;
  let equal: boolean;
  try {
    comparison.depth++;
    equal = compareInsides(expected, actual, kind, comparison);
  } catch (error) {
    if (isRefusal(error)) throw error;
    if (isStackOverflow(error)) throw new Refusal('tooDeep');
    comparison.purpose = purpose;
    comparison.path.length = pathLength;
    equal = comparison.differ(expected, actual, { kind: 'unreadable', error });
  }
  comparison.depth = depth;
  if (!equal) comparison.rememberDifferent(expected, actual);
  return equal;
}

/** Taking this for a difference would let `didNotReceive` pass on equal values. */
function isStackOverflow(error: unknown): boolean {
  const message: unknown = isObject(error) && findProperty(error, 'message')?.value;
  return typeof message === 'string' && /^Maximum call stack|^too much recursion/.test(message);
}

function applyMatcher(expected: object, actual: unknown, comparison: Comparison): boolean {
  const matcher = matcherBehind(expected);
  if (comparison.purpose === 'sameness') {
    if (matcher.name === 'foreign' || !isObject(actual) || kindOf(actual) !== 'matcher') return false;
    const other = matcherBehind(actual);
    if (matcher.name !== other.name) return false;
    return matcher.name === 'same'
      ? matcher.operands[0] === other.operands[0]
      : compare(matcher.operands, other.operands, comparison);
  }
  if (matcher.act) comparison.hits.push({ matcher, argument: comparison.original(actual) });
  return matcher.test(actual, comparison);
}

function compareObjects(expected: object, actual: object, kind: Kind, comparison: Comparison): boolean {
  const actualKind = kindOf(actual);
  if (kind === 'substitute' || actualKind === 'substitute') {
    return comparison.differ(expected, actual, { kind: 'identity' });
  }
  if (!haveSameClass(expected, actual)) return comparison.differ(expected, actual, { kind: 'class' });
  if (kind === 'hidden' || actualKind === 'hidden') return compareHidden(expected, actual, comparison);
  if (kind === 'bytes') return compareBytes(expected, actual, comparison);

  const sameContent = compareContent(expected, actual, kind, comparison);
  if (!sameContent && !comparison.wantsMore) return false;
  // The characters of a boxed string are fields too, and the symbols on a web API's objects are its own business.
  if (kind === 'boxed' || kind === 'url' || kind === 'entries') return sameContent;

  const actualFields = fieldsOf(actual, kind);
  let equal = sameContent;
  for (const [key, field] of fieldsOf(expected, kind)) {
    const actualField = actualFields.get(key);
    actualFields.delete(key);
    comparison.path.push(key);
    // Plain values go straight down, which keeps 1,000 levels well within the stack.
    const same =
      actualField && !field.get && !actualField.get
        ? compare(field.value, actualField.value, comparison)
        : compareUnevenFields(expected, field, actual, actualField, comparison);
    comparison.path.pop();
    if (!same && !comparison.wantsMore) return false;
    equal &&= same;
  }
  for (const [key, field] of actualFields) {
    equal = comparison.differAt(key, ABSENT, field.get ? UNREAD : field.value);
    if (!comparison.wantsMore) break;
  }
  return equal;
}

/** A getter runs only when there is a value to hold it against. */
function compareUnevenFields(
  expected: object,
  field: Field,
  actual: object,
  actualField: Field | undefined,
  comparison: Comparison,
): boolean {
  if (!actualField) {
    const isMatcher = isObject(field.value) && kindOf(field.value) === 'matcher';
    if (isMatcher) return compare(field.value, undefined, comparison);
    return comparison.differ(field.get ? UNREAD : field.value, ABSENT);
  }
  if (comparison.purpose === 'sameness') return comparison.isSameObject(expected, actual);

  let values: [unknown, unknown];
  try {
    values = [valueOf(field, expected), valueOf(actualField, actual)];
  } catch (error) {
    return comparison.differ(field.get ? UNREAD : field.value, UNREAD, { kind: 'unreadable', error });
  }
  return compare(values[0], values[1], comparison);
}

function valueOf(field: Field, owner: object): unknown {
  return field.get ? field.get.call(owner) : field.value;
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
    case 'date':
    case 'boxed':
      return isSameValue(contentOf(expected, kind), contentOf(actual, kind)) || comparison.differ(expected, actual);
    case 'error':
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
