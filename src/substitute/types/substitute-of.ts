import type { AnyConstructor, AnyFunction, IsMethod, KindOf, Nothing, Present, StandsFor } from './basics.js';
import type { Checks, ChecksFor } from './checks.js';
import type { Signatures } from './signatures.js';
import type { VerbsFor } from './verbs.js';

// No condition here looks at a type that is built here. That would expand it, and a recursive type without end.

/**
 * A substitute for `T`. It is a `T`, whose calls and properties have the verbs, and which has the checks.
 *
 * @example
 * let users: SubstituteOf<UserRepository>;
 * beforeEach(() => {
 *   users = Substitute.for<UserRepository>();
 * });
 */
export type SubstituteOf<T> = Signatures<T, 'substitute'> & Members<T> & Present<T> & T & ChecksFor<T>;

/** What each member of `T` has besides its own type. */
export type Members<T> = { [Key in keyof T as Configurable<T, Key>]: Member<T[Key], KindOf<T, Key>> };

/** A promise's `then` stays as it is, or `await` would not accept it. */
type Configurable<T, Key> = Key extends 'then' ? (T extends PromiseLike<unknown> ? never : Key) : Key;

type Member<Value, Kind> = Kind extends 'method'
  ? MethodMember<NonNullable<Value>>
  : Kind extends 'readonly'
    ? VerbsFor<[], Value> & ([Value] extends [Nothing] ? unknown : ReadonlyValue<Value>)
    : WritableValue<Value>;

type MethodMember<F> = Signatures<F, 'substitute'> &
  StandsFor<F> &
  ([keyof F] extends [never] ? unknown : WritableMembers<F>);

type ReadonlyValue<Value> = Value extends Nothing ? never : IsLeaf<Value> extends true ? unknown : SubstituteOf<Value>;

/** Whatever is added here is optional, since a real value has to be assignable to it. */
type WritableValue<Value, Whole = Value> = unknown extends Value
  ? unknown
  : Value extends Nothing | AnyFunction | AnyConstructor
    ? Value
    : IsLeaf<Value> extends true
      ? Value & Partial<VerbsFor<[], Whole>>
      : WritableMembers<Value> & Value & Partial<VerbsFor<[], Whole> & Checks<Value>>;

export type WritableMembers<T> = {
  [Key in keyof T as Configurable<T, Key>]: IsMethod<T[Key]> extends true
    ? MethodMember<NonNullable<T[Key]>> | Extract<T[Key], undefined>
    : WritableValue<T[Key]>;
};

/**
 * What a call on a substitute gives: its result, with the verbs, and with the members that a chain goes on through.
 *
 * @example
 * context.request().user().name.returns('Ada');
 */
export type Answer<Args extends unknown[], Result> = VerbsFor<Args, Result> &
  (unknown extends Result ? Result : [Result] extends [Nothing] ? unknown : AnswerValue<Result>);

type AnswerValue<Value> = Value extends Nothing
  ? never
  : IsLeaf<Value> extends true
    ? Value
    : Signatures<Value, 'substitute'> & AnswerMembers<Value> & Value & ChecksFor<Value>;

/** What follows a call is written to be configured, not assigned to, so here every property has the verbs. */
export type AnswerMembers<T> = {
  [Key in keyof T as Configurable<T, Key>]-?: IsMethod<T[Key]> extends true
    ? MethodMember<NonNullable<T[Key]>>
    : Answer<[], T[Key]>;
};

/** A chain does not go on through a primitive, an array, or a promise that is nothing more. */
export type IsLeaf<Value> = Value extends string | number | boolean | bigint | symbol | readonly unknown[]
  ? true
  : Value extends { then: AnyFunction }
    ? [keyof Value] extends [keyof Promise<unknown>]
      ? true
      : false
    : Value extends object
      ? false
      : true;
