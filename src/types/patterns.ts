import type { AnyFunction, Anything } from './basics.js';

/**
 * What `Arg.like` takes for a `T`: some of its properties, at any depth.
 *
 * @example
 * const inOslo: Pattern<User> = { address: { city: 'Oslo' } };
 */
export type Pattern<T> = unknown extends T
  ? unknown
  : T extends AnyFunction
    ? T
    : T extends readonly unknown[]
      ? number extends T['length']
        ? readonly Part<T[number]>[]
        : Readonly<{ [Position in keyof T]: Part<T[Position]> }>
      : T extends object
        ? { readonly [Key in keyof T]?: Part<T[Key]> }
        : T;

/** A pattern with no condition in front, so that a matcher in it gets its type while the class is still being inferred. */
export type InstancePattern<T> = { readonly [Key in keyof T]?: Part<T[Key]> | undefined };

/** Only an object has properties to match. */
export type ObjectPattern<T> = unknown extends T ? object : Pattern<Extract<T, object>>;

/** Spelt out, `undefined` stays under `exactOptionalPropertyTypes`. */
type Part<T> = Pattern<T> | PlaceOf<T> | (undefined extends T ? undefined : never);

/** Tells a matcher inside a pattern the type of the whole value that it will be given. Nothing has this type. */
export interface PlaceOf<T> {
  readonly ' whole': T;
}

/** The type of what a matcher is given, where the compiler expects a `Place`. */
export type ValueAt<Place> = 0 extends 1 & Place ? Anything : [WholeAt<Place>] extends [never] ? Place : WholeAt<Place>;

type WholeAt<Place, All = Place> = Place extends PlaceOf<infer Whole extends All> ? Whole : never;

/**
 * A matcher whose function takes a `Value`, where the compiler expects a `Place`. A function that takes more than the
 * place holds fits there. Otherwise the matcher has its function's type, which picks an overload or is an error.
 */
export type MatcherAt<Place, Value> = 0 extends 1 & Place
  ? NoInfer<Value>
  : [ValueAt<Place>] extends [Value]
    ? Place
    : NoInfer<Value>;

/** The arguments for the callback that is expected at a `Place`. */
export type CallbackArguments<Place> = [CallbacksAt<Place>] extends [never]
  ? unknown[]
  : ArgumentsOf<CallbacksAt<Place>>;

/** Where no callback is expected, the matcher has a function's type, which picks another overload or is an error. */
export type CallbackAt<Place> = 0 extends 1 & Place
  ? Anything
  : [CallbacksAt<Place>] extends [never]
    ? (...args: Anything[]) => Anything
    : Place;

export type CallbackResult<Place> = [CallbacksAt<Place>] extends [never] ? unknown : ResultOf<CallbacksAt<Place>>;

export type SampleAt<Place> = [CallbacksAt<Place>] extends [never] ? Anything : CallbackArguments<Place>[0];

type CallbacksAt<Place> = 0 extends 1 & Place ? never : Extract<ValueAt<Place>, AnyFunction>;

type ArgumentsOf<F> = F extends (...args: infer Args) => unknown ? Args : never;

type ResultOf<F> = F extends (...args: never) => infer Result ? Result : never;

/** A matcher for every `Value`, where a `Place` is expected. A place may hold only some of them, such as a few strings. */
export type AnyOfAt<Place, Value> = 0 extends 1 & (Place | Value)
  ? NoInfer<Value>
  : [ValueAt<Place>] extends [Value]
    ? Place
    : [Extract<ValueAt<Place>, Value>] extends [never]
      ? NoInfer<Value>
      : [Value] extends [Place]
        ? NoInfer<Value>
        : Extract<ValueAt<Place>, Value>;
