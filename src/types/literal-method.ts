import type { IsSingle } from './basics.js';
import type { Outcomes, UnlessCompared, View } from './method.js';

/**
 * The compiler tries a signature with a literal parameter, such as `on(event: 'close', …)`, before all others. On a
 * substitute that would be the real one, which has no verbs. So such a signature gets a twin that is tried earlier still.
 */
export type TwinOfLiteral<Args extends unknown[], Result, In extends View> = In extends 'substitute'
  ? true extends { [Position in keyof Args]-?: IsLiteral<Args[Position]> }[number]
    ? LiteralMethod<Args, Result>
    : unknown
  : unknown;

type IsLiteral<Parameter> = [Parameter] extends [string | number | boolean | null | undefined]
  ? string extends Parameter
    ? false
    : number extends Parameter
      ? false
      : IsSingle<Exclude<Parameter, undefined>>
  : false;

/** No rest parameter can come before the literal one, so the parameters are spelt out, and `this` refuses a surplus. */
export interface LiteralMethod<in out Args extends unknown[], in out Result> {
  <_ = never, Surplus = never>(
    this: UnlessCompared<_, [Surplus] extends [never] ? unknown : never>,
    first: ParameterAt<Args, 0, Surplus, _>,
    second: ParameterAt<Args, 1, Surplus, _>,
    third: ParameterAt<Args, 2, Surplus, _>,
    fourth: ParameterAt<Args, 3, Surplus, _>,
    fifth: ParameterAt<Args, 4, Surplus, _>,
    sixth: ParameterAt<Args, 5, Surplus, _>,
    literal?: null,
  ): UnlessCompared<_, Outcomes<Args, Result>['substitute']>;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- this repeats `Method`, to count as overloaded
  <_ = never, _Last = never>(...args: Args): UnlessCompared<_, Outcomes<Args, Result>['substitute']>;
}

/** A parameter that takes `void` may be left out. */
type ParameterAt<Args extends unknown[], Position extends number, Surplus, _> =
  Args extends Record<`${Position}`, unknown>
    ? Args[Position]
    : `${Position}` extends keyof Args
      ? UnlessCompared<_, Args[Position]> | void
      : UnlessCompared<_, number extends Args['length'] ? Args[Position] : Surplus> | void;
