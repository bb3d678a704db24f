import type { Anything } from '../basics.js';
import type { CutShort, NoCall, Unseen } from './given.js';
import type { Outcomes, UnlessCompared, View } from './views.js';

/**
 * One signature of a method, as it is in a view. The second line is for calls that `Arg.all()` ends.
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

/** The first line of `Method` by itself. The second is there so that it counts as overloaded, for `UnlessCompared`. */
export interface WholeCall<Args extends unknown[], Result, In extends View> {
  <_ = never>(...args: Args): UnlessCompared<_, Outcomes<Args, Result>[In]>;
  (...args: NoCall): Plain<Result, In>;
}

/**
 * A call gets this far only on a union of methods. When more than three signatures refuse a call, the compiler reports
 * only the last, so with these the error is about the user's own parameter, and lists none of our signatures.
 */
export interface PlainErrors<Args extends unknown[], Result, In extends View> {
  /** With a type parameter in its list, this line also has the last word on how many arguments there are. */
  <_ = never>(...args: 0 extends 1 & _ ? never : Args): Plain<Result, In>;
  /** On a substitute, the real signature follows and does this job. A copy of it would take its place. */
  (...args: In extends 'substitute' ? NoCall : Args): Plain<Result, In>;
}

type Plain<Result, In> = In extends 'substitute' ? Result : In extends 'when' ? Anything : void;

/**
 * The same as {@link Method}, for `new`. Its last two lines are there for the reason that `PlainErrors` gives.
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
