import { isObject } from './brand.js';
import { fieldsOf } from './fields.js';
import { kindOf } from './kind.js';
import { matcherBehind } from './matchers/matcher.js';
import { orElse } from './or-else.js';

const MAX_VALUES = 10_000;

/** The values, and what was written inside them: keys, fields, items and the operands of matchers. It runs no getter. */
export function valuesWithin(values: readonly unknown[]): Set<unknown> {
  const found = new Set(values);
  for (const value of found) {
    if (found.size >= MAX_VALUES) break;
    if (isObject(value)) for (const part of orElse([], () => partsOf(value))) found.add(part);
  }
  return found;
}

function partsOf(value: object): readonly unknown[] {
  const kind = kindOf(value);
  switch (kind) {
    case 'matcher': {
      // The operands of `Arg.invoke` are passed on, and are compared with nothing.
      const { name, operands } = matcherBehind(value);
      return name.startsWith('invoke') ? [] : operands;
    }
    case 'map':
    case 'set':
      return (value as Set<unknown>).size > MAX_VALUES ? [] : [...(value as Set<unknown>).entries()].flat();
    case 'url':
      return [decodeURI((value as URL).href)];
    case 'array':
    case 'plain':
    case 'instance':
    case 'error':
      if (kind === 'array' && (value as unknown[]).length > MAX_VALUES) return [];
      return [...fieldsOf(value, kind)].flatMap(([key, field]) => [key, field.value]);
    default:
      return [];
  }
}
