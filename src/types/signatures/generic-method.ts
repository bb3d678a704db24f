// No type can carry a function's type parameters over to another function. Taken apart,
// `save<T extends Row>(row: T): T` gives its widest types: `Args` is `[Row]` and `Result` is `Row`. The rest is won
// back for each call, by asking TypeScript whether the real function `F` fits a guess. If `F` has overloads, it answers
// as if type parameters were `any`. So `Alone` is `F` where that has no overloads, and `unknown` where the answer
// cannot be trusted.
import type { Anything } from '../basics.js';
import type { AsWritten, EndingInAll, Fits, Unseen } from './given.js';
import type { LooseOutcome } from './loose-chain.js';
import type { Method, PlainErrors, WholeCall } from './method.js';
import type { CarriedResult, NarrowedResult } from './narrowed-result.js';
import type { RoughArgs, RoughVerbs } from './rough.js';
import type { Outcomes, UnlessCompared, View, WithAnyArgs, WithVerbs, Written } from './views.js';

/** A generic method that has no overloads. */
export interface GenericMethod<F, Args extends unknown[], Result, In extends View>
  extends
    WidestSignature<F, Written<Args, In>, Result, In>,
    Method<Written<Args, In>, Result, In>,
    AskingSignature<F, F, Written<Args, In>, Result, In> {}

/** A generic overload, for calls with every argument that fit its widest parameters. */
export interface GenericOverload<Args extends unknown[], Result, In extends View>
  extends WidestSignature<unknown, Args, Result, In>, WholeCall<Args, Result, In> {}

/** For arguments that fit the widest parameters. `T` and `Second` take the type arguments of `get<User>(url)`. */
interface WidestSignature<Alone, Args extends unknown[], Result, In extends View> {
  <T = never, Second = never, _3 = never, _ = never, Given extends Args = Args>(
    ...args: Given | Args
  ): UnlessCompared<
    _ & _3,
    NoInfer<
      Outcome<
        Alone,
        Args,
        Result,
        In,
        Given,
        In extends WithVerbs ? NarrowedResult<Alone, Result, T, Second, Given> : never
      >
    >
  >;
}

/** For arguments that only `F` itself takes: in `send(new GetItem(…))`, a `Command<Key>` is no `Command<object>`. */
export interface AskingSignature<F, Alone, Args extends unknown[], Result, In extends View> extends PlainErrors<
  Args,
  Result,
  In
> {
  <T = never, Second = never, _3 = never, _ = never, const Given extends AsWritten[] = Unseen>(
    ...args: Takes<F, Alone, Args, In, Given, _> extends true ? Given : Otherwise<Args, Given, _>
  ): UnlessCompared<
    _ & _3,
    NoInfer<
      Outcome<
        Alone,
        Args,
        Result,
        In,
        Given,
        In extends WithVerbs
          ? [T] extends [never]
            ? CarriedResult<F, Alone, Args, Result, Given>
            : NarrowedResult<Alone, Result, T, Second, Given>
          : never
      >
    >
  >;
}

/** What a call gives. `Exact` is `never` if its result was not found: its verbs and its chain are then lenient. */
type Outcome<Alone, Args extends unknown[], Result, In extends View, Given extends unknown[], Exact> = [Exact] extends [
  never,
]
  ? LooseOutcome<Known<Args>, Result, RoughVerbs<Known<Args>, Result, Alone, Given>, In, Alone>
  : Outcomes<Known<Args>, Exact>[In];

/** Whether `F` takes `Given`. `F extends …` allows surplus arguments and any overload, so `Bounds` is asked first. */
type Takes<F, Alone, Args extends unknown[], In, Given extends unknown[], _> = 0 extends 1 & _
  ? false
  : [Given] extends [Unseen]
    ? false
    : Fits<Given, Bounds<Alone, RoughArgs<Args>>> extends true
      ? F extends (...args: Filled<Given, In>) => unknown
        ? true
        : false
      : false;

type Bounds<Alone, Args> = unknown extends Alone ? Args : { [Position in keyof Args]: unknown };

/** Puts `never`, which fits any parameter, for the arguments that `Arg.all()` or `receivedWithAnyArgs` leave out. */
type Filled<Given extends unknown[], In> = Given extends [...unknown[], never]
  ? [...Given, ...never[]]
  : In extends WithAnyArgs
    ? [...Given, ...never[]]
    : Given;

/** The parameters where `Takes` is false: the widest ones, so that an error names those. */
type Otherwise<Args extends unknown[], Given extends unknown[], _> = 0 extends 1 & _
  ? never
  : [Given] extends [never]
    ? Known<Args>
    : Given extends Unseen
      ? WholeOrCutShort<RoughArgs<Args>>
      : Args;

type WholeOrCutShort<Args> = Args extends unknown[] ? Args | EndingInAll<Args> : never;

/** Taken apart, `(...args: T extends X ? [a: A] : never)` may leave `never`. Any arguments are then allowed. */
type Known<Args extends unknown[]> = [Args] extends [never] ? Anything[] : Args;
