import { classOf, isInstance } from '../classes.js';
import { Comparison } from '../equality/comparison.js';
import type { Reason } from '../equality/difference.js';
import { compare } from '../equality/equality.js';
import { compareLike } from '../equality/likeness.js';
import type { Class, UserFunction } from '../functions.js';
import { orElse } from '../or-else.js';
import { Refusal } from '../refusal.js';
import { isSameValue } from '../same-value.js';
import { Changes } from '../snapshot/changes.js';
import { EXPECTED_BUDGET, Snapshot } from '../snapshot/snapshot.js';
import { ask, refusePromise } from './asking.js';
import type { Matcher, MatcherName } from './matcher.js';

export const anything: Matcher = { name: 'any', operands: [], test: () => true };

export const allTheRest: Matcher = { name: 'all', operands: [], test: () => true };

export function ofType(type: string): Matcher {
  return testing('any', type, (value) => {
    if (type === 'array') return Array.isArray(value);
    return typeof value === type && value !== null;
  });
}

export function instanceOf(type: Class): Matcher {
  // `Arg.any(String)` is how a runner's `expect.any` asks for the primitive.
  const primitive = [String, Number, Boolean, BigInt, Symbol].some((wrapper: unknown) => wrapper === type);
  return testing('any', type, (value, comparison) => {
    return wasInstance(value, type, comparison) || (primitive && typeof value === type.name.toLowerCase());
  });
}

/** `value` may be a snapshot's copy, which a class's own `Symbol.hasInstance` may not know. So the original is tried too. */
function wasInstance(value: unknown, type: Class, comparison: Comparison): boolean {
  const original = comparison.original(value);
  return isInstance(value, type) || (original !== value && orElse(false, () => isInstance(original, type)));
}

export function sameAs(expected: unknown): Matcher {
  return testing('same', expected, (value, comparison) => isSameValue(expected, comparison.original(value)));
}

/** A matcher that calls a user's function. `operand` is what the test wrote, for messages. */
export function asking(name: 'is' | 'satisfies' | 'matches', operand: unknown, question: UserFunction): Matcher {
  const matcher: Matcher = {
    name,
    operands: [operand],
    test: (actual, comparison) => ask(matcher, question, actual, comparison),
  };
  // Refused now, since a check that meets no call would pass, and a stub would throw into the code under test.
  if (isAsyncFunction(operand)) throw new Refusal('asyncPredicate', matcher);
  return matcher;
}

export function equalTo(value: unknown): Matcher {
  return composed('is', [value], ([expected], actual, comparison) => compare(expected, actual, comparison));
}

export function like(partial: unknown): Matcher {
  return composed('like', [partial], ([expected], actual, comparison) =>
    compareLike(expected, actual, comparison, true),
  );
}

export function likeInstanceOf(type: Class, partial: unknown): Matcher {
  return composed('like', [type, partial], ([, expected], actual, comparison, matcher) =>
    orElse(false, () => wasInstance(actual, type, comparison))
      ? compareLike(expected, actual, comparison, true)
      : comparison.differ(undefined, actual, { kind: 'matcher', matcher }),
  );
}

export function not(unwanted: unknown): Matcher {
  return composed('not', [unwanted], ([expected], actual, comparison, matcher) => {
    // `resemble` is to accept more values than `match`. Under `not`, a lenient comparison would accept fewer.
    const { purpose, expectedSide, actualSide } = comparison;
    const strict = purpose === 'resemble' ? new Comparison('match', expectedSide, actualSide) : comparison;
    const matched = strict.attempt(() => compare(expected, actual, strict));
    return !matched || comparison.differ(undefined, actual, { kind: 'matcher', matcher });
  });
}

export function allOf(parts: readonly unknown[]): Matcher {
  return composed('allOf', parts, (expected, actual, comparison) => {
    let matched = true;
    for (const part of expected) {
      if (matched || comparison.wantsMore) matched = compare(part, actual, comparison) && matched;
    }
    return matched;
  });
}

export function anyOf(choices: readonly unknown[]): Matcher {
  return composed(
    'anyOf',
    choices,
    (expected, actual, comparison, matcher) =>
      expected.some((choice) => comparison.attempt(() => compare(choice, actual, comparison))) ||
      comparison.differ(undefined, actual, { kind: 'matcher', matcher }),
  );
}

export function behavingLike(model: UserFunction, given: readonly unknown[]): Matcher {
  // Either function may change its argument, so each gets the sample as it was.
  const snapshot = new Snapshot(given, EXPECTED_BUDGET);
  const samples = snapshot.values;
  return {
    name: 'behavesLike',
    operands: [model, samples],
    test(actual, comparison) {
      if (typeof actual !== 'function') return comparison.differ(undefined, actual, { kind: 'matcher', matcher: this });
      return samples.every((sample) => {
        const wanted = outcomeOf(model, new Changes(sample, snapshot).asItWas(), this);
        const found = outcomeOf(actual as UserFunction, new Changes(sample, snapshot).asItWas(), this);
        const agree = wanted.threw === found.threw && compare(wanted.value, found.value, new Comparison('match'));
        if (agree || !comparison.wantsMore) return agree;

        const outcomes = new Comparison('explain');
        if (wanted.threw === found.threw) compare(wanted.value, found.value, outcomes);
        const reason: Reason = {
          kind: 'sample',
          sample,
          threw: [wanted.threw, found.threw],
          within: outcomes.differences,
        };
        return comparison.differ(wanted.value, found.value, reason);
      });
    },
  };
}

/** A matcher that matches anything, and has a side effect. */
export function acting(name: MatcherName, operands: readonly unknown[], act: NonNullable<Matcher['act']>): Matcher {
  return { name, operands, acts: true, actedOn: new WeakSet(), test: () => true, act };
}

/** A matcher whose test is a function of ours. */
function testing(
  name: MatcherName,
  operand: unknown,
  holds: (value: unknown, comparison: Comparison) => boolean,
): Matcher {
  return {
    name,
    operands: [operand],
    test(value, comparison) {
      try {
        return holds(value, comparison) || comparison.differ(undefined, value, { kind: 'matcher', matcher: this });
      } catch (error) {
        return comparison.differ(undefined, value, { kind: 'matcherThrew', matcher: this, error });
      }
    },
  };
}

/** A matcher made of values and other matchers, of which it takes a snapshot as it is made. */
function composed(
  name: MatcherName,
  parts: readonly unknown[],
  test: (parts: readonly unknown[], actual: unknown, comparison: Comparison, matcher: Matcher) => boolean,
): Matcher {
  const snapshot = new Snapshot(parts, EXPECTED_BUDGET);
  if (snapshot.matchers.some((part) => part.name === 'all')) throw new Refusal('misplacedAll');
  return {
    name,
    operands: snapshot.values,
    acts: snapshot.matchers.some((part) => part.acts),
    holdsInstance: snapshot.holdsInstance,
    test(actual, comparison) {
      const outer = comparison.expectedSide;
      comparison.expectedSide = snapshot;
      try {
        return test(snapshot.values, actual, comparison, this);
      } finally {
        comparison.expectedSide = outer;
      }
    },
  };
}

function isAsyncFunction(value: unknown): boolean {
  return typeof value === 'function' && classOf(value).name === 'AsyncFunction';
}

function outcomeOf(run: UserFunction, sample: unknown, matcher: Matcher): { threw: boolean; value: unknown } {
  let value: unknown;
  try {
    value = run(sample);
  } catch (error) {
    return { threw: true, value: error };
  }
  refusePromise(value, 'asyncSample', matcher);
  // A result may be the sample itself, which the other function has yet to get.
  return { threw: false, value: new Snapshot([value], EXPECTED_BUDGET).values[0] };
}
