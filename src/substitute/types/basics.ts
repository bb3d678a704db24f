/* eslint-disable @typescript-eslint/no-explicit-any -- the one name for `any` in the public types */

/** Fits everywhere. It is for what has no type to keep: the user's own `any`, or a matcher that takes any value. */
export type Anything = any;

export type IfAny<T, Then, Else> = 0 extends 1 & T ? Then : Else;

export type AnyFunction = (...args: never) => unknown;

export type AnyConstructor = abstract new (...args: never) => unknown;

/** Assignability ignores `readonly`. Identity does not, and two deferred conditions are compared by identity. */
export type IfReadonly<T, Key extends keyof T, Then, Else> =
  (<Probe>() => Probe extends Pick<T, Key> ? 1 : 2) extends <Probe>() => Probe extends Readonly<Pick<T, Key>> ? 1 : 2
    ? Then
    : Else;

/** Optional methods count. A function that may be `null`, such as `onclick`, is there to be assigned, and does not. */
export type IfMethod<Value, Then, Else> = [Value] extends [AnyFunction | AnyConstructor | undefined]
  ? [Value] extends [undefined]
    ? Else
    : IfAny<Value, Else, Then>
  : Else;

/** Takes the `?` off optional methods and read-only properties, which a substitute always has. */
export type Present<T> = {
  [
    Key in keyof T as undefined extends T[Key] ? IfMethod<T[Key], Key, IfReadonly<T, Key, Key, never>> : never
  ]-?: NonNullable<unknown>;
};

/** Remembers what a substitute stands for. It does not exist at run time; editors hide a name that starts with a space. */
export interface StandsFor<T> {
  readonly ' type'?: [T];
}

/** The `T` of a `SubstituteOf<T>`, or of one of its members. Any other type stands for itself. */
export type Subject<Sub> = Sub extends StandsFor<infer T> ? (unknown extends T ? Sub : T) : Sub;
