import type { IsLeaf } from './kinds.js';
import type { SubstituteOf } from './substitute-of.js';

/** The arguments that may be given to `Substitute.construct`: any of the constructor's, or `undefined` for a substitute. */
export type GivenFor<Parameters extends unknown[]> = {
  [Position in keyof Parameters]?: Parameters[Position] | undefined;
};

/**
 * What `Substitute.construct` gives: the instance, then each argument of its constructor.
 *
 * @example
 * const [service, repo]: Constructed<OrderService, [Repo]> = Substitute.construct(OrderService);
 */
export type Constructed<T, Parameters extends unknown[], Given = []> = [
  instance: T,
  ...{
    [Position in keyof Parameters]: Passed<
      Parameters[Position],
      Position extends keyof Given ? Given[Position] : undefined
    >;
  },
];

type Passed<Parameter, Given> = Given extends undefined ? Made<Parameter> : Given;

/** A union of object types stays whole, so that it has one substitute type. */
type Made<Parameter, Present = NonNullable<Parameter>> =
  IsLeaf<Present> extends true ? Parameter : SubstituteOf<Present>;
