// What kind of member, and what kind of value, is this? Each view asks that of every member.
import type { AnyConstructor, AnyFunction, AreIdentical, IsSingle, Nothing, Subject } from './basics.js';

/** An optional method is a method. A function that may be `null`, such as `onclick`, is there to be assigned. */
export type IsMethod<Value> = [Value] extends [undefined] ? false : EachIsMethod<Value>;

type EachIsMethod<Value> = Value extends AnyFunction | AnyConstructor | undefined ? true : false;

/** Takes an object with the one property, as in `IsReadonly<Pick<User, 'id'>>`. */
export type IsReadonly<Property> = AreIdentical<Property, Readonly<Property>>;

/** Takes the `?` off optional methods and read-only properties, which a substitute always has. */
export type Present<T> = undefined extends T[keyof T] ? PresentMembers<T> : unknown;

export type PresentMembers<T> = {
  [Key in keyof T as MayBeMissing<T[Key]> extends true ? UnlessWritable<T, Key> : never]-?: NonNullable<unknown>;
};

type UnlessWritable<T, Key extends keyof T> =
  IsMethod<T[Key]> extends true ? Key : IsReadonly<Pick<T, Key>> extends true ? Key : never;

/** Takes the `?` off every member. */
export type Defined<T> = {
  [Key in keyof T as MayBeMissing<T[Key]> extends true ? Key : never]-?: NonNullable<unknown>;
};

type MayBeMissing<Value> = undefined extends Value ? ([Value] extends [Nothing] ? false : true) : false;

/** Primitives, arrays, and promises that are nothing more. A chain ends at those. */
export type IsLeaf<Value> = Value extends string | number | boolean | bigint | symbol | readonly unknown[]
  ? true
  : Value extends { then: AnyFunction }
    ? keyof Value extends keyof Promise<unknown>
      ? true
      : false
    : Value extends object
      ? false
      : true;

/** The objects and functions among the types of a value, through which a chain can go on. */
export type Chainable<Value> = Value extends Nothing ? never : IsLeaf<Value> extends true ? never : Value;

/** Whether a chain can go on through `Value` as one type. For `Cat | Dog` it is not `true`: they differ. */
export type CanChain<Value, Whole = Value> = Value extends unknown
  ? IsLeaf<Value> extends false
    ? [Whole] extends [Value]
      ? true
      : false
    : false
  : never;

/** A union as one object: `{ id: 1; a: 1 } | { id: 2 }` becomes `{ id: 1 | 2 }`. */
export type Common<T> = IsSingle<T> extends true ? T : Pick<T, keyof T>;

/**
 * The part of `T` that gets verbs. It leaves out a promise's `then`, or `await` would refuse the substitute, and the
 * checks, where `T` is a substitute already.
 */
export type Configurable<T> =
  T extends PromiseLike<unknown>
    ? Omit<T, 'then'>
    : T extends { didNotReceiveWithAnyArgs: AnyFunction }
      ? Subject<T>
      : keyof T extends string | number
        ? T
        : Without<T, AliasesIn<T, keyof T>>;

type Without<T, Keys extends PropertyKey> = [Keys] extends [never] ? T : Omit<T, Keys>;

/**
 * The symbol keys whose type is `this['name']`, as in MongoDB's `ObjectId`. Before version 7, TypeScript goes round in
 * circles if two parts of an intersection have such a member. Marking every named member marks these too, which finds
 * them.
 */
type AliasesIn<T, Key extends keyof T> = Key extends symbol
  ? IsMethod<T[Key]> extends true
    ? never
    : ' marked' extends keyof (T & Record<keyof T & string, Marked>)[Key]
      ? ' marked' extends keyof T[Key]
        ? never
        : Key
      : never
  : never;

interface Marked {
  readonly ' marked': true;
}
