// No type can carry a function's type parameters over to another function. When a generic signature is taken apart, each
// has become its constraint, which gives the widest `Args` and `Result`. What is lost is won back for each call, by asking
// the compiler about the real function `F`. About a function with overloads it answers as if type parameters were `any`.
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

/** One generic overload, as it is tried first. */
export interface GenericOverload<Args extends unknown[], Result, In extends View>
  extends WidestSignature<unknown, Args, Result, In>, WholeCall<Args, Result, In> {}

/** For arguments that fit the widest parameters. `Alone` is the real function, or `unknown` if that has overloads. */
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

/** For any other arguments that the real function takes, such as a command that both takes and gives its input's type. */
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

/** Where no `Exact` result was found, the answer and the rest of the chain are lenient. */
type Outcome<Alone, Args extends unknown[], Result, In extends View, Given extends unknown[], Exact> = [Exact] extends [
  never,
]
  ? LooseOutcome<Known<Args>, Result, RoughVerbs<Known<Args>, Result, Alone, Given>, In, Alone>
  : Outcomes<Known<Args>, Exact>[In];

/** The compiler's answer leaves out how many arguments there may be, and which overload it means. `Outline` adds that. */
type Takes<F, Alone, Args extends unknown[], In, Given extends unknown[], _> = 0 extends 1 & _
  ? false
  : [Given] extends [Unseen]
    ? false
    : Fits<Given, Outline<Alone, RoughArgs<Args>>> extends true
      ? F extends (...args: Filled<Given, In>) => unknown
        ? true
        : false
      : false;

type Outline<Alone, Args> = unknown extends Alone ? Args : { [Position in keyof Args]: unknown };

/** Arguments that need not be written fit whatever the function asks for. */
type Filled<Given extends unknown[], In> = Given extends [...unknown[], never]
  ? [...Given, ...never[]]
  : In extends WithAnyArgs
    ? [...Given, ...never[]]
    : Given;

/** A call that is refused gets the widest parameters, so that the error names those. */
type Otherwise<Args extends unknown[], Given extends unknown[], _> = 0 extends 1 & _
  ? never
  : [Given] extends [never]
    ? Known<Args>
    : Given extends Unseen
      ? WholeOrCutShort<RoughArgs<Args>>
      : Args;

type WholeOrCutShort<Args> = Args extends unknown[] ? Args | EndingInAll<Args> : never;

/** A rest parameter that is conditional on a type parameter can leave nothing of the whole list. */
type Known<Args extends unknown[]> = [Args] extends [never] ? Anything[] : Args;
