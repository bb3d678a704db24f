import { inside } from '../brand.js';
import type { Comparison } from '../equality/comparison.js';
import { ask } from './asking.js';
import { askForeign } from './foreign.js';

export type MatcherName =
  | 'any'
  | 'all'
  | 'is'
  | 'same'
  | 'like'
  | 'not'
  | 'allOf'
  | 'anyOf'
  | 'satisfies'
  | 'matches'
  | 'behavesLike'
  | 'do'
  | 'capture'
  | 'invoke'
  | 'invokeAndReturn'
  | 'invokeOn'
  | 'invokeOnAndReturn'
  | 'foreign';

/** The part of a `Call` that a matcher's action sees. */
export interface ActedCall {
  readonly order: number;
  readonly status: 'received' | 'checked' | 'erased';
}

export interface Matcher {
  readonly name: MatcherName;
  /** What it was made from. Messages print these, and two matchers with one name and equal operands count as equal. */
  readonly operands: readonly unknown[];
  /** Whether it, or a matcher inside it, has an action. */
  readonly acts?: boolean;
  /** Whether there is a class instance among the values that it compares with. */
  readonly holdsInstance?: boolean;
  /** The calls for which its action has run. It runs once for each, however many stubs and checks hold the matcher. */
  readonly actedOn?: WeakSet<ActedCall>;
  /** Set on `Arg.satisfies` once its function has returned `false`, which it ignores and its writer may not expect. */
  hasIgnoredFalse?: true;
  test(actual: unknown, comparison: Comparison): boolean;
  act?(argument: unknown, call: ActedCall): unknown;
}

/**
 * A matcher with a side effect, such as `Arg.do` or a captor, and the argument to run it on once the whole call
 * matches.
 */
export interface MatcherAction {
  readonly matcher: Matcher;
  readonly argument: unknown;
}

/** The matcher behind a value of the kind `'matcher'`: ours, or a runner's in our form. */
export function matcherBehind(value: object): Matcher {
  return (
    (inside(value, 'matcher') as Matcher | undefined) ?? {
      name: 'foreign',
      operands: [value],
      test(actual, comparison) {
        return ask(this, (argument) => askForeign(value, argument), actual, comparison);
      },
    }
  );
}
