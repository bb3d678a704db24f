// The result of one call of a generic function, whose result at its widest is `Result`. The compiler cannot be asked for
// it, but does say whether the function can give a certain result for certain arguments. So the likely ones are tried.
// Each type here is `never` if it finds none.
import type { AnyFunction, Anything, AreIdentical, IsAny, IsSingle, Subject } from '../basics.js';
import type { Resolved } from '../verbs.js';

/** A result that is made of the type argument `T`, or else of the first of the `Given` arguments. */
export type NarrowedResult<Alone, Result, T, Second, Given extends unknown[]> = unknown extends Alone
  ? never
  : [T] extends [never]
    ? MayBeMadeOf<Given[0], Result | Resolved<Result>> extends false
      ? never
      : FromArgument<QuestionFor<Alone, Result>, Given>
    : FromTypeArgument<QuestionFor<Alone, Result>, T, Second>;

/**
 * A result that the first argument carries inside it, as a command knows its output. With overloads the compiler cannot
 * confirm the find, so it counts only if the widest result is a union, which is unlikely to be there by chance.
 */
export type CarriedResult<
  F,
  Alone,
  Args extends unknown[],
  Result,
  Given extends unknown[],
  Asked extends Question = QuestionFor<F, Result>,
> =
  Gives<Asked, never, Asked['widest'] & Unrelated> extends true
    ? unknown extends Alone
      ? IsSingle<Asked['widest']> extends true
        ? never
        : Wrapped<Asked, Carried<Args[0], Given[0], Asked['widest']>>
      : Wrapped<Asked, Confirmed<Asked, Given, Carried<Args[0], Given[0], Asked['widest']>>>
    : never;

/** Which value does the function give, in a promise or not? */
interface Question<F = unknown, InPromise = boolean, Widest = unknown> {
  function: F;
  inPromise: InPromise;
  widest: Widest;
}

type QuestionFor<F, Result> = [Result, Promise<never>] extends [{ then: AnyFunction }, Result]
  ? Question<F, true, Resolved<Result>>
  : Question<F, false, Result>;

type Gives<Asked extends Question, Args extends unknown[], Tried> = [Tried] extends [Asked['widest']]
  ? Asked['function'] extends (...args: Args) => Asked['inPromise'] extends true ? Promise<Tried> : Tried
    ? true
    : false
  : false;

type Wrapped<Asked extends Question, Found> = [Found] extends [never]
  ? never
  : Asked['inPromise'] extends true
    ? Promise<Found>
    : Found;

/** Only a result that is a type parameter can be made to have this. */
interface Unrelated {
  readonly ' unrelated': true;
}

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

/** As in `get<T>(url: string): T`. If the result may be another type parameter than the first, any value will do. */
type FromTypeArgument<Asked extends Question, T, Second> = Wrapped<
  Asked,
  MadeOf<Asked, never, T & Unrelated, [Second, HasOwnDefault<Asked>] extends [never, false] ? T : Anything>
>;

/** As in `get<T, Reply = { data: T }>(url: string): Promise<Reply>`: left alone, the result is an object, and not `any`. */
type HasOwnDefault<Asked extends Question> = unknown extends Asked['widest']
  ? Asked['function'] extends (...args: never) => PromiseOfDefault<object>
    ? Asked['function'] extends (...args: never) => PromiseOfDefault<Unrelated>
      ? false
      : true
    : false
  : false;

/** The compiler infers only from the last overload, so a type parameter learns nothing from this, and keeps its default. */
interface PromiseOfDefault<T> {
  then(onResolved: (value: T) => void): unknown;
  then(): unknown;
}

/** Asking is dear, and this cheap test spares most of it. */
type MayBeMadeOf<First, Widest> = First extends string | AnyFunction | Widest
  ? true
  : First[] extends Widest
    ? true
    : false;

/** A result that could as well be something unrelated, as in `get<T>(url: string): T`, owes nothing to the argument. */
type FromArgument<
  Asked extends Question,
  Given extends unknown[],
  T = Source<Given[0], Asked['inPromise']>,
> = unknown extends T
  ? never
  : [MadeOf<Asked, Given, T>] extends [never]
    ? T extends string
      ? Wrapped<Asked, ByKey<Asked['widest'], Confirmed<Asked, Given, Asked['widest']>>>
      : never
    : [MadeOf<Asked, Given, T & Unrelated>] extends [never]
      ? Wrapped<Asked, MadeOf<Asked, Given, T>>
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

/** As in `get<Key extends keyof Settings>(key: Key): Settings[Key]`: the one member of the union that this key gives. */
type ByKey<Widest, Found> = [IsSingle<Widest>, IsSingle<Found>] extends [false, true] ? Found : never;

type Confirmed<Asked extends Question, Args extends unknown[], Each> = Each extends unknown
  ? Gives<Asked, Args, Each> extends true
    ? Each
    : never
  : never;

/** Walks through a parameter and its argument side by side, and gives what the argument has where the widest result is. */
type Carried<Parameter, Argument, Widest, Steps extends unknown[] = []> =
  IsAny<Argument> extends true
    ? never
    : AreIdentical<Parameter, Widest> extends true
      ? Argument
      : Steps['length'] extends 5
        ? never
        : [Parameter, Argument] extends [(...args: never) => infer Expected, (...args: never) => infer Actual]
          ? Carried<Awaited<Expected>, Awaited<Actual>, Widest, [...Steps, unknown]>
          : [Parameter, Argument] extends [object, object]
            ? CarriedBy<keyof Parameter & keyof Argument, Parameter, Argument, Widest, [...Steps, unknown]>
            : never;

type CarriedBy<Key, Parameter, Argument, Widest, Steps extends unknown[]> = Key extends keyof Parameter & keyof Argument
  ? Carried<Parameter[Key], Argument[Key], Widest, Steps>
  : never;
