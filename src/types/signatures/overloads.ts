// Takes a function type apart into its overloads.
//
// Two rules of TypeScript make that possible. Asked to infer several signatures, it lines them up with the function's
// last ones. And an intersection drops a signature that an earlier part of it already has.
//
// `AnyFunction | …` keeps each `infer` condition true: a generic function need not fit what was inferred from it.
import type { AnyConstructor, AnyFunction, AreIdentical } from '../basics.js';
import type { NoCall } from './given.js';

/** In a generic overload, each type parameter has become its constraint. */
export interface Overload<in out Args extends unknown[], in out Result> {
  args: Args;
  result: Result;
}

export interface SomeOverload {
  args: unknown[];
  result: unknown;
}

/** A signature to put in front of a function's own, so that we can tell where those begin. */
export type Start = (...args: NoCall) => void;

/** Whether these are the parameters of `Start`. Their number tells, even while their types are type parameters. */
export type IsStart<Args> = [Args, NoCall] extends [NoCall, Args] ? (0 extends 1 & Args ? false : true) : false;

/** Every overload of `F`, in order. They are read sixteen at a time, from the end. */
export type OverloadsOf<F, Later extends unknown[] = [], Previous = []> =
  Remaining<F, Later> extends infer Page extends unknown[]
    ? Page['length'] extends 16
      ? AreIdentical<Page, Previous> extends true
        ? Later
        : OverloadsOf<F, [...Page, ...Later], Page>
      : [...Page, ...Later]
    : never;

/** The overloads of `F` that have type parameters: only they differ from their copies, and so remain. */
export type GenericOnes<F, Overloads> = Remaining<F, Overloads> extends (infer Generic)[] ? Generic : never;

/** The last sixteen overloads that are not among the `Known` ones. */
type Remaining<F, Known> = LastSixteen<Copies<Known> & Start & F>;

type Copies<Overloads, Made = unknown> = Overloads extends [infer First extends SomeOverload, ...infer Others]
  ? Copies<Others, Made & ((...args: First['args']) => First['result'])>
  : Made;

type UpToStart<LastFirst, Found extends unknown[] = []> = LastFirst extends [
  infer Next extends SomeOverload,
  ...infer Others,
]
  ? IsStart<Next['args']> extends true
    ? Found
    : UpToStart<Others, [Next, ...Found]>
  : Found;

// prettier-ignore
type LastSixteen<F> = [F] extends [AnyFunction | {
  (...args: infer A1): infer R1; (...args: infer A2): infer R2;
  (...args: infer A3): infer R3; (...args: infer A4): infer R4;
  (...args: infer A5): infer R5; (...args: infer A6): infer R6;
  (...args: infer A7): infer R7; (...args: infer A8): infer R8;
  (...args: infer A9): infer R9; (...args: infer A10): infer R10;
  (...args: infer A11): infer R11; (...args: infer A12): infer R12;
  (...args: infer A13): infer R13; (...args: infer A14): infer R14;
  (...args: infer A15): infer R15; (...args: infer A16): infer R16;
}] ? UpToStart<
  [
    Overload<A16, R16>, Overload<A15, R15>, Overload<A14, R14>, Overload<A13, R13>,
    Overload<A12, R12>, Overload<A11, R11>, Overload<A10, R10>, Overload<A9, R9>,
    Overload<A8, R8>, Overload<A7, R7>, Overload<A6, R6>, Overload<A5, R5>,
    Overload<A4, R4>, Overload<A3, R3>, Overload<A2, R2>, Overload<A1, R1>,
  ]
> : [];

/** The last eight overloads of a constructor. */
// prettier-ignore
export type ConstructorsOf<F> = [(new (...args: NoCall) => unknown) & F] extends [AnyConstructor | {
  new (...args: infer A1): infer R1; new (...args: infer A2): infer R2;
  new (...args: infer A3): infer R3; new (...args: infer A4): infer R4;
  new (...args: infer A5): infer R5; new (...args: infer A6): infer R6;
  new (...args: infer A7): infer R7; new (...args: infer A8): infer R8;
}] ? UpToStart<[
  Overload<A8, R8>, Overload<A7, R7>, Overload<A6, R6>, Overload<A5, R5>,
  Overload<A4, R4>, Overload<A3, R3>, Overload<A2, R2>, Overload<A1, R1>,
]> : [];
