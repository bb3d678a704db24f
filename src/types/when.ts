import type { Anything, IsSingle, Nothing, Subject } from './basics.js';
import type { Signatures } from './signatures.js';
import type { IsLeaf } from './substitute-of.js';
import type { VerbsFor } from './verbs.js';

/**
 * What `when(sub)` gives. Every call and every property has the verbs, be it writable or optional.
 *
 * @example
 * when(session).user.name.returns('Ada');
 */
export type When<Sub> = 0 extends 1 & Sub ? Anything : WhenChain<Subject<Sub>>;

/** `Pick` makes one object of a union, so that each property takes the values of all its members. */
export type WhenChain<T> = Signatures<T, 'when'> & WhenMembers<IsSingle<T> extends true ? T : Pick<T, keyof T>>;

export type WhenMembers<T> = { readonly [Key in keyof T as Key]-?: WhenAnswer<[], T[Key]> };

/** A call or a property after `when(sub)`: the verbs, and the members that a chain goes on through. */
export type WhenAnswer<Args extends unknown[], Result> = VerbsFor<Args, Result> &
  (0 extends 1 & Result ? UntypedChain : [Links<Result>] extends [never] ? unknown : WhenChain<Links<Result>>);

export type Links<Value> = Value extends Nothing ? never : IsLeaf<Value> extends true ? never : Value;

/** What follows a value of type `any`. */
export interface UntypedChain {
  (...args: unknown[]): Anything;
  readonly [member: string]: Anything;
}
