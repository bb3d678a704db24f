import { askBunMatcher, nameOfBunMatcher } from '../../tools/bun.js';
import { WITH_DATA_SAMPLES } from '../../tools/jest.js';
import { inside, isObject, type SubstituteReader } from '../brand.js';
import { classOf, ownValue } from '../classes.js';
import { kindOf } from '../kind.js';

// A foreign matcher is one of a test runner's, such as `expect.any(String)`. The runners call them asymmetric matchers.
// Jest and Vitest call the value that a matcher was made from its sample: `{ id: 1 }` in `objectContaining({ id: 1 })`.

interface Containing {
  sample: object;
  asymmetricMatch(actual: unknown, ...rest: unknown[]): unknown;
}

/** Whether the value matches a runner's matcher. */
export function askForeign(matcher: Partial<Containing>, actual: unknown): unknown {
  if (!matcher.asymmetricMatch) return askBunMatcher(matcher, actual);
  return seeingIntoSubstitutes(matcher).asymmetricMatch?.(actual);
}

/** What a runner's matcher calls itself. */
export function nameOfForeign(matcher: Partial<Containing> & { toString(): string }): string {
  return (matcher.asymmetricMatch ? undefined : nameOfBunMatcher(matcher)) ?? matcher.toString();
}

/** Those of `candidates` that are written in the matcher's sample. The very same object matches even after a change. */
export function objectsWrittenIn(matcher: object, candidates: readonly object[]): Set<object> {
  const written = new Set<object>();
  const parts = new Set<unknown>([matcher]);
  for (const part of parts) {
    if (!isObject(part)) continue;
    if (candidates.includes(part)) written.add(part);
    else if (hasDataSample(part)) parts.add(part.sample);
    else if (isLiteral(part)) for (const key of Object.keys(part)) parts.add(ownValue(part, key));
  }
  return written;
}

/**
 * Jest 30's `objectContaining` says no to every function, and a substitute without types is one. This gives a copy of
 * the matcher in which it, and each one inside it, gets the substitute's properties as a plain object.
 */
function seeingIntoSubstitutes<Value>(value: Value, seen = new Set<object>()): Value {
  if (!isObject(value) || seen.has(value)) return value;
  if (hasDataSample(value)) return adapted(value, seeingIntoSubstitutes(value.sample, seen)) as Value;
  if (!isLiteral(value)) return value;

  seen.add(value);
  const replaced = Object.keys(value).flatMap((key) => {
    const part = ownValue(value, key);
    const seeing = seeingIntoSubstitutes(part, seen);
    return Object.is(seeing, part) ? [] : [[key, seeing] as const];
  });
  if (replaced.length === 0) return value;
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, Object.fromEntries(replaced)) as Value;
}

function adapted(matcher: Containing, sample: object): Containing {
  const copy = Object.assign(Object.create(Reflect.getPrototypeOf(matcher)) as Containing, matcher, { sample });
  if (classOf(matcher).name !== 'ObjectContaining') return copy;
  copy.asymmetricMatch = (actual, ...rest) => {
    const substitute = inside(actual, 'substitute') as SubstituteReader | undefined;
    const keys = substitute && typeof actual === 'function' && Reflect.ownKeys(sample).filter((key) => key in actual);
    const shown = keys ? Object.fromEntries(keys.map((key) => [key, substitute.peek(key)])) : actual;
    return matcher.asymmetricMatch.call(copy, shown, ...rest);
  };
  return copy;
}

function hasDataSample(value: object): value is Containing {
  return (
    kindOf(value) === 'matcher' &&
    WITH_DATA_SAMPLES.includes(classOf(value).name) &&
    isObject(ownValue(value, 'sample'))
  );
}

function isLiteral(value: object): boolean {
  const kind = kindOf(value);
  return kind === 'plain' || kind === 'array';
}
