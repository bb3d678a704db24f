import { Comparison, refusePromise } from './comparison.js';
import { compare, isSameValue } from './equality.js';
import { compareLike } from './likeness.js';
import type { Matcher, MatcherName } from './matcher.js';
import { Refusal } from './refusal.js';
import { EXPECTED_BUDGET, Snapshot } from './snapshot.js';

type UserFunction = (argument: unknown) => unknown;

export const anything: Matcher = { name: 'any', operands: [], test: () => true };

export const allTheRest: Matcher = { name: 'all', operands: [], test: () => true };

export function ofType(type: string): Matcher {
  return onOriginal('any', type, (value) => {
    if (type === 'array') return Array.isArray(value);
    return typeof value === type && value !== null;
  });
}

export function instanceOf(type: abstract new (...args: never[]) => unknown): Matcher {
  // `Arg.any(String)` is how a runner's `expect.any` asks for the primitive.
  const primitive = [String, Number, Boolean, BigInt, Symbol].some((wrapper: unknown) => wrapper === type);
  return onOriginal(
    'any',
    type,
    (value) => value instanceof type || (primitive && typeof value === type.name.toLowerCase()),
  );
}

export function sameAs(expected: unknown): Matcher {
  return onOriginal('same', expected, (value) => isSameValue(expected, value));
}

export function asking(name: 'is' | 'satisfies' | 'matches', operand: unknown, question: UserFunction): Matcher {
  return {
    name,
    operands: [operand],
    test(actual, comparison) {
      return comparison.ask(this, actual, question);
    },
  };
}

export function equalTo(value: unknown): Matcher {
  return composed('is', [value], ([expected], actual, comparison) => compare(expected, actual, comparison));
}

export function like(partial: unknown): Matcher {
  // Likeness is another question than equality, so it cannot share the verdicts on the pairs that it meets.
  return composed('like', [partial], ([expected], actual, comparison) => {
    const own = new Comparison(comparison.purpose, comparison.expectedSide, comparison.actualSide);
    own.path.push(...comparison.path);
    own.depth = comparison.depth;
    const alike = compareLike(expected, actual, own, true);
    comparison.differences.push(...own.differences);
    comparison.hits.push(...own.hits);
    return alike;
  });
}

export function not(unwanted: unknown): Matcher {
  return composed('not', [unwanted], ([expected], actual, comparison, matcher) => {
    const matched = compare(
      expected,
      actual,
      new Comparison('verdict', comparison.expectedSide, comparison.actualSide),
    );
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

export function behavingLike(model: UserFunction, samples: readonly unknown[]): Matcher {
  return {
    name: 'behavesLike',
    operands: [model, samples],
    test(actual, comparison) {
      if (typeof actual !== 'function') return comparison.differ(undefined, actual, { kind: 'matcher', matcher: this });
      return samples.every((sample) => {
        const wanted = outcomeOf(model, sample, this);
        const found = outcomeOf(actual as UserFunction, sample, this);
        const agree =
          wanted.threw === found.threw &&
          compare(wanted.value, found.value, new Comparison('verdict', undefined, undefined));
        return (
          agree ||
          comparison.differ(wanted.value, found.value, { kind: 'sample', sample, threw: [wanted.threw, found.threw] })
        );
      });
    },
  };
}

export function acting(name: MatcherName, operands: readonly unknown[], act: NonNullable<Matcher['act']>): Matcher {
  return { name, operands, acts: true, actedOn: new WeakSet(), test: () => true, act };
}

function onOriginal(name: MatcherName, operand: unknown, holds: (value: unknown) => boolean): Matcher {
  return {
    name,
    operands: [operand],
    test(actual, comparison) {
      const value = comparison.original(actual);
      try {
        return holds(value) || comparison.differ(undefined, value, { kind: 'matcher', matcher: this });
      } catch (error) {
        return comparison.differ(undefined, value, { kind: 'matcherThrew', matcher: this, error });
      }
    },
  };
}

/** A matcher made of values and other matchers, which are fixed as it is made. */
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

function outcomeOf(run: UserFunction, sample: unknown, matcher: Matcher): { threw: boolean; value: unknown } {
  let value: unknown;
  try {
    value = run(sample);
  } catch (error) {
    return { threw: true, value: error };
  }
  refusePromise(value, 'asyncSample', matcher);
  return { threw: false, value };
}
