import type { CheckKind, CutShort, Outcomes, UnlessCompared, View } from './method.js';
import type { Narrowed } from './narrowed-result.js';

/**
 * One signature of a generic method. No type can carry a function's type parameters over to another result, so in
 * `Args` and `Result` they have become their constraints, and the result is narrowed again for each call.
 *
 * `Given` also makes this signature fit as closely as the real one, which would otherwise be preferred for `Arg.any()`.
 */
export interface GenericMethod<in out F, in out Args extends unknown[], in out Result, in out In extends View> {
  <T = never, _2 = never, _3 = never, _4 = never, Given extends Lenient<Args> = Lenient<Args>>(
    ...args: Given | Lenient<Args>
  ): UnlessCompared<
    _2 & _3 & _4,
    Outcomes<Args, In extends CheckKind ? Result : NoInfer<Narrowed<F, Result, T, Given>>>[In]
  >;
  <_ = never, Last = never>(...args: CutShort<Args, Last, _>): UnlessCompared<_, Outcomes<Args, Result>[In]>;
}

/** A callback may take less than the constraint. A method's parameters, unlike a function's, are compared both ways. */
type Lenient<Args extends unknown[]> = { [Position in keyof Args]: AsMethod<Args[Position]> };

type AsMethod<Parameter> = Parameter extends (...args: infer Args) => infer Result
  ? [keyof Parameter] extends [never]
    ? { method(...args: Args): Result }['method']
    : Parameter
  : Parameter;
