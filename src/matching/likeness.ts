import { inside, isObject, type Peekable } from './brand.js';
import type { Comparison } from './comparison.js';
import { UNREAD } from './difference.js';
import { compare, compareAt, descend } from './equality.js';
import { kindOf, type Kind } from './kind.js';

/** Plain objects in `partial` ask for at least their properties; all else in it is compared as usual. */
export function compareLike(partial: unknown, actual: unknown, comparison: Comparison, atTop = false): boolean {
  if (!isObject(partial)) return compare(partial, actual, comparison);
  const kind = kindOf(partial);
  const isPartial = kind === 'plain' || kind === 'array' || (atTop && kind === 'instance');
  if (!isPartial) return compare(partial, actual, comparison);

  if (!isObject(actual) || (kind === 'array' && kindOf(actual) !== 'array')) return comparison.differ(partial, actual);
  return comparison.isSameObject(partial, actual) || descend(partial, actual, kind, comparison, compareProperties);
}

function compareProperties(partial: object, actual: object, kind: Kind, comparison: Comparison): boolean {
  let alike =
    kind !== 'array' || compareAt('length', (partial as unknown[]).length, (actual as unknown[]).length, comparison);

  for (const key of Reflect.ownKeys(partial)) {
    if (!alike && !comparison.wantsMore) break;
    if (!Object.prototype.propertyIsEnumerable.call(partial, key)) continue;
    const wanted: unknown = Reflect.get(partial, key);
    let found: unknown;
    try {
      found = read(actual, key, comparison);
    } catch (error) {
      alike = comparison.differAt(key, wanted, UNREAD, { kind: 'unreadable', error });
      continue;
    }
    comparison.path.push(key);
    alike = compareLike(wanted, found, comparison) && alike;
    comparison.path.pop();
  }
  return alike;
}

function read(actual: object, key: PropertyKey, comparison: Comparison): unknown {
  const substitute = inside(actual, 'substitute') as Peekable | undefined;
  if (substitute) return substitute.peek(key);
  // A copy has only the enumerable properties of its original.
  const original = comparison.original(actual) as object;
  const wasLeftOut = !(key in actual) && !Object.prototype.propertyIsEnumerable.call(original, key);
  return Reflect.get(wasLeftOut ? original : actual, key);
}
