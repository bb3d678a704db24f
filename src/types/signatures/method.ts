import type { Anything } from '../basics.js';
import type { CutShort, NoCall, Unseen } from './given.js';
import type { Outcomes, UnlessCompared, View } from './views.js';

/**
 * One signature of a method, as it is in a view. Its second overload takes calls such as `add(1, Arg.all())`.
 * It is public so that a declaration file can name the type of a view.
 *
 * @example
 * export const find = Received.by(users).find; // A `Method<[id: number], User, 'check'>`
 */
export interface Method<Args extends unknown[], Result, In extends View> extends PlainErrors<Args, Result, In> {
  <_ = never>(...args: Args): UnlessCompared<_, Outcomes<Args, Result>[In]>;
  <_ = never, Given extends unknown[] = Unseen>(
    ...args: 0 extends 1 & _ ? never : CutShort<Args, Given>
  ): UnlessCompared<_, Outcomes<Args, Result>[In]>;
  /** A union of methods has only the signatures that all of them share, so `when(sub)[name](Arg.all())` needs this. */
  <First = unknown>(...args: [First] extends [never] ? [all: First] : NoCall): Plain<Result, In>;
}

/** `Method` for calls with every argument. No call fits the second overload: `UnlessCompared` only works with two. */
export interface WholeCall<Args extends unknown[], Result, In extends View> {
  <_ = never>(...args: Args): UnlessCompared<_, Outcomes<Args, Result>[In]>;
  (...args: NoCall): Plain<Result, In>;
}

/**
 * The last overloads of `Method`. When more than three refuse a call, TypeScript reports only the last. So `find('7')`
 * is told that a string is no number, and is shown none of our types. A valid call gets here only on a union of
 * methods.
 */
export interface PlainErrors<Args extends unknown[], Result, In extends View> {
  /** `_` among its parameters makes this overload the one that reports a wrong number of arguments. */
  <_ = never>(...args: 0 extends 1 & _ ? never : Args): Plain<Result, In>;
  /** No call fits it on a substitute, where the real signature comes last. An exact copy would replace that one. */
  (...args: In extends 'substitute' ? NoCall : Args): Plain<Result, In>;
}

type Plain<Result, In> = In extends 'substitute' ? Result : In extends 'when' ? Anything : void;

/**
 * The same as {@link Method}, for `new`. Its last two overloads keep errors short, as `PlainErrors` does.
 *
 * @example
 * export const checking = Substitute.for<typeof Socket>().received();
 */
export interface Constructor<Args extends unknown[], Instance, In extends View> {
  new <_ = never>(...args: Args): UnlessCompared<_, Outcomes<Args, Instance>[In]>;
  new <_ = never, Given extends unknown[] = Unseen>(
    ...args: 0 extends 1 & _ ? never : CutShort<Args, Given>
  ): UnlessCompared<_, Outcomes<Args, Instance>[In]>;
  new <_, _Unused>(...args: Args): UnlessCompared<_ & _Unused, Outcomes<Args, Instance>[In]>;
  new <_>(...args: Args): UnlessCompared<_, Outcomes<Args, Instance>[In]>;
}
