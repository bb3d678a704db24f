import { comparedAs, isObject } from '../brand.js';
import { classOf, haveSameClass, isPlainData } from '../classes.js';
import { fieldOf, findProperty, keysOf, type Field } from '../fields.js';
import { isMatcher, kindOf, type Kind } from '../kind.js';
import { matcherBehind, type MatcherName } from '../matchers/matcher.js';
import { orElse } from '../or-else.js';
import { isSameValue } from '../same-value.js';
import { compareBytes, contentOf } from './built-ins.js';
import { compareMaps, compareSets } from './collections.js';
import type { Comparison } from './comparison.js';
import { ABSENT, UNREAD, type PathKey, type Reason } from './difference.js';
import { compareReadResults, readField } from './property-reads.js';
import { guardRecursion } from './recursion-guard.js';

/** The matchers that hold a function, whose meaning cannot be compared. */
const RUNNING_CODE: MatcherName[] = ['is', 'satisfies', 'matches', 'behavesLike', 'do', 'capture', 'foreign'];

const NOT_THE_SAME: Reason = { kind: 'identity' };

/** Deep equality, with matchers anywhere in `expected`. */
export function compare(expected: unknown, actual: unknown, comparison: Comparison): boolean {
  if (isSameValue(expected, actual)) return true;
  if (!isObject(expected)) return comparison.differ(expected, actual);

  const kind = kindOf(expected);
  if (kind === 'matcher') return applyMatcher(expected, actual, comparison);
  if (!isObject(actual)) return comparison.differ(expected, actual);
  if (comparison.isSameObject(expected, actual) && identitySuffices(expected, comparison)) return true;
  return guardRecursion(compareObjects, expected, actual, kind, comparison);
}

export function compareAt(key: PathKey, expected: unknown, actual: unknown, comparison: Comparison): boolean {
  comparison.path.push(key);
  const equal = compare(expected, actual, comparison);
  comparison.path.pop();
  return equal;
}

/** Whether two copies of this object are equal even though it changed in between. */
function identitySuffices(copy: object, { runsMatchers, purpose }: Comparison): boolean {
  return runsMatchers || (purpose !== 'lookAlike' && !isPlainData(copy));
}

/** Runs the matcher on `actual`. When two patterns are compared, it asks whether `actual` is the same matcher. */
function applyMatcher(expected: object, actual: unknown, comparison: Comparison): boolean {
  const matcher = matcherBehind(expected);
  if (comparison.runsMatchers) {
    if (matcher.act) comparison.matcherActions.push({ matcher, argument: comparison.original(actual) });
    return matcher.test(actual, comparison);
  }
  const other = isMatcher(actual) ? matcherBehind(actual) : undefined;
  if (other?.name !== matcher.name) return false;
  if (comparison.purpose === 'perhapsAlike' && RUNNING_CODE.includes(matcher.name)) return true;
  const byIdentity = matcher.name === 'same' || matcher.name === 'foreign';
  return byIdentity ? matcher.operands[0] === other.operands[0] : compare(matcher.operands, other.operands, comparison);
}

function compareObjects(expected: object, actual: object, kind: Kind, comparison: Comparison): boolean {
  const actualKind = kindOf(actual);
  if (kind === 'substitute' || actualKind === 'substitute') return compareSubstitutes(expected, actual, comparison);
  if (typeof expected === 'function' && typeof actual === 'function') {
    return comparison.passesOverFunctions || comparison.differ(expected, actual, NOT_THE_SAME);
  }
  if (!haveSameClass(expected, actual)) return compareAcrossClasses(expected, actual, comparison);
  if (actualKind !== kind) return compareOpaque(expected, actual, comparison);
  if (comparison.purpose === 'resemble') return resembles(expected, actual, kind, comparison);
  if (kind === 'opaque') return compareOpaque(expected, actual, comparison);
  return compareStructure(expected, actual, kind, comparison);
}

/** Two classes never match. But Jest takes an instance for a plain object with the same fields, so a reader may too. */
function compareAcrossClasses(expected: object, actual: object, comparison: Comparison): boolean {
  const kinds = comparison.purpose === 'resemble' ? [kindOf(expected), kindOf(actual)] : [];
  if (!kinds.includes('plain') || !kinds.includes('instance'))
    return comparison.differ(expected, actual, { kind: 'class' });
  return comparison.withinInstance(() => compareStructure(expected, actual, 'plain', comparison));
}

/** A substitute equals only itself, unless it stands for data. */
function compareSubstitutes(expected: object, actual: object, comparison: Comparison): boolean {
  const [wanted, found] = [comparedAs(expected), comparedAs(actual)];
  if (wanted === expected && found === actual) return comparison.differ(expected, actual, NOT_THE_SAME);
  return compare(wanted, found, comparison);
}

/** Objects that cannot be seen into are equal only if their own `equals` method says so. */
function compareOpaque(expected: object, actual: object, comparison: Comparison): boolean {
  const equals: unknown = findProperty(expected, 'equals')?.value;
  if (typeof equals !== 'function') return comparison.differ(expected, actual, NOT_THE_SAME);
  return equals.call(expected, actual) === true || comparison.differ(expected, actual, { kind: 'refusedByEquals' });
}

/** Compares two objects of one class: first what a built-in holds, such as a Map's entries, and then their fields. */
function compareStructure(expected: object, actual: object, kind: Kind, comparison: Comparison): boolean {
  let equal =
    kind === 'map'
      ? compareMaps(expected as Map<unknown, unknown>, actual as Map<unknown, unknown>, comparison, compare)
      : compareContent(expected, actual, kind, comparison);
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
    else equal = compareGetterOrAbsent(key, expected, wanted, actual, found, comparison) && equal;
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

function compareContent(expected: object, actual: object, kind: Kind, comparison: Comparison): boolean {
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

/**
 * Whether a reader would take two objects of one class for equal, even if equality does not. It passes over the
 * functions inside an instance, the state that a class hides, and whatever the object's `equals` method accepts.
 */
function resembles(expected: object, actual: object, kind: Kind, comparison: Comparison): boolean {
  const type = classOf(expected);
  const haveSameStructure = (): boolean => compareStructure(expected, actual, kind, comparison);
  // What is opaque and has no class is another library's mock, which is as strict as a substitute.
  if (kind === 'opaque' && type.kind === 'plain') return false;
  if (type.builtIn && kind !== 'opaque' && kind !== 'error') return haveSameStructure();

  const equals: unknown =
    (type.hasEquals || Object.hasOwn(expected, 'equals')) && findProperty(expected, 'equals')?.value;
  if (typeof equals === 'function') {
    if (orElse(false, () => equals.call(expected, actual) === true)) return true;
    if (kind === 'opaque') return false;
  }
  return comparison.withinInstance(
    () => haveSameStructure() && (kind !== 'opaque' || gettersAgree(expected, actual, comparison)),
  );
}

/** What a class shows of its hidden state, as `get amount()` shows `#amount`, is data like any other. */
function gettersAgree(expected: object, actual: object, comparison: Comparison): boolean {
  return classOf(expected).getters.every((key) => {
    const wanted = orElse<unknown>(undefined, () => Reflect.get(expected, key));
    const found = orElse<unknown>(undefined, () => Reflect.get(actual, key));
    // Following these would have no end: a DOM node leads to the whole page.
    return (isOpaque(wanted) && isOpaque(found)) || compare(wanted, found, comparison);
  });
}

function isOpaque(value: unknown): boolean {
  return isObject(value) && kindOf(value) === 'opaque';
}
