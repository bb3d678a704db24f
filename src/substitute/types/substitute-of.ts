import type { AnyConstructor, AnyFunction, IfMethod, IfReadonly, Present, StandsFor } from './basics.js';
import type { Checks, ChecksFor } from './checks.js';
import type { Signatures } from './signatures.js';
import type { VerbsFor } from './verbs.js';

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

/** What each member of `T` has besides its own type. `as Key` keeps an array's methods from being passed over. */
export type Members<T> = {
  [Key in keyof T as Key]: IfMethod<T[Key], 0, IfReadonly<T, Key, 1, 2>> extends infer Kind
    ? Kind extends 0
      ? MethodMember<NonNullable<T[Key]>>
      : Kind extends 1
        ? ReadonlyProperty<T[Key]>
        : WritableProperty<T[Key]>
    : never;
};

type MethodMember<F> = Signatures<F, 'substitute'> &
  StandsFor<F> &
  ([keyof F] extends [never] ? unknown : WritableMembers<F>);

type ReadonlyProperty<Value> = VerbsFor<[], Value> & OrUnknown<ReadonlyValue<Value>>;

type ReadonlyValue<Value> = Value extends null | undefined
  ? never
  : Value extends Leaf<Value>
    ? unknown
    : SubstituteOf<Value>;

/** Whatever is added here is optional, since a real value has to be assignable to it. */
type WritableProperty<Value, Whole = Value> = unknown extends Value
  ? unknown
  : Value extends null | undefined | void
    ? Value
    : Value extends AnyFunction | AnyConstructor
      ? Value
      : Value extends Leaf<Value>
        ? Value & Partial<VerbsFor<[], Whole>>
        : WritableMembers<Value> & Value & Partial<VerbsFor<[], Whole> & Checks<Value>>;

export type WritableMembers<T> = {
  [Key in keyof T]: [T[Key]] extends [AnyFunction]
    ? unknown extends T[Key]
      ? unknown
      : MethodMember<T[Key]>
    : WritableProperty<T[Key]>;
};

/**
 * What a call on a substitute gives: its result, with the verbs, and with the members that a chain goes on through.
 *
 * @example
 * context.request().user().name.returns('Ada');
 */
export type Answer<Args extends unknown[], Result> = VerbsFor<Args, Result> & OrUnknown<AnswerValue<Result>>;

type AnswerValue<Value> = Value extends null | undefined | void
  ? never
  : Value extends Leaf<Value>
    ? Value
    : unknown extends Value
      ? Value
      : Signatures<Value, 'substitute'> & AnswerMembers<Value> & Value & ChecksFor<Value>;

/** What follows a call is written to be configured, not assigned to, so here every property has the verbs. */
export type AnswerMembers<T> = {
  [Key in keyof T]-?: IfMethod<T[Key], 0, 1> extends 0 ? MethodMember<NonNullable<T[Key]>> : Answer<[], T[Key]>;
};

/** What a chain does not go on through: primitives, arrays, and promises that are nothing more. */
export type Leaf<Value> =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | readonly unknown[]
  | (keyof Value extends keyof Promise<unknown> ? { then: AnyFunction } : never);

type OrUnknown<T> = [T] extends [never] ? unknown : T;
