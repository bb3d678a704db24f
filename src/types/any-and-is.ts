import type { Anything } from './basics.js';
import type { AnyOfAt, MatcherAt, ValueAt } from './patterns.js';

/** What `Arg.any` gives for each name of a type. */
export interface TypesByName {
  string: string;
  number: number;
  boolean: boolean;
  bigint: bigint;
  symbol: symbol;
  undefined: undefined;
  object: Anything;
  function: Anything;
  array: Anything;
}

/** `Arg.any`. */
export interface AnyMatcher {
  /**
   * Matches any one argument.
   *
   * @example
   * users.find(Arg.any()).resolves(ada);
   */
  <T = Anything>(): NoInfer<T>;
  /**
   * Matches a value of that `typeof`, or an array.
   *
   * @example
   * log.received().write(Arg.any('string'));
   */
  <Name extends keyof TypesByName, Place = Anything>(type: Name): AnyOfAt<Place, TypesByName[Name]>;
  /**
   * Matches an instance of the class.
   *
   * @example
   * log.received().error(Arg.any(TypeError));
   */
  <Instance, Place = Anything>(type: { readonly prototype: Instance }): MatcherAt<Place, Instance>;
  /**
   * Matches what is not of that type or class.
   *
   * @example
   * log.received().write(Arg.any.not('string'));
   */
  not(type: keyof TypesByName | { readonly prototype: unknown }): Anything;
}

/** `Arg.is` and `Arg.is.not`. */
export interface IsMatcher {
  /**
   * Asks the predicate. One that throws does not match, and the message shows its error.
   *
   * @example
   * users.received().find(Arg.is((id) => id > 0));
   */
  <Place = Anything, Value = ValueAt<Place>>(predicate: (value: Value) => unknown): MatcherAt<Place, Value>;
  /**
   * Compares with the value, deeply.
   *
   * @example
   * users.received().find(Arg.is(7));
   */
  <T>(value: T): T;
}
