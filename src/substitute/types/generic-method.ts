import type { AnyFunction, IsAny, Subject } from './basics.js';
import type { CutShort, Outcomes, UnlessCompared, View } from './method.js';

/**
 * One signature of a generic method. No type can carry a function's type parameters over to another result, so in
 * `Args` and `Result` they have become their constraints, and the result is narrowed again for each call.
 *
 * `Given` also makes this signature fit as closely as the real one, which would otherwise be preferred for `Arg.any()`.
 */
export interface GenericMethod<in out F, in out Args extends unknown[], in out Result, in out In extends View> {
  <T = never, _2 = never, _3 = never, _4 = never, Given extends Lenient<Args> = Lenient<Args>>(
    ...args: Given | Lenient<Args>
  ): UnlessCompared<
    _2 & _3 & _4,
    Outcomes<Args, In extends 'check' | 'anyArgs' ? Result : NoInfer<ResultOf<F, Result, T, Given>>>[In]
  >;
  <_ = never, Last = never>(...args: CutShort<Args, Last, _>): UnlessCompared<_, Outcomes<Args, Result>[In]>;
}

/** A callback may take less than the constraint. A method's parameters, unlike a function's, are compared both ways. */
type Lenient<Args extends unknown[]> = { [Position in keyof Args]: AsMethod<Args[Position]> };

type AsMethod<Parameter> = Parameter extends (...args: infer Args) => infer Result
  ? [keyof Parameter] extends [never]
    ? { method(...args: Args): Result }['method']
    : Parameter
  : Parameter;

/**
 * The compiler does say whether `F` can give a certain result for certain arguments, so likely results are tried: those
 * made of the type argument, or else of the first argument, unless the result is free to be anything.
 */
type ResultOf<F, Result, T, Given extends unknown[]> = [F] extends [never]
  ? Result
  : [T] extends [never]
    ? OrElse<FromFirstArgument<F, Result, Given>, Result>
    : OrElse<FirstThatFits<F, never, Result, Guesses<Result, T & Unrelated>, Guesses<Result, T>>, Result>;

type FromFirstArgument<F, Result, Given extends unknown[], Guessed = Guesses<Result, Source<Given[0], Result>>> =
  unknown extends Source<Given[0], Result>
    ? never
    : [FirstThatFits<F, Given, Result, Guesses<Result, Source<Given[0], Result> & Unrelated>>] extends [never]
      ? OrElse<FirstThatFits<F, Given, Result, Guessed>, Given[0] extends string ? ByKey<F, Given, Result> : never>
      : never;

/** As in `save<T>(entity: T)` and `run<T>(work: () => T)`. */
type Source<First, Result> =
  IsAny<First> extends true
    ? unknown
    : [First] extends [(...args: never) => infer Returned]
      ? IsPromise<Result> extends true
        ? Awaited<Returned>
        : Returned
      : Subject<First>;

type Guesses<Result, T> = [Like<Result, T>, Like<Result, T | undefined>, Like<Result, T | null>, Like<Result, T[]>];

type FirstThatFits<F, Args extends unknown[], Result, Tried, Answers = Tried> = [Tried, Answers] extends [
  [infer Guess, ...infer OtherGuesses],
  [infer Answer, ...infer OtherAnswers],
]
  ? ([Guess] extends [Result] ? Gives<F, Args, Guess> : false) extends true
    ? Answer
    : FirstThatFits<F, Args, Result, OtherGuesses, OtherAnswers>
  : never;

/** As in `get<Key extends keyof Settings>(key: Key): Settings[Key]`: the member of the union that this key gives. */
type ByKey<F, Args extends unknown[], Result, Member = Unlike<Result>> = (
  Member extends unknown ? (Gives<F, Args, Like<Result, Member>> extends true ? Member : never) : never
) extends infer Found
  ? [Found] extends [never]
    ? never
    : Like<Result, Found>
  : never;

type Gives<F, Args extends unknown[], Guess> = [F] extends [(...args: Args) => Guess] ? true : false;

/** `T`, in a promise if `Result` is one. */
type Like<Result, T> = IsPromise<Result> extends true ? Promise<T> : T;

type Unlike<Result> = IsPromise<Result> extends true ? Awaited<Result> : Result;

type IsPromise<Result> = [Result, keyof Result] extends [{ then: AnyFunction }, keyof Promise<unknown>] ? true : false;

type OrElse<T, Otherwise> = [T] extends [never] ? Otherwise : T;

/** Only a result that is a type parameter can be made to have this. */
interface Unrelated {
  readonly ' unrelated': true;
}
