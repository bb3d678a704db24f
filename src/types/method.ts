/* eslint-disable @typescript-eslint/no-unused-vars -- signatures fold into one only if their type parameters agree */
import type { Anything, IsAny } from './basics.js';
import type { CheckedCall } from './checks.js';
import type { Answer } from './substitute-of.js';
import type { WhenAnswer } from './when.js';

/** What a call gives, in each place where one can be written. */
export interface Outcomes<in out Args extends unknown[], in out Result> {
  substitute: Answer<Args, Result>;
  when: WhenAnswer<Args, Result>;
  check: CheckedCall<Result, 'check'>;
  anyArgs: CheckedCall<Result, 'anyArgs'>;
  never: void;
  neverAnyArgs: void;
}

export type CheckKind = 'check' | 'anyArgs' | 'never' | 'neverAnyArgs';

export type View = keyof Outcomes<[], unknown>;

/**
 * One signature of a method, as it is in a view. The second line is for calls that `Arg.all()` cuts short.
 * It is public so that a declaration file can name the type of a view.
 *
 * @example
 * export const configuring = when(users); // Its `find` is a `Method<[id: number], User, 'when'>`.
 */
export interface Method<in out Args extends unknown[], in out Result, in out In extends View> {
  <_ = never, _Last = never>(...args: Args): UnlessCompared<_, Outcomes<Args, Result>[In]>;
  <_ = never, Last = never>(...args: CutShort<Args, Last, _>): UnlessCompared<_, Outcomes<Args, Result>[In]>;
}

/**
 * The same as {@link Method}, for `new`.
 *
 * @example
 * export const checking = Substitute.for<typeof Socket>().received();
 */
export interface Constructor<in out Args extends unknown[], in out Instance, in out In extends View> {
  new <_ = never, _Last = never>(...args: Args): UnlessCompared<_, Outcomes<Args, Instance>[In]>;
  new <_ = never, Last = never>(...args: CutShort<Args, Last, _>): UnlessCompared<_, Outcomes<Args, Instance>[In]>;
}

/**
 * A real function has no verbs on its result, and yet can be assigned to a substitute's property. That works because
 * the compiler, when it compares overloaded functions, takes their type parameters for `any`. In a call, `_` is `never`.
 */
export type UnlessCompared<_, Type> = 0 extends 1 & _ ? Anything : Type;

/** With fewer than two required parameters `Arg.all()` fits as it is. The line then repeats the first, and is dropped. */
export type CutShort<Args extends unknown[], Last, _> = Args extends [unknown, unknown, ...unknown[]]
  ? UnlessCompared<_, EndingEarly<Args, Last>>
  : Args;

type EndingEarly<Args extends unknown[], Last> = Args extends [infer First, infer Second, ...infer Others]
  ? [OnlyArgAll<Last>] | [First, ...EndingEarly<[Second, ...Others], Last>]
  : never;

/** `Arg.all()` is the only argument of type `never`. `Arg.any()` is refused, since it stands for one argument. */
type OnlyArgAll<Last> = [Last] extends [never] ? Last : IsAny<Last> extends true ? never : MoreArgumentsOrArgAll;

/** Nothing has this type. Its name is the hint in the compiler's error. */
export interface MoreArgumentsOrArgAll {
  readonly ' missing': never;
}
