// In `db.selectFrom('person').select('name')`, what `select` takes depends on the first call, and that cannot be known
// here. So after a generic call, a chain checks the names of methods, and takes any arguments.
import type { AnyFunction, Anything, IsAny, IsSingle, Nothing } from '../basics.js';
import type { ChecksFor, NextLinks } from '../checks.js';
import type { Chainable } from '../kinds.js';
import type { OverloadsOf, SomeOverload } from './overloads.js';
import type { AnyArgument, RoughVerbs } from './rough.js';
import type { Signatures } from './signatures.js';
import type { AnswerObject } from '../substitute-of.js';
import type { VerbsFor } from '../verbs.js';
import type { Outcomes, View } from './views.js';
import type { WhenMembers } from '../when.js';

/** What a generic call gives if only its widest `Result` is known. `generic-method.ts` explains `Alone`. */
export type LooseOutcome<Args extends unknown[], Result, More, In extends View, Alone = unknown> = [
  Chainable<Result>,
] extends [never]
  ? Outcomes<Args, Result, More>[In]
  : true extends IsAny<Result> | IsAlwaysTheSame<Alone, Result>
    ? Outcomes<Args, Result, More>[In]
    : LooseOutcomes<VerbsFor<Args, Result, More>, Exclude<Result, Nothing>, Chainable<Result>>[In];

/** The same as `Outcomes`, but the methods of `T` take any arguments. */
interface LooseOutcomes<ItsVerbs, Value, T> {
  substitute: ItsVerbs &
    LooseMethods<T, 'substitute'> &
    ([IsSingle<Value>, Value] extends [true, T] ? AnswerObject<T, OtherMembers<T>> & ChecksFor<Loosened<T>> : Value);
  when: ItsVerbs & LooseMethods<T, 'when'> & Signatures<T, 'when'> & WhenMembers<OtherMembers<T>>;
  check: void & LooseMethods<T, 'check'> & Signatures<T, 'check'> & NextLinks<OtherMembers<T>, 'check'>;
  anyArgs: void & LooseMethods<T, 'anyArgs'> & Signatures<T, 'anyArgs'> & NextLinks<OtherMembers<T>, 'anyArgs'>;
  never: void;
  neverAnyArgs: void;
}

/** A result owes nothing to the type parameters if a plain function with that result can stand in for the generic one. */
type IsAlwaysTheSame<Alone, Result> = unknown extends Alone
  ? false
  : ((...args: Anything) => Result) extends Alone
    ? true
    : false;

/** The methods of `T`, taking any arguments. Mapping `Keys`, not `keyof T`, makes one object of a union. */
export type LooseMethods<T, In extends View, Keys extends keyof T = keyof T> = {
  [Key in Keys as IsLoose<T, Key> extends true ? Key : never]: LooseMethod<T[Key], In> &
    (In extends 'when' ? VerbsFor<[], T[Key]> : unknown);
};

export type OtherMembers<T, Keys extends keyof T = keyof T> = {
  [Key in Keys as IsLoose<T, Key> extends true ? never : Key]: T[Key];
};

/** `T` for `db.selectFrom('person').received()`, whose methods take any arguments too. */
export type Loosened<T> = {
  [Key in keyof T]: IsLoose<T, Key> extends true ? (...args: Anything[]) => Anything : T[Key];
};

type IsLoose<T, Key extends keyof T> = Key extends keyof Promise<unknown>
  ? false
  : T[Key] extends AnyFunction
    ? true
    : false;

interface LooseMethod<F, In extends View> {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the real method may take type arguments
  <_1 = never, _2 = never, _3 = never, Given extends AnyArgument[] = AnyArgument[]>(
    ...args: Given
  ): LooseOutcome<Anything[], LastResult<F>, RoughVerbs<Anything[], EveryResult<F>>, In>;
}

type LastResult<F> = F extends AnyFunction | ((...args: never) => infer Result) ? Result : never;

type EveryResult<F> = F extends unknown
  ? OverloadsOf<F> extends (infer Each extends SomeOverload)[]
    ? Each['result']
    : never
  : never;
