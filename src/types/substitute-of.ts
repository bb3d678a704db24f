import type { AnyConstructor, AnyFunction, IsMethod, IsSingle, KindOf, Nothing, Present, StandsFor } from './basics.js';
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

/**
 * What each member of `T` has besides its own type. The `?` goes away in the intersection with `T`. It is there so that
 * the compiler, asked whether a substitute is a `T`, gives up on this part at once and goes on to `T` itself.
 */
export type Members<T> = { [Key in keyof T as Configurable<T, Key>]?: Member<T[Key], KindOf<T, Key>> };

/** A promise's `then` stays as it is, or `await` would not accept it. */
type Configurable<T, Key> = Key extends 'then' ? (T extends PromiseLike<unknown> ? never : Key) : Key;

type Member<Value, Kind> = Kind extends 'method'
  ? MethodMember<NonNullable<Value>>
  : Kind extends 'readonly'
    ? ReadonlyValue<Value>
    : WritableValue<Value>;

type MethodMember<F> = Signatures<F, 'substitute'> &
  StandsFor<F> &
  ([keyof F] extends [never] ? unknown : WritableMembers<F>);

/** `null` with verbs would be `never`, and would take the whole substitute with it. */
type ReadonlyValue<Value> = [Value] extends [Nothing]
  ? unknown
  : VerbsFor<[], Value> & (IsLink<Value> extends true ? SubstituteOf<NonNullable<Value>> : unknown);

/** Whatever is added here is optional, since a real value has to be assignable to it. */
type WritableValue<Value> = unknown extends Value
  ? unknown
  : [Value] extends [AnyFunction | AnyConstructor | Nothing]
    ? unknown
    : | (Partial<VerbsFor<[], Value>> & (IsLink<Value> extends true ? WritableLink<NonNullable<Value>> : unknown))
      | Extract<Value, Nothing>;

type WritableLink<T> = WritableMembers<T> & T & Partial<Checks<T>>;

export type WritableMembers<T> = {
  [Key in keyof T as Configurable<T, Key>]?: IsMethod<T[Key]> extends true
    ? MethodMember<NonNullable<T[Key]>>
    : WritableValue<T[Key]>;
};

/**
 * What a call on a substitute gives: its result, with the verbs, and with the members that a chain goes on through.
 *
 * @example
 * context.request().user().name.returns('Ada');
 */
export type Answer<Args extends unknown[], Result> = VerbsFor<Args, Result> &
  (unknown extends Result
    ? Result
    : IsLink<Result> extends true
      ? AnswerLink<NonNullable<Result>>
      : [Result] extends [Nothing]
        ? unknown
        : Result);

type AnswerLink<T> = Signatures<T, 'substitute'> & AnswerMembers<T> & Defined<T> & T & ChecksFor<T>;

/** What follows a call is written to be configured, not assigned to, so here every property has the verbs. */
export type AnswerMembers<T> = {
  [Key in keyof T as Configurable<T, Key>]?: IsMethod<T[Key]> extends true
    ? MethodMember<NonNullable<T[Key]>>
    : [T[Key]] extends [Nothing]
      ? unknown
      : VerbsFor<[], T[Key]> & (IsLink<T[Key]> extends true ? AnswerLink<NonNullable<T[Key]>> : unknown);
};

export type Defined<T> = {
  [
    Key in keyof T as undefined extends T[Key] ? ([T[Key]] extends [Nothing] ? never : Key) : never
  ]-?: NonNullable<unknown>;
};

/** A chain goes on through one object type, which may be missing. A union stays as it is, so that it still narrows. */
type IsLink<Value, Some = Exclude<Value, Nothing>> = [Some] extends [never]
  ? false
  : IsLeaf<Some> extends false
    ? IsSingle<Some>
    : false;

/** Primitives, arrays, and promises that are nothing more. */
export type IsLeaf<Value> = Value extends string | number | boolean | bigint | symbol | readonly unknown[]
  ? true
  : Value extends { then: AnyFunction }
    ? [keyof Value] extends [keyof Promise<unknown>]
      ? true
      : false
    : Value extends object
      ? false
      : true;
