import type { Anything, Subject } from './basics.js';
import type { Signatures } from './signatures.js';
import type { Leaf } from './substitute-of.js';
import type { VerbsFor } from './verbs.js';

/**
 * What `when(sub)` gives. Every call and every property has the verbs, be it writable or optional.
 *
 * @example
 * when(session).user.name.returns('Ada');
 */
export type When<Sub> = 0 extends 1 & Sub ? Anything : WhenChain<Subject<Sub>>;

type WhenChain<T> = Signatures<T, 'when'> & WhenMembers<T>;

export type WhenMembers<T> = { readonly [Key in keyof T as Key]-?: WhenAnswer<[], T[Key]> };

/** A call or a property after `when(sub)`: the verbs, and the members that a chain goes on through. */
export type WhenAnswer<Args extends unknown[], Result> = VerbsFor<Args, Result> &
  Onward<Result, Exclude<Result, Exclude<Leaf<Result>, readonly unknown[]> | null | undefined | void>>;

type Onward<Result, Objects> = 0 extends 1 & Result
  ? UntypedChain
  : [Objects] extends [never]
    ? unknown
    : WhenChain<Objects>;

/** What follows a value of type `any`. */
export interface UntypedChain {
  (...args: unknown[]): Anything;
  readonly [member: string]: Anything;
}
