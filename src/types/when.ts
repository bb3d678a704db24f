import type { Anything, Subject } from './basics.js';
import type { Common, Chainable } from './kinds.js';
import type { Signatures } from './signatures/signatures.js';
import type { VerbsFor } from './verbs.js';

/**
 * What `when(sub)` gives. Every call and every property has the verbs, be it writable or optional.
 *
 * @example
 * when(session).user.name.returns('Ada');
 */
export type When<Sub> = 0 extends 1 & Sub ? Anything : WhenChain<Subject<Sub>>;

export type WhenChain<T> = Signatures<T, 'when'> & WhenMembers<Common<T>>;

/**
 * The members of `T` after `when(sub)`. It is public so that a declaration file can name the type of that view.
 *
 * @example
 * export const configuring = when(users);
 */
export type WhenMembers<T> = { readonly [Key in keyof T as Key]-?: WhenAnswer<[], T[Key]> };

/** A call or a property after `when(sub)`: the verbs, and the members that a chain goes on through. */
export type WhenAnswer<Args extends unknown[], Result, More = unknown> = VerbsFor<Args, Result, More> &
  (0 extends 1 & Result ? UntypedChain : [Chainable<Result>] extends [never] ? unknown : WhenChain<Chainable<Result>>);

/** What follows a value of type `any`. */
export interface UntypedChain {
  (...args: unknown[]): Anything;
  readonly [member: string]: Anything;
}
