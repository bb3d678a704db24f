import type { AreIdentical } from './basics.js';
import type { GenericMethod } from './generic-method.js';
import type { TwinOfLiteral } from './literal-method.js';
import type { Constructor, Method, View } from './method.js';

/** The call and construct signatures of `F`, as they are in a view. It is `unknown` where `F` has none. */
export type Signatures<F, In extends View> = Calls<F, In> & Constructions<F, In>;

/** The compiler lines a function's last overloads up with those asked for, and repeats the first if they run out. */
type Calls<F, In extends View> = [F] extends [
  { (...args: infer Earlier): infer Before; (...args: infer Args): infer Result },
]
  ? AreIdentical<F, (...args: Args) => Result> extends true
    ? Plain<Args, Result, In>
    : AreIdentical<[Earlier, Before], [Args, Result]> extends true
      ? IsGeneric<F, [[Args, Result]]> extends true
        ? Generic<F, Args, Result, In>
        : Plain<Args, Result, In>
      : EachOverload<OverloadsOf<F>, IsGeneric<F, OverloadsOf<F>>, In>
  : unknown;

type Constructions<F, In extends View> = [F] extends [abstract new (...args: infer Args) => infer Instance]
  ? Constructor<Accepted<Args, In>, Instance, In>
  : unknown;

type Plain<Args extends unknown[], Result, In extends View> = Method<Accepted<Args, In>, Result, In> &
  TwinOfLiteral<Args, Result, In>;

type Generic<F, Args extends unknown[], Result, In extends View> = GenericMethod<F, Accepted<Args, In>, Result, In> &
  TwinOfLiteral<Args, Result, In>;

type Accepted<Args extends unknown[], In extends View> = In extends 'anyArgs' ? Partial<Args> : Args;

/** Repeats fold in the intersection. One overload cannot be asked about alone, so its result is not narrowed. */
type EachOverload<Overloads, AreGeneric, In extends View> = Overloads extends [
  [infer Args extends unknown[], infer Result],
  ...infer Others,
]
  ? (AreGeneric extends true ? Generic<never, Args, Result, In> : Plain<Args, Result, In>) &
      EachOverload<Others, AreGeneric, In>
  : unknown;

/** An intersection drops a signature that it already has. So if `F` has only these, the marker stays the last. */
type IsGeneric<F, Overloads> = [Rebuilt<Overloads> & (() => 'marker') & F] extends [(...args: never) => infer Last]
  ? AreIdentical<Last, 'marker'> extends true
    ? false
    : true
  : never;

type Rebuilt<Overloads> = Overloads extends [[infer Args extends unknown[], infer Result], ...infer Others]
  ? ((...args: Args) => Result) & Rebuilt<Others>
  : unknown;

// prettier-ignore
type OverloadsOf<F> = [F] extends [{
  (...args: infer A1): infer R1; (...args: infer A2): infer R2;
  (...args: infer A3): infer R3; (...args: infer A4): infer R4;
  (...args: infer A5): infer R5; (...args: infer A6): infer R6;
  (...args: infer A7): infer R7; (...args: infer A8): infer R8;
  (...args: infer A9): infer R9; (...args: infer A10): infer R10;
  (...args: infer A11): infer R11; (...args: infer A12): infer R12;
  (...args: infer A13): infer R13; (...args: infer A14): infer R14;
  (...args: infer A15): infer R15; (...args: infer A16): infer R16;
}]
  ? [
      [A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8],
      [A9, R9], [A10, R10], [A11, R11], [A12, R12], [A13, R13], [A14, R14], [A15, R15], [A16, R16],
    ]
  : never;
