import type { AnyFunction, IsAny, Subject } from './basics.js';

/**
 * The result of one call of the generic function `F`, whose result at its widest is `Result`. The compiler cannot be
 * asked for it, but does say whether `F` can give a certain result for certain arguments. So the likely ones are tried:
 * those made of the type argument `T`, or else of the first of the `Given` arguments.
 */
export type Narrowed<F, Result, T, Given extends unknown[]> = [F] extends [never]
  ? Result
  : IsPromise<Result> extends true
    ? OrElse<Value<Question<F, true, Awaited<Result>>, T, Given>, true, Result>
    : OrElse<Value<Question<F, false, Result>, T, Given>, false, Result>;

/** Which value does the function give, in a promise or not? */
interface Question<F = unknown, InPromise = boolean, Widest = unknown> {
  function: F;
  inPromise: InPromise;
  widest: Widest;
}

type Value<Asked extends Question, T, Given extends unknown[]> = [T] extends [never]
  ? FromArgument<Asked, Given, Source<Given[0], Asked['inPromise']>>
  : MadeOf<Asked, never, T & Unrelated, T>;

/** A result that could as well be something unrelated, as in `get<T>(url: string): T`, owes nothing to the argument. */
type FromArgument<Asked extends Question, Given extends unknown[], T> = unknown extends T
  ? never
  : [MadeOf<Asked, Given, T>] extends [never]
    ? T extends string
      ? ByKey<Asked, Given>
      : never
    : [MadeOf<Asked, Given, T & Unrelated>] extends [never]
      ? MadeOf<Asked, Given, T>
      : never;

/** As in `save<T>(entity: T)` and `run<T>(work: () => T)`. */
type Source<First, InPromise> =
  IsAny<First> extends true
    ? unknown
    : [First] extends [(...args: never) => infer Returned]
      ? InPromise extends true
        ? Awaited<Returned>
        : Returned
      : Subject<First>;

type MadeOf<Asked extends Question, Args extends unknown[], Tried, T = Tried> =
  Gives<Asked, Args, Tried> extends true
    ? T
    : Gives<Asked, Args, Tried | undefined> extends true
      ? T | undefined
      : Gives<Asked, Args, Tried | null> extends true
        ? T | null
        : Gives<Asked, Args, Tried[]> extends true
          ? T[]
          : never;

/** As in `get<Key extends keyof Settings>(key: Key): Settings[Key]`: the member of the union that this key gives. */
type ByKey<Asked extends Question, Args extends unknown[], Member = Asked['widest']> = Member extends unknown
  ? Gives<Asked, Args, Member> extends true
    ? Member
    : never
  : never;

type Gives<Asked extends Question, Args extends unknown[], Tried> = [Tried] extends [Asked['widest']]
  ? Asked['function'] extends (...args: Args) => Wrapped<Tried, Asked['inPromise']>
    ? true
    : false
  : false;

type OrElse<Found, InPromise, Result> = [Found] extends [never] ? Result : Wrapped<Found, InPromise>;

type Wrapped<T, InPromise> = InPromise extends true ? Promise<T> : T;

type IsPromise<Result> = [Result] extends [{ then: AnyFunction }]
  ? Promise<never> extends Result
    ? true
    : false
  : false;

/** Only a result that is a type parameter can be made to have this. */
interface Unrelated {
  readonly ' unrelated': true;
}
