import type { IsSingle } from '../basics.js';
import type { NoCall } from './given.js';
import type { RoughArgs, RoughVerbs } from './rough.js';
import type { Outcomes, UnlessCompared, View } from './views.js';

/**
 * The compiler tries a signature with a literal parameter, such as `on(event: 'close', …)`, before all others. On a
 * substitute that would be the real one, which has no verbs. So such a signature gets a twin that is tried earlier still.
 */
export type TwinOfLiteral<
  Args extends unknown[],
  Result,
  In extends View,
  Kind extends 'plain' | 'generic',
> = In extends 'substitute'
  ? true extends EachIsLiteral<Args>
    ? Kind extends 'plain'
      ? LiteralMethod<Args, Outcomes<Args, Result>>
      : LiteralMethod<RoughArgs<Args>, Outcomes<Args, Result, RoughVerbs<Args, Result>>>
    : unknown
  : unknown;

/** A list of objects is passed over at once. */
type EachIsLiteral<Args extends unknown[]> = Args[number] extends object | undefined
  ? false
  : { [Position in keyof Args]-?: IsLiteral<Args[Position]> }[number];

type IsLiteral<Parameter> = [Parameter] extends [string | number | boolean | null | undefined]
  ? string extends Parameter
    ? false
    : number extends Parameter
      ? false
      : IsSingle<Exclude<Parameter, undefined>>
  : false;

/** No rest parameter can come before the literal one, so the parameters are spelt out, and `this` refuses a surplus. */
export interface LiteralMethod<Args extends unknown[], Outcome extends { substitute: unknown }> {
  <_ = never, Surplus = never>(
    this: UnlessCompared<_, [Surplus] extends [never] ? unknown : never>,
    first: ParameterAt<Args, 0, Surplus, _>,
    second: ParameterAt<Args, 1, Surplus, _>,
    third: ParameterAt<Args, 2, Surplus, _>,
    fourth: ParameterAt<Args, 3, Surplus, _>,
    fifth: ParameterAt<Args, 4, Surplus, _>,
    sixth: ParameterAt<Args, 5, Surplus, _>,
    seventh: ParameterAt<Args, 6, Surplus, _>,
    eighth: ParameterAt<Args, 7, Surplus, _>,
    ninth: ParameterAt<Args, 8, Surplus, _>,
    tenth: ParameterAt<Args, 9, Surplus, _>,
    literal?: null,
  ): UnlessCompared<_, Outcome['substitute']>;
  /** It is here so that the twin counts as overloaded, which `UnlessCompared` needs. */
  <_>(...args: NoCall): UnlessCompared<_, Outcome['substitute']>;
}

/** A parameter that takes `void` may be left out. */
type ParameterAt<Args extends unknown[], Position extends number, Surplus, _> =
  Args extends Record<`${Position}`, unknown>
    ? Args[Position]
    : `${Position}` extends keyof Args
      ? UnlessCompared<_, Args[Position]> | void
      : UnlessCompared<_, number extends Args['length'] ? Args[Position] : Surplus> | void;
