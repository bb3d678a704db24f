// Where the exact types of a generic call cannot be had, these refuse only what is plainly wrong.
import type { AnyFunction, Anything } from '../basics.js';
import type { PromiseStep, Resolved, Step, Thenable } from '../verbs.js';

/**
 * After a generic call whose result is not known exactly, each verb that answers has a second, more lenient signature.
 * It is public so that a declaration file can name the type of such a stub.
 *
 * @example
 * prisma.user.findFirst({ select: { id: true } }).resolves({ id: 7 });
 */
export interface RoughVerbs<Args extends unknown[], Result, Alone = unknown, Given extends unknown[] = never> {
  /** Answers with each value in turn. */
  returns<Values extends Some<Roughly<Result, Alone, Given>>>(
    ...values: Values
  ): Step<Args, Result, RoughVerbs<Args, Result, Alone, Given>>;
  /** Answers with each value in turn, whatever the arguments are. */
  returnsForAnyArgs<Values extends Some<Roughly<Result, Alone, Given>>>(
    ...values: Values
  ): Step<Args, Result, RoughVerbs<Args, Result, Alone, Given>>;
  /** Computes the answer from the call's arguments. */
  returnsFrom<Value extends Roughly<Result, Alone, Given>>(
    compute: (...args: Args) => Value,
  ): Step<Args, Result, RoughVerbs<Args, Result, Alone, Given>>;
  /** Another name for `returnsFrom`. */
  mimicks<Value extends Roughly<Result, Alone, Given>>(
    compute: (...args: Args) => Value,
  ): Step<Args, Result, RoughVerbs<Args, Result, Alone, Given>>;
  /** Answers with a promise of each value in turn. */
  resolves<Values extends Some<Resolved<Roughly<Result, Alone, Given>>>>(
    ...values: Values
  ): PromiseStep<Args, Result, RoughVerbs<Args, Result, Alone, Given>> & RoughVerbs<Args, Result, Alone, Given>;
}

/**
 * What an answer must be. `findFirst({ select: … })` may give a part of `Result`, so a rough one will do. But if the
 * real function `Alone` gives a whole `Result` for the `Given` arguments, no property may be missing. Extra ones pass
 * either way, since TypeScript does not look for them in what a type parameter is inferred from.
 */
type Roughly<Result, Alone, Given extends unknown[]> = Alone extends (...args: Given) => Result
  ? Result
  : Rough<Result>;

type Some<Value> = [Value, ...Value[]];

/**
 * What is roughly a `T`, for where `T` is only a guess. A primitive has to fit. An object may lack properties and have
 * others, and only those that hold a primitive have to fit.
 */
type Rough<T> = [T] extends [never] ? unknown : RoughMember<T>;

type RoughMember<T> = T extends object
  ? T extends { then: AnyFunction }
    ? T | Thenable<Rough<Resolved<T>>>
    : T extends readonly unknown[]
      ? RoughList<T[number]>
      : T extends AnyFunction
        ? T | CallableFunction
        : T | (Outline<T> & Open)
  : T;

type RoughList<Item> = readonly Rough<Item>[];

type Outline<T> = { [Key in keyof T]?: [Extract<T[Key], object>] extends [never] ? Rough<T[Key]> : unknown };

/** Lets an object literal have more properties. */
interface Open {
  readonly [key: string]: Anything;
}

/** In `on(name, listener)`, the first argument decides the others' types. So those need only be a function, or not. */
export type RoughArgs<Args extends unknown[]> = [Args] extends [never]
  ? Anything[]
  : { [Position in keyof Args]: RoughArgument<Args[Position], Position> };

type RoughArgument<Parameter, Position> = [Parameter] extends [never]
  ? AnyArgument
  : Position extends '0'
    ? Rough<Parameter>
    : Rough<Parameter> | ([Extract<Parameter, AnyFunction>] extends [never] ? NoFunction : never);

type NoFunction = string | number | bigint | boolean | (Open & { readonly call?: never; readonly apply?: never });

/** Anything. A callback that is written for it needs no annotations, also inside an object. */
export type AnyArgument =
  | ((...args: Anything[]) => unknown)
  | { readonly [key: string]: AnyArgument }
  | NonNullable<unknown>
  | null
  | undefined;
