import { inside, isObject, type SubstituteReader } from '../brand.js';
import { findProperty } from '../fields.js';
import { kindOf, type Kind } from '../kind.js';
import { Changes } from '../snapshot/changes.js';
import type { Comparison } from './comparison.js';
import { compare, compareAt } from './equality.js';
import { compareReadResults, readField, readProperty, type ReadResult } from './property-reads.js';
import { guardRecursion } from './recursion-guard.js';

/**
 * The comparison of `Arg.like`. Plain objects in `partial` ask for at least their properties; all else in it is
 * compared as usual.
 */
export function compareLike(partial: unknown, actual: unknown, comparison: Comparison, atTop = false): boolean {
  if (!isObject(partial)) return compare(partial, actual, comparison);
  const kind = kindOf(partial);
  const isPartial = kind === 'plain' || kind === 'array' || (atTop && kind === 'instance');
  if (!isPartial) return compare(partial, actual, comparison);

  if (!isObject(actual) || (kind === 'array' && kindOf(actual) !== 'array')) return comparison.differ(partial, actual);
  if (comparison.isSameObject(partial, actual)) return true;
  const areAlike = (): boolean => guardRecursion(compareProperties, partial, actual, kind, comparison);
  return kind === 'instance' ? comparison.withinInstance(areAlike) : areAlike();
}

function compareProperties(partial: object, actual: object, kind: Kind, comparison: Comparison): boolean {
  let alike =
    kind !== 'array' || compareAt('length', (partial as unknown[]).length, (actual as unknown[]).length, comparison);
  // All are read before any is compared, so that a message can name every getter that gave another value.
  const properties = Reflect.ownKeys(partial)
    .filter((key) => Object.prototype.propertyIsEnumerable.call(partial, key))
    .map((key) => ({ key, wanted: read(partial, key, comparison), found: readActual(actual, key, comparison) }));

  for (const { key, wanted, found } of properties) {
    if (!alike && !comparison.wantsMore) break;
    comparison.path.push(key);
    alike = compareReadResults(wanted, found, comparison, compareLike) && alike;
    comparison.path.pop();
  }
  return alike;
}

function readActual(actual: object, key: PropertyKey, comparison: Comparison): ReadResult | undefined {
  const substitute = inside(actual, 'substitute') as SubstituteReader | undefined;
  if (substitute) return { value: substitute.peek(key) };
  if (key === '__proto__' && !Object.hasOwn(actual, key)) return { value: undefined };
  const { actualSide } = comparison;
  const original = comparison.original(actual) as object;
  if (!actualSide || original === actual || Object.hasOwn(actual, key)) return read(actual, key, comparison);

  const field = findProperty(actual, key) ?? findProperty(original, key);
  const readThen = (): ReadResult => readAsItWas(original, new Changes(actual, actualSide), key);
  return field?.get ? readField(actual, key, field, comparison, readThen) : readThen();
}

/** Reads a property that is none of the copied fields, such as a getter of the class. */
function readAsItWas(original: object, changes: Changes, key: PropertyKey): ReadResult {
  if (!changes.any) return readProperty(original, key);
  const hasValue = (result: ReadResult): boolean => 'value' in result && result.value !== undefined;
  const then = readProperty(changes.asItWas() as object, key);
  if (hasValue(then) || hasValue(readProperty(changes.copyOfPresent() as object, key))) return then;
  // No copy has it. If the original has, it comes from somewhere that we cannot copy, such as a WeakMap.
  const now = readProperty(original, key);
  return hasValue(now) ? now : then;
}

function read(owner: object, key: PropertyKey, comparison: Comparison): ReadResult | undefined {
  const field = findProperty(owner, key);
  // A Proxy can have a value that no descriptor tells of.
  return field?.get ? readField(owner, key, field, comparison) : readProperty(owner, key);
}
