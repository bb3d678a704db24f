import type { AnyConstructor, AnyFunction, Anything, Nothing, StandsFor } from './basics.js';
import type { Checks, ChecksFor } from './checks.js';
import type { Configurable, Defined, CanChain, IsMethod, IsReadonly, Present } from './kinds.js';
import type { Signatures } from './signatures/signatures.js';
import type { Verbs, VerbsFor } from './verbs.js';

// Never test a type of this file with `extends`. That expands it, and without end for `interface Node { next: Node }`.

/**
 * A substitute for `T`. It is a `T`, whose calls and properties have the verbs, and which has the checks.
 *
 * @example
 * let users: SubstituteOf<UserRepository>;
 * beforeEach(() => {
 *   users = Substitute.for<UserRepository>();
 * });
 */
export type SubstituteOf<T> = Members<Configurable<T>> & Signatures<T, 'substitute'> & Present<T> & T & ChecksFor<T>;

/**
 * What each member of `T` has besides its own type. The `?` goes away in the intersection with `T`. It is there so that
 * TypeScript, asked whether a substitute is a `T`, gives up on this part at once and goes on to `T` itself.
 * `as Key` keeps TypeScript from making an array of it where `T` is one.
 */
export type Members<T> = { [Key in keyof T as Key]?: Member<T[Key], T, Key> };

type Member<Value, T, Key extends keyof T> =
  IsMethod<Value> extends true
    ? MethodMember<NonNullable<Value>>
    : IsReadonly<Pick<T, Key>> extends true
      ? ReadonlyValue<Value>
      : WritableValue<Value>;

type MethodMember<F> = keyof F extends never
  ? Signatures<F, 'substitute'> & StandsFor<F>
  : Signatures<F, 'substitute'> & StandsFor<F> & WritableMembers<Configurable<F>>;

/** A read-only property that is only `null` gets no verbs: `null & Verbs` would make the whole substitute `never`. */
type ReadonlyValue<Value, Some = Exclude<Value, Nothing>> = [Some] extends [never]
  ? unknown
  : VerbsFor<[], Value> &
      (CanChain<Some> extends true ? SubstituteOf<Some> & VerbOrOwn<keyof Some & keyof Verbs<[], unknown>> : unknown);

/** If the value has its own `throws`, say, that is `any`: it has to take both the verb's call and its own values. */
type VerbOrOwn<Keys extends PropertyKey> = [Keys] extends [never] ? unknown : Record<Keys, Anything>;

/** A writable property. Its verbs are optional, or `sub.name = 'Ada'` would be refused for lacking them. */
type WritableValue<Value, Some = Exclude<Value, Nothing>> = unknown extends Value
  ? unknown
  : [Some] extends [AnyFunction | AnyConstructor]
    ? unknown
    : | (CanChain<Some> extends true ? WritableObject<Some, VerbsFor<[], Value>> : Partial<VerbsFor<[], Value>>)
      | Extract<Value, Nothing>;

/** A member of `T` wins over a verb of the same name. */
type WritableObject<T, ItsVerbs> = Partial<string extends keyof T ? ItsVerbs : Omit<ItsVerbs, keyof T>> &
  WritableMembers<Configurable<T>> &
  T &
  Partial<Checks<T>>;

export type WritableMembers<T> = {
  [Key in keyof T as Key]?: IsMethod<T[Key]> extends true ? MethodMember<NonNullable<T[Key]>> : WritableValue<T[Key]>;
};

/**
 * What a call on a substitute gives: its result, with the verbs, and with the members that a chain goes on through.
 *
 * @example
 * context.request().user().name.returns('Ada');
 */
export type Answer<Args extends unknown[], Result, More = unknown> = VerbsFor<Args, Result, More> &
  (unknown extends Result ? Result : AnswerValue<Result, Result>);

/** A chain goes on through one object type, which may be missing. A union stays as it is, so that it still narrows. */
type AnswerValue<Value, Leaf, Some = Exclude<Value, Nothing>> = [Some] extends [never]
  ? void extends Value
    ? void
    : unknown
  : CanChain<Some> extends true
    ? AnswerObject<Some, Some> & ChecksFor<Some>
    : Leaf;

/** An object that a call gives. The members in `Part` get verbs: all, or after a generic call all but the methods. */
export type AnswerObject<T, Part> = Signatures<T, 'substitute'> & AnswerMembers<Configurable<Part>> & Defined<Part> & T;

/** What follows a call is written to be configured, not assigned to, so here every property has the verbs. */
export type AnswerMembers<T> = {
  [Key in keyof T as Key]?: IsMethod<T[Key]> extends true
    ? MethodMember<NonNullable<T[Key]>>
    : [T[Key]] extends [Nothing]
      ? unknown
      : VerbsFor<[], T[Key]> & AnswerValue<T[Key], unknown>;
};
