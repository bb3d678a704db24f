import { BRAND, INSIDE, isObject } from '../matching/brand.js';
import { fieldsOf } from '../matching/fields.js';
import { kindOf } from '../matching/kind.js';
import { matcherBehind, type Matcher } from '../matching/matchers/matcher.js';
import { allTheRest, anything, like } from '../matching/matchers/matchers.js';
import { SEARCH_ONLY, snapshotOf } from '../matching/snapshot/snapshot.js';
import { patternOf, type CallPattern } from './call-pattern.js';

// `returnsForAnyArgs` and `receivedWithAnyArgs` ignore the arguments that are written, but not the matchers among them:
// a captor still captures, and a predicate that would be passed over is worth a doubt.

const MAX_LEVELS = 20;

/** A pattern with just the written matchers that have a side effect, if there are any. */
export function actingPartOf(args: readonly unknown[]): CallPattern | undefined {
  return patternWithOnly(args, ({ acts }) => acts === true);
}

/** A pattern with just the written matchers that ask more of a value than its type, if there are any. */
export function narrowingPartOf(args: readonly unknown[]): CallPattern | undefined {
  return patternWithOnly(args, ({ acts, name }) => !acts && name !== 'any' && name !== 'all');
}

function patternWithOnly(args: readonly unknown[], isKept: (matcher: Matcher) => boolean): CallPattern | undefined {
  if (!snapshotOf(args, SEARCH_ONLY)?.matchers.some(isKept)) return undefined;
  const ancestors = new Set<object>();

  const keptOf = (value: unknown): object | undefined => {
    if (!isObject(value) || ancestors.has(value) || ancestors.size === MAX_LEVELS) return undefined;
    const kind = kindOf(value);
    if (kind === 'matcher') return isKept(matcherBehind(value)) ? value : undefined;
    if (kind !== 'plain' && kind !== 'array' && kind !== 'instance') return undefined;
    ancestors.add(value);
    const fields = [...fieldsOf(value, kind)]
      .map(([key, field]) => [key, keptOf(field.value)])
      .filter(([, kept]) => kept);
    ancestors.delete(value);
    return fields.length > 0 ? asValue(like(Object.fromEntries(fields))) : undefined;
  };
  return patternOf([...args.map((value) => keptOf(value) ?? asValue(anything)), asValue(allTheRest)]);
}

function asValue(matcher: Matcher): object {
  return { [BRAND]: 'matcher', [INSIDE]: matcher };
}
