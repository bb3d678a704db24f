// What kind of member, and what kind of value, is this? Each view asks that of every member.
import type { AnyConstructor, AnyFunction, AreIdentical, IsSingle, Nothing, Subject } from './basics.js';

/** An optional method is a method. A function that may be `null`, such as `onclick`, is there to be assigned. */
export type IsMethod<Value> = [Value] extends [undefined] ? false : EachIsMethod<Value>;

type EachIsMethod<Value> = Value extends AnyFunction | AnyConstructor | undefined ? true : false;

/** `Property` is an object with that one property. */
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
export type Links<Value> = Value extends Nothing ? never : IsLeaf<Value> extends true ? never : Value;

/** Whether a value is of one such type. It is `boolean` or `false` for a union whose members differ. */
export type IsLink<Value, Whole = Value> = Value extends unknown
  ? IsLeaf<Value> extends false
    ? [Whole] extends [Value]
      ? true
      : false
    : false
  : never;

/** One object with the members that all of a union have. Each takes the values of all. */
export type Common<T> = IsSingle<T> extends true ? T : Pick<T, keyof T>;

/**
 * `T` without the members that have to stay as they are. A promise's `then` is one, or `await` would not accept it. So are
 * the checks, where `T` is a substitute already.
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
 * The symbol keys whose type is `this['name']`, as in MongoDB's `ObjectId`. Before version 7, the compiler goes round in
 * circles if two parts of an intersection have such a member. It is found by marking the named members.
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
