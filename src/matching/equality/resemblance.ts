import { isObject } from '../brand.js';
import { classOf } from '../classes.js';
import { findProperty } from '../fields.js';
import { kindOf, type Kind } from '../kind.js';
import { orElse } from '../or-else.js';
import type { Compare, Comparison } from './comparison.js';
import { compareStructure } from './structure.js';

/**
 * Whether a reader would take two objects of one class for equal, even if equality does not. It passes over the
 * functions inside an instance, the state that a class hides, and whatever the object's `equals` method accepts.
 */
export function resembles(
  expected: object,
  actual: object,
  kind: Kind,
  comparison: Comparison,
  compare: Compare,
): boolean {
  const type = classOf(expected);
  const haveSameStructure = (): boolean => compareStructure(expected, actual, kind, comparison, compare);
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
    () => haveSameStructure() && (kind !== 'opaque' || gettersAgree(expected, actual, comparison, compare)),
  );
}

/** What a class shows of its hidden state, as `get amount()` shows `#amount`, is data like any other. */
function gettersAgree(expected: object, actual: object, comparison: Comparison, compare: Compare): boolean {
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
