// TypeScript gives a call the first overload that fits. But `readFile(Arg.any(), Arg.any())` is about all of them.
import type { AnyFunction, Anything, IsAny } from '../basics.js';
import type { AsWritten, Fits, NoCall } from './given.js';
import type { LooseOutcome } from './loose-chain.js';
import type { SomeOverload } from './overloads.js';
import type { RoughVerbs } from './rough.js';
import type { VerbsFor } from '../verbs.js';
import type { Outcomes, UnlessCompared, View, WithVerbs } from './views.js';

/** Two signatures that go before a method's overloads. `Generic` are those overloads that have type parameters. */
export interface SeveralOverloads<Overloads extends SomeOverload[], Generic, In extends View> {
  /**
   * Takes only a call that starts with `Arg.all()`, but `literal` has it tried first for every call: see
   * `TwinOfLiteral`. A matcher keeps the type of the first parameter that it is tried for, so here it gets what any
   * overload takes there. TypeScript looks at an argument this early only if its parameter names a type parameter,
   * hence each `_`.
   */
  <_ = never, First = unknown>(
    this: UnlessCompared<_, [First] extends [never] ? unknown : never>,
    first: [First] extends [never] ? PlaceIn<Overloads, 0> : First,
    second?: PlaceIn<Overloads, 1> | NoInfer<_>,
    third?: PlaceIn<Overloads, 2> | NoInfer<_>,
    fourth?: PlaceIn<Overloads, 3> | NoInfer<_>,
    fifth?: PlaceIn<Overloads, 4> | NoInfer<_>,
    sixth?: PlaceIn<Overloads, 5> | NoInfer<_>,
    seventh?: PlaceIn<Overloads, 6> | NoInfer<_>,
    eighth?: PlaceIn<Overloads, 7> | NoInfer<_>,
    ninth?: PlaceIn<Overloads, 8> | NoInfer<_>,
    tenth?: PlaceIn<Overloads, 9> | NoInfer<_>,
    literal?: null,
  ): UnlessCompared<_, OutcomeOfAll<Overloads, Generic, In>>;
  /** Takes a call that may fit several overloads, such as `readFile(path, Arg.any())`, and gives the verbs of each. */
  <_ = never, Given extends AsWritten[] = never>(
    ...args: 0 extends 1 & _ ? never : LeavesOpen<Overloads, Given> extends true ? Given : NoCall
  ): UnlessCompared<_, OutcomeOfAll<Fitting<Overloads, AsWildcards<Given>>, Generic, In>>;
}

export declare const undecided: unique symbol;

/**
 * What any overload takes at this position. A matcher that takes on this type carries `undecided`, for `AsWildcards`. A
 * callback gets the first overload's type alone, since `vi.fn()` can infer nothing from a union of them.
 */
type PlaceIn<Overloads extends SomeOverload[], Position extends number> =
  false extends TakesCallback<Overloads[number]['args'], Position>
    ? ParameterAt<Overloads[number]['args'], Position> | typeof undecided
    : FirstParameterAt<Overloads, Position>;

type TakesCallback<Args, Position extends number> = Args extends unknown
  ? [ParameterAt<Args, Position>] extends [never]
    ? never
    : [Extract<ParameterAt<Args, Position>, AnyFunction>] extends [never]
      ? false
      : true
  : never;

type FirstParameterAt<Overloads, Position extends number> = Overloads extends [
  infer First extends SomeOverload,
  ...infer Others,
]
  ? [ParameterAt<First['args'], Position>] extends [never]
    ? FirstParameterAt<Others, Position>
    : ParameterAt<First['args'], Position>
  : never;

type ParameterAt<Args, Position extends number> = Args extends unknown[]
  ? `${Position}` extends keyof Args
    ? Args[Position]
    : number extends Args['length']
      ? Args[Position]
      : never
  : never;

/** Makes each `undecided` argument `any`, so that it fits every overload, as `Arg.any()` does. */
type AsWildcards<Given extends unknown[]> = {
  [Position in keyof Given]: [Extract<Given[Position], typeof undecided>] extends [never] ? Given[Position] : Anything;
};

type LeavesOpen<Overloads, Given extends unknown[]> = [Given] extends [never]
  ? false
  : HasWildcard<AsWildcards<Given>> extends true
    ? Fitting<Overloads, AsWildcards<Given>> extends []
      ? false
      : true
    : false;

type HasWildcard<Given extends unknown[]> = Given extends [...unknown[], never] ? true : IsAny<Given[number]>;

type Fitting<Overloads, Given, Found extends unknown[] = []> = Overloads extends [
  infer Next extends SomeOverload,
  ...infer Others,
]
  ? Fitting<Others, Given, Fits<Given, Next['args']> extends true ? [...Found, Next] : Found>
  : Found;

/** The result of the first overload, and the verbs of each. */
type OutcomeOfAll<Overloads, Generic, In extends View> = Overloads extends [
  infer First extends SomeOverload,
  ...infer Others,
]
  ? (First extends Generic
      ? LooseOutcome<First['args'], First['result'], MoreOf<First, Generic>, In>
      : Outcomes<First['args'], First['result']>[In]) &
      (In extends WithVerbs ? VerbsOfEach<Others, Generic> : unknown)
  : never;

type VerbsOfEach<Overloads, Generic, Made = unknown> = Overloads extends [
  infer Next extends SomeOverload,
  ...infer Others,
]
  ? VerbsOfEach<Others, Generic, Made & VerbsFor<Next['args'], Next['result'], MoreOf<Next, Generic>>>
  : Made;

type MoreOf<One extends SomeOverload, Generic> = One extends Generic ? RoughVerbs<One['args'], One['result']> : unknown;
