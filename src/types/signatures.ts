import type { AnyFunction, AreIdentical } from './basics.js';
import type { GenericMethod } from './generic-method.js';
import type { TwinOfLiteral } from './literal-method.js';
import type { Constructor, Method, View } from './method.js';
import type { HasTypeParameters, Overload, OverloadsOf } from './overloads.js';

/** The call and construct signatures of `F`, as they are in a view. It is `unknown` where `F` has none. */
export type Signatures<F, In extends View> = Calls<F, In> & Constructions<F, In>;

/**
 * One signature is the common case, and the cheap one: it is then inferred twice. `AnyFunction` decides the condition, here and wherever a
 * signature is inferred: a generic function need not be assignable to what was inferred from it.
 */
type Calls<F, In extends View> = [F] extends [
  AnyFunction | { (...args: infer Earlier): infer Before; (...args: infer Args): infer Result },
]
  ? AreIdentical<F, (...args: Args) => Result> extends true
    ? Plain<Args, Result, In>
    : AreIdentical<[Earlier, Before, keyof F], [Args, Result, never]> extends true
      ? Generic<F, Args, Result, In>
      : Elaborate<F, OverloadsOf<F>, In>
  : unknown;

/** One overload cannot be asked about alone, so only a function that has no other gets its result narrowed. */
type Elaborate<F, Overloads extends unknown[], In extends View> =
  HasTypeParameters<F, Overloads> extends true
    ? EachGeneric<Overloads['length'] extends 1 ? F : never, Overloads, In>
    : EachPlain<Overloads, In>;

type Constructions<F, In extends View> = [F] extends [abstract new (...args: infer Args) => infer Instance]
  ? Constructor<Accepted<Args, In>, Instance, In>
  : unknown;

type Plain<Args extends unknown[], Result, In extends View> = Method<Accepted<Args, In>, Result, In> &
  TwinOfLiteral<Args, Result, In>;

type Generic<F, Args extends unknown[], Result, In extends View> = GenericMethod<F, Accepted<Args, In>, Result, In> &
  TwinOfLiteral<Args, Result, In>;

type Accepted<Args extends unknown[], In extends View> = In extends 'anyArgs' | 'neverAnyArgs' ? Partial<Args> : Args;

type EachPlain<Overloads, In extends View> = Overloads extends [infer First extends Overload, ...infer Others]
  ? Plain<First[0], First[1], In> & EachPlain<Others, In>
  : unknown;

type EachGeneric<F, Overloads, In extends View> = Overloads extends [infer First extends Overload, ...infer Others]
  ? Generic<F, First[0], First[1], In> & EachGeneric<F, Others, In>
  : unknown;
