import type { AnyFunction, Anything, IfAny } from './basics.js';
import type { Answer } from './substitute-of.js';
import type { WhenAnswer } from './when.js';

/** What a call gives, in each place where one can be written. */
interface Outcomes<Args extends unknown[], Result> {
  substitute: Answer<Args, Result>;
  when: WhenAnswer<Args, Result>;
  check: void;
  anyArgs: void;
}

export type View = keyof Outcomes<[], unknown>;

/** The call and construct signatures of `F`, as they are in a view. It is `unknown` where `F` has none. */
export type Signatures<F, In extends View> = Calls<F, In> & Constructions<F, In>;

/** One plain signature is the common case, and the cheap one. It is plain if it can stand in for `F`. */
type Calls<F, In extends View> = [F] extends [(...args: infer Args) => infer Result]
  ? ((...args: Args) => Result) extends F
    ? Method<Accepted<Args, In>, Result, In>
    : Overloads<F, In>
  : unknown;

type Constructions<F, In extends View> = [F] extends [abstract new (...args: infer Args) => infer Instance]
  ? Constructor<Accepted<Args, In>, Instance, In>
  : unknown;

type Accepted<Args extends unknown[], In extends View> = In extends 'anyArgs' ? Partial<Args> : Args;

/**
 * One signature of a substitute's method. The second line lets `Arg.all()` stand for several parameters.
 *
 * A real function has no verbs on its result, and yet must be assignable to this. When the compiler compares overloaded
 * functions, it takes their type parameters for `any`, and that is what `Compared` looks out for.
 */
export interface Method<in out Args extends unknown[], in out Result, in out In extends View> {
  <_ = never>(...args: Args): Compared<_, Outcomes<Args, Result>[In]>;
  <_ = never, Last = never>(...args: Compared<_, CutShort<Args, Last>>): Compared<_, Outcomes<Args, Result>[In]>;
}

/** The same for `new`. */
export interface Constructor<in out Args extends unknown[], in out Instance, in out In extends View> {
  new <_ = never>(...args: Args): Compared<_, Outcomes<Args, Instance>[In]>;
  new <_ = never, Last = never>(...args: Compared<_, CutShort<Args, Last>>): Compared<_, Outcomes<Args, Instance>[In]>;
}

/** The same for a generic method, which may be given type arguments. */
export interface GenericMethod<in out Args extends unknown[], in out Result, in out In extends View> {
  <_ = never, _2 = never, _3 = never, _4 = never>(
    ...args: Args
  ): Compared<_ | _2 | _3 | _4, Outcomes<Args, Result>[In]>;
  <_ = never, Last = never>(...args: Compared<_, CutShort<Args, Last>>): Compared<_, Outcomes<Args, Result>[In]>;
}

type Compared<TypeParameter, Otherwise> = 0 extends 1 & TypeParameter ? Anything : Otherwise;

/** Each way to end the arguments early with `Arg.all()`. For one parameter it fits as it is. */
type CutShort<Args extends unknown[], Last> = Args extends [infer First, unknown, ...unknown[]]
  ? [OnlyArgAll<Last>] | (Args extends [unknown, ...infer Rest] ? [First, ...CutShort<Rest, Last>] : never)
  : never;

/** `Arg.all()` is the only argument of type `never`. `Arg.any()` is refused, since it stands for one argument. */
type OnlyArgAll<Last> = [Last] extends [never] ? Last : IfAny<Last, never, MoreArgumentsOrArgAll>;

/** Nothing has this type. Its name is the hint in the compiler's error. */
export interface MoreArgumentsOrArgAll {
  readonly ' missing': never;
}

/** The compiler lines the last overloads up with these, and repeats the first. Repeats fold in the intersection. */
type Overloads<F, In extends View> = F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
  (...args: infer A6): infer R6;
  (...args: infer A7): infer R7;
  (...args: infer A8): infer R8;
  (...args: infer A9): infer R9;
  (...args: infer A10): infer R10;
  (...args: infer A11): infer R11;
  (...args: infer A12): infer R12;
  (...args: infer A13): infer R13;
  (...args: infer A14): infer R14;
  (...args: infer A15): infer R15;
  (...args: infer A16): infer R16;
}
  ? Overload<A1, R1, In> &
      Overload<A2, R2, In> &
      Overload<A3, R3, In> &
      Overload<A4, R4, In> &
      Overload<A5, R5, In> &
      Overload<A6, R6, In> &
      Overload<A7, R7, In> &
      Overload<A8, R8, In> &
      Overload<A9, R9, In> &
      Overload<A10, R10, In> &
      Overload<A11, R11, In> &
      Overload<A12, R12, In> &
      Overload<A13, R13, In> &
      Overload<A14, R14, In> &
      Overload<A15, R15, In> &
      Overload<A16, R16, In>
  : unknown;

type Overload<Args extends unknown[], Result, In extends View> = GenericMethod<
  Accepted<{ [Position in keyof Args]: Lenient<Args[Position]> }, In>,
  Result,
  In
>;

/** A type parameter has become its constraint by now, so a callback may take less than its type says. */
type Lenient<Parameter> = Parameter extends AnyFunction
  ? Parameter extends (...args: infer Args) => infer Result
    ? ((...args: Args) => Result) extends Parameter
      ? { callback(...args: Args): Result }['callback']
      : Parameter
    : Parameter
  : Parameter;
