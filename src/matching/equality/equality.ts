import { comparedAs, isObject } from '../brand.js';
import { haveSameClass, isPlainData } from '../classes.js';
import { findProperty } from '../fields.js';
import { isMatcher, kindOf, type Kind } from '../kind.js';
import { matcherBehind, type MatcherName } from '../matchers/matcher.js';
import { isSameValue } from '../same-value.js';
import type { Comparison } from './comparison.js';
import type { PathStep, Reason } from './difference.js';
import { guardRecursion } from './recursion-guard.js';
import { resembles } from './resemblance.js';
import { compareStructure } from './structure.js';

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

export function compareAt(step: PathStep, expected: unknown, actual: unknown, comparison: Comparison): boolean {
  comparison.path.push(step);
  const equal = compare(expected, actual, comparison);
  comparison.path.pop();
  return equal;
}

/** Whether two copies of this object are equal even though it changed in between. */
function identitySuffices(copy: object, { runsMatchers, purpose }: Comparison): boolean {
  return runsMatchers || (purpose !== 'lookAlike' && !isPlainData(copy));
}

/** Runs the matcher or, where the question is how two things were written, compares it with the other matcher. */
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
  if (comparison.purpose === 'resemble') return resembles(expected, actual, kind, comparison, compare);
  if (kind === 'opaque') return compareOpaque(expected, actual, comparison);
  return compareStructure(expected, actual, kind, comparison, compare);
}

/** They never match. But Jest takes an instance for a plain object with the same fields, so a reader may too. */
function compareAcrossClasses(expected: object, actual: object, comparison: Comparison): boolean {
  const kinds = comparison.purpose === 'resemble' ? [kindOf(expected), kindOf(actual)] : [];
  if (!kinds.includes('plain') || !kinds.includes('instance'))
    return comparison.differ(expected, actual, { kind: 'class' });
  return comparison.withinInstance(() => compareStructure(expected, actual, 'plain', comparison, compare));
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
