// A `Place` is the type that is expected where a matcher is written: `number` in `find(Arg.is(…))`. TypeScript infers
// it from the matcher's return type. It is `any` for a matcher that is made outside a call.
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

/** `Pattern` for `Arg.like(HttpError, { … })`. Behind a condition, a matcher in it would not get its type. */
export type InstancePattern<T> = { readonly [Key in keyof T]?: Part<T[Key]> | undefined };

/** Only an object has properties to match. */
export type ObjectPattern<T> = unknown extends T ? object : Pattern<Extract<T, object>>;

/** `undefined` is spelt out, or `exactOptionalPropertyTypes` would refuse the pattern `{ email: undefined }`. */
type Part<T> = Pattern<T> | PlaceOf<T> | (undefined extends T ? undefined : never);

/** In `Arg.like({ user: Arg.is((u) => …) })`, it makes `u` a whole `User`, not a pattern. Nothing has this type. */
export interface PlaceOf<T> {
  readonly ' whole': T;
}

/** The type of what a matcher is given, where TypeScript expects a `Place`. */
export type ValueAt<Place> = 0 extends 1 & Place ? Anything : [WholeAt<Place>] extends [never] ? Place : WholeAt<Place>;

type WholeAt<Place, All = Place> = Place extends PlaceOf<infer Whole extends All> ? Whole : never;

/**
 * The type of a matcher whose function takes a `Value`. `Arg.is((x: unknown) => …)` fits any `Place`. But where a
 * number is expected, `Arg.is((x: string) => …)` is a `string`, which picks another overload or is an error.
 */
export type MatcherAt<Place, Value> = 0 extends 1 & Place
  ? NoInfer<Value>
  : [ValueAt<Place>] extends [Value]
    ? Place
    : NoInfer<Value>;

/** The arguments for the callback that is expected at a `Place`. */
export type CallbackArguments<Place> = [CallbacksAt<Place>] extends [never]
  ? unknown[]
  : Parameters<CallbacksAt<Place>>;

/** Where no callback is expected, the matcher has a function's type, which picks another overload or is an error. */
export type CallbackAt<Place> = 0 extends 1 & Place
  ? Anything
  : [CallbacksAt<Place>] extends [never]
    ? (...args: Anything[]) => Anything
    : Place;

export type CallbackResult<Place> = [CallbacksAt<Place>] extends [never] ? unknown : ResultOf<CallbacksAt<Place>>;

export type SampleAt<Place> = [CallbacksAt<Place>] extends [never] ? Anything : CallbackArguments<Place>[0];

type CallbacksAt<Place> = 0 extends 1 & Place ? never : Extract<ValueAt<Place>, AnyFunction>;

type ResultOf<F> = F extends (...args: never) => infer Result ? Result : never;

/** The type of `Arg.any('string')`, whose `Value` is `string`. It also fits a `Place` such as `'GET' | 'POST'`. */
export type AnyOfAt<Place, Value> = 0 extends 1 & (Place | Value)
  ? NoInfer<Value>
  : [ValueAt<Place>] extends [Value]
    ? Place
    : [Extract<ValueAt<Place>, Value>] extends [never]
      ? NoInfer<Value>
      : [Value] extends [Place]
        ? NoInfer<Value>
        : Extract<ValueAt<Place>, Value>;
