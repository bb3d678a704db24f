// Finds that `save(ada)` gives a `User`, where the widest `Result` of `save<T>(entity: T): T` is `unknown`. TypeScript
// cannot be asked for a call's result, but does say whether the function can give a certain result for certain
// arguments. So the likely ones are tried. Each type here is `never` if it finds none.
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
 * A result that the first argument carries, as in `send<Out>(command: Command<Out>): Out`. With overloads TypeScript
 * cannot confirm it, so it counts only if the widest result is a union, which is unlikely to be in the argument by
 * chance.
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

/** What `Gives` needs: the function, whether it gives a promise, and the widest type of its value. */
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

/** No real type has this property. If a function can be made to give it, its result is a type parameter. */
interface Unrelated {
  readonly ' unrelated': true;
}

/** `T`, `T | undefined`, `T | null` or `T[]`: the first of these forms in which the function can give `Tried`. */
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

/** A promise of `T` that leaves `Reply` at its default, since TypeScript infers only from the last overload. */
interface PromiseOfDefault<T> {
  then(onResolved: (value: T) => void): unknown;
  then(): unknown;
}

/** Whether the first argument could be, give or name the result. If not, the costly `FromArgument` is skipped. */
type MayBeMadeOf<First, Widest> = First extends string | AnyFunction | Widest
  ? true
  : First[] extends Widest
    ? true
    : false;

/** A result made of the first argument. That of `get<T>(url: string): T` is not: it could as well be `Unrelated`. */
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

/** The `T` that the first argument stands for in `save<T>(entity: T)` and `run<T>(work: () => T)`. */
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
type Carried<Parameter, Argument, Widest, Depth extends unknown[] = []> =
  IsAny<Argument> extends true
    ? never
    : AreIdentical<Parameter, Widest> extends true
      ? Argument
      : Depth['length'] extends 5
        ? never
        : [Parameter, Argument] extends [(...args: never) => infer Expected, (...args: never) => infer Actual]
          ? Carried<Awaited<Expected>, Awaited<Actual>, Widest, [...Depth, unknown]>
          : [Parameter, Argument] extends [object, object]
            ? CarriedBy<keyof Parameter & keyof Argument, Parameter, Argument, Widest, [...Depth, unknown]>
            : never;

type CarriedBy<Key, Parameter, Argument, Widest, Depth extends unknown[]> = Key extends keyof Parameter & keyof Argument
  ? Carried<Parameter[Key], Argument[Key], Widest, Depth>
  : never;
