import type { AnyFunction, AreIdentical } from './basics.js';

/**
 * The arguments and result of each overload of `F`, up to the last sixteen. The compiler lines a function's last
 * overloads up with those that are asked for, and repeats the first once they run out. Most have few, which is cheaper.
 */
export type OverloadsOf<F> =
  LastFour<F> extends infer Few extends Overload[] ? (Few['length'] extends 4 ? LastSixteen<F> : Few) : never;

export type Overload = [args: unknown[], result: unknown];

/** An intersection drops a signature that it already has. So if `F` has only plain ones, the marker stays the last. */
export type HasTypeParameters<F, Overloads> = [Rebuilt<Overloads> & (() => 'marker') & F] extends [
  AnyFunction | ((...args: never) => infer Last),
]
  ? AreIdentical<Last, 'marker'> extends true
    ? false
    : true
  : never;

type Rebuilt<Overloads> = Overloads extends [infer First extends Overload, ...infer Others]
  ? ((...args: First[0]) => First[1]) & Rebuilt<Others>
  : unknown;

type UpToRepeat<LastFirst, Found extends unknown[] = []> = LastFirst extends [infer Next, ...infer Others]
  ? AreIdentical<Next, Found[0]> extends true
    ? Found
    : UpToRepeat<Others, [Next, ...Found]>
  : Found;

// prettier-ignore
type LastFour<F> = [F] extends [AnyFunction | {
  (...args: infer A1): infer R1; (...args: infer A2): infer R2;
  (...args: infer A3): infer R3; (...args: infer A4): infer R4;
}] ? UpToRepeat<[[A4, R4], [A3, R3], [A2, R2], [A1, R1]]> : [];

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
}] ? UpToRepeat<[
  [A16, R16], [A15, R15], [A14, R14], [A13, R13], [A12, R12], [A11, R11], [A10, R10], [A9, R9],
  [A8, R8], [A7, R7], [A6, R6], [A5, R5], [A4, R4], [A3, R3], [A2, R2], [A1, R1],
]> : [];
