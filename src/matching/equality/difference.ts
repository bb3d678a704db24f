import type { Matcher } from '../matchers/matcher.js';

/** Stands for the value of a key, an element or an argument that is not there. */
export const ABSENT = Symbol.for('tsubstitute.absent');

/** Stands for the value of a getter that was not run. */
export const UNREAD = Symbol.for('tsubstitute.unread');

/** A property, a Map's key, or some member of a collection that has no order. */
export type PathKey = PropertyKey | { readonly mapKey: unknown } | { readonly among: 'members' | 'keys' };

/**
 * Why two values differ. `identity` is for two objects that equal only themselves, such as functions, and `sample` for a
 * function that did not behave as `Arg.behavesLike` asks.
 */
export type Reason =
  | { readonly kind: 'value' | 'class' | 'identity' | 'refusedByEquals' }
  | { readonly kind: 'unreadable'; readonly error: unknown }
  | { readonly kind: 'matcher'; readonly matcher: Matcher }
  | { readonly kind: 'matcherThrew'; readonly matcher: Matcher; readonly error: unknown }
  | {
      readonly kind: 'sample';
      readonly sample: unknown;
      readonly threw: readonly [expected: boolean, actual: boolean];
      /** Between the two results, or the two errors. Their paths start there. */
      readonly within: readonly Difference[];
    };

export interface Difference {
  /** From the list of arguments down, so the first key is an argument's index. */
  readonly path: readonly PathKey[];
  readonly expected: unknown;
  readonly actual: unknown;
  readonly reason: Reason;
}
