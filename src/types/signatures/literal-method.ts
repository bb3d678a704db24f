import type { IsSingle } from '../basics.js';
import type { NoCall } from './given.js';
import type { RoughArgs, RoughVerbs } from './rough.js';
import type { Outcomes, UnlessCompared, View } from './views.js';

/**
 * TypeScript tries a signature with a literal parameter, such as `on(event: 'close', …)`, before all others. On a
 * substitute that would be the real one, so `sub.on('close', f).returns(…)` would find no verb. This adds a twin with
 * verbs, which its parameter `literal` puts earlier still.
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

/** Whether each parameter is a literal. Where all are objects, it is `false` without the cost of mapping them. */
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

/** No rest parameter can come before `literal`, so ten are spelt out. `this` refuses a call with too many arguments. */
export interface LiteralMethod<Args extends unknown[], Outcome extends { substitute: unknown }> {
  <_ = never, Surplus = never>(
    this: UnlessCompared<_, [Surplus] extends [never] ? unknown : never>,
    first: SpeltOut<Args, 0, Surplus, _>,
    second: SpeltOut<Args, 1, Surplus, _>,
    third: SpeltOut<Args, 2, Surplus, _>,
    fourth: SpeltOut<Args, 3, Surplus, _>,
    fifth: SpeltOut<Args, 4, Surplus, _>,
    sixth: SpeltOut<Args, 5, Surplus, _>,
    seventh: SpeltOut<Args, 6, Surplus, _>,
    eighth: SpeltOut<Args, 7, Surplus, _>,
    ninth: SpeltOut<Args, 8, Surplus, _>,
    tenth: SpeltOut<Args, 9, Surplus, _>,
    literal?: null,
  ): UnlessCompared<_, Outcome['substitute']>;
  /** No call fits it: `UnlessCompared` only works with two overloads. */
  <_>(...args: NoCall): UnlessCompared<_, Outcome['substitute']>;
}

/** One of the ten. Those that the method does not require take `void`, which lets a call leave them out. */
type SpeltOut<Args extends unknown[], Position extends number, Surplus, _> =
  Args extends Record<`${Position}`, unknown>
    ? Args[Position]
    : `${Position}` extends keyof Args
      ? UnlessCompared<_, Args[Position]> | void
      : UnlessCompared<_, number extends Args['length'] ? Args[Position] : Surplus> | void;
