import { valuesOf, type Arguments } from '../core/call.js';
import type { CallSpec } from '../core/call-spec.js';
import { isObject } from '../matching/brand.js';
import { ownValue } from '../matching/classes.js';
import { UNREAD, type Difference } from '../matching/difference.js';
import { defineField, fieldsOf } from '../matching/fields.js';
import { kindOf } from '../matching/kind.js';
import { classNameOf, print } from './print.js';
import { clip, orElse } from './text.js';

const MAX_VALUES = 2_000;
const MAX_LEVELS = 20;
const MAX_STRING = 5_000;

/**
 * The two sides for a runner's diff, as bounded and inert copies: a runner walks and serialises whatever it is given.
 * Gives nothing where a copy had to leave something out, since the diff might then show two equal sides.
 */
export function diffValues(
  spec: CallSpec,
  call: Arguments,
  differences: readonly Difference[],
): { expected: unknown; actual: unknown } | undefined {
  const actual = valuesOf(call);
  const wanted = spec.anyFrom < 0 ? valuesOf(spec) : [...valuesOf(spec).slice(0, -1), ...actual.slice(spec.anyFrom)];
  let room = MAX_VALUES;
  let whole = true;

  /** `paths` lead from here to the differences. A matcher that none of them reaches is shown as what it matched. */
  const copy = (value: unknown, other: unknown, paths: Difference['path'][], level: number): unknown => {
    const isCut = --room < 0 || level > MAX_LEVELS || (typeof value === 'string' && value.length > MAX_STRING);
    if (isCut && paths.length > 0) whole = false;
    if (typeof value === 'string') return clip(value, MAX_STRING);
    if (!isObject(value) && value !== UNREAD) return value;
    if (!isObject(value) || isCut) return print(value, 40);

    const kind = kindOf(value);
    if (kind === 'matcher' && paths.length === 0) return copy(other, undefined, [], level + 1);
    if (kind === 'date') return new Date(Date.prototype.getTime.call(value));
    if (kind !== 'plain' && kind !== 'array' && kind !== 'instance') return print(value, 1_000);

    const result = kind === 'array' ? [] : kind === 'plain' ? {} : namedLike(value);
    for (const [key, field] of fieldsOf(value, kind)) {
      if (room < 0) whole &&= paths.length === 0;
      if (room < 0 || (kind === 'array' && Number(String(key)) > MAX_VALUES)) break;
      const below = paths.filter(([step]) => !isObject(step) && String(step) === String(key));
      const counterpart = isObject(other) && kindOf(other) !== 'substitute' ? ownValue(other, key) : undefined;
      const paired = below.map((path) => path.slice(1));
      defineField(result, key, copy(field.get ? UNREAD : field.value, counterpart, paired, level + 1));
    }
    return result;
  };

  const side = (values: readonly unknown[], others: readonly unknown[]): unknown[] => {
    room = MAX_VALUES;
    return values.map((value, position) => {
      const paths = differences.filter(({ path }) => path[0] === position).map(({ path }) => path.slice(1));
      return copy(value, others[position], paths, 0);
    });
  };
  const sides = orElse(undefined, () => ({ expected: side(wanted, actual), actual: side(actual, []) }));
  return whole ? sides : undefined;
}

function namedLike(instance: object): object {
  const lookAlike = class {};
  Object.defineProperty(lookAlike, 'name', { value: classNameOf(instance) });
  return new lookAlike();
}
