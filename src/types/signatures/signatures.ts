import type { AnyConstructor, AnyFunction } from '../basics.js';
import type { AskingSignature, GenericMethod, GenericOverload } from './generic-method.js';
import type { TwinOfLiteral } from './literal-method.js';
import type { Constructor, Method, WholeCall } from './method.js';
import type { ConstructorsOf, GenericOnes, IsStart, OverloadsOf, SomeOverload, Start } from './overloads.js';
import type { SeveralOverloads } from './several-overloads.js';
import type { View, Written } from './views.js';

/** The call and construct signatures of `F`, as they are in a view. It is `unknown` where `F` has none. */
export type Signatures<F, In extends View> = Calls<F, In> &
  (F extends AnyConstructor ? EachConstructor<ConstructorsOf<F>, In> : unknown);

/** If `Start` is the last signature but one, `F` has just one, and is spared the costly `OverloadsOf`. */
type Calls<F, In extends View, Each = F> = Each extends AnyFunction
  ? Start & F extends AnyFunction | { (...args: infer Before): unknown; (...args: infer Args): infer Result }
    ? IsStart<Before> extends true
      ? Single<F, Args, Result, In>
      : Overloaded<F, OverloadsOf<F>, In>
    : never
  : unknown;

/** An intersection drops a signature that it has already. So `Start` ends up last unless `F` is generic. */
type Single<F, Args extends unknown[], Result, In extends View> = ((...args: Args) => Result) & Start & F extends
  AnyFunction | ((...args: infer Last) => unknown)
  ? IsStart<Last> extends true
    ? Method<Written<Args, In>, Result, In> & TwinOfLiteral<Args, Result, In, 'plain'>
    : GenericMethod<F, Args, Result, In> & TwinOfLiteral<Args, Result, In, 'generic'>
  : never;

type Overloaded<F, Overloads, In extends View, Generic = GenericOnes<F, Overloads>> = Overloads extends SomeOverload[]
  ? SeveralOverloads<Overloads, Generic, In> & EachOverload<F, Overloads, Generic, In>
  : never;

/**
 * Each overload twice: `Early` as it is declared, and `Late` for `Arg.all()` and loosely typed generic calls. All the
 * early ones go first, since `(chunk) => …` keeps the types of the first signature that the other arguments fit.
 */
type EachOverload<F, Overloads, Generic, In extends View, Early = unknown, Late = unknown> = Overloads extends [
  infer Next extends SomeOverload,
  ...infer Others,
]
  ? Next extends Generic
    ? EachOverload<
        F,
        Others,
        Generic,
        In,
        Early & EarlyGeneric<Next['args'], Next['result'], In>,
        Late & LateGeneric<F, Written<Next['args'], In>, Next['result'], In>
      >
    : EachOverload<
        F,
        Others,
        Generic,
        In,
        Early & EarlyPlain<Next['args'], Next['result'], In>,
        Late & Method<Written<Next['args'], In>, Next['result'], In>
      >
  : Early & Late;

type EarlyPlain<Args extends unknown[], Result, In extends View> = WholeCall<Written<Args, In>, Result, In> &
  TwinOfLiteral<Args, Result, In, 'plain'>;

type EarlyGeneric<Args extends unknown[], Result, In extends View> = GenericOverload<Written<Args, In>, Result, In> &
  TwinOfLiteral<Args, Result, In, 'generic'>;

type LateGeneric<F, Args extends unknown[], Result, In extends View> = Method<Args, Result, In> &
  AskingSignature<F, unknown, Args, Result, In>;

type EachConstructor<Overloads, In extends View> = Overloads extends [infer First extends SomeOverload, ...infer Others]
  ? Constructor<Written<First['args'], In>, First['result'], In> & EachConstructor<Others, In>
  : unknown;
