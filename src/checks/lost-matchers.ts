import { valuesOf, type Call } from '../core/call.js';
import { matches, type CallPattern } from '../core/call-pattern.js';
import { isObject } from '../matching/brand.js';
import { kindOf } from '../matching/kind.js';
import { matchersByText } from '../matching/matchers/as-text.js';
import { valuesWithin } from '../matching/values-within.js';
import type { UsageError } from '../messages/errors.js';
import { matcherInString, matcherNotCalled, spreadMatcher } from '../messages/misuse/matchers.js';
import { slot } from '../shared-state.js';

// `/users/${Arg.any()}` is a string, `{ ...Arg.any() }` a plain object, and `Arg.any` a function. None would match
// anything, so a `didNotReceive` that held one would always pass.

/** A matcher's only own property, which a spread copies. */
export const OWN_MATCHER = Symbol.for('tsubstitute.ownMatcher');

/** The members of `Arg`, which are not matchers until they are called. */
export const matcherFactories = slot('matcherFactories', () => new WeakSet<object>());

/** Refuses a matcher that was spread, put in a string or not called, unless one of the `calls` has those arguments. */
export function refuseLostMatchers(pattern: CallPattern, calls: readonly Call[] = []): void {
  const couldHoldSpread = pattern.snapshot !== undefined && !pattern.snapshot.flat;
  if (!couldHoldSpread && matchersByText.size === 0 && !pattern.args.some(isMatcherFactory)) return;
  const refusal = searchForLostMatcher(valuesOf(pattern));
  if (refusal && (pattern.holdsMatcher || !calls.some((call) => matches(pattern, call)))) throw refusal;
}

function searchForLostMatcher(values: readonly unknown[]): UsageError | undefined {
  for (const value of valuesWithin(values)) {
    if (isObject(value) && kindOf(value) === 'plain' && Object.hasOwn(value, OWN_MATCHER)) return spreadMatcher();
    if (isMatcherFactory(value)) return matcherNotCalled();
    if (typeof value !== 'string') continue;
    for (const text of matchersByText.keys()) if (value.includes(text)) return matcherInString(value, text);
  }
  return undefined;
}

function isMatcherFactory(value: unknown): boolean {
  return typeof value === 'function' && matcherFactories.has(value);
}
