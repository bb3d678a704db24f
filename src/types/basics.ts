/** Fits everywhere. It is for what has no type to keep: the user's own `any`, or a matcher that takes any value. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the one `any` of the public types
export type Anything = any;

export type IsAny<T> = 0 extends 1 & T ? true : false;

export type AnyFunction = (...args: never) => unknown;

export type AnyConstructor = abstract new (...args: never) => unknown;

export type Nothing = null | undefined | void;

/** Assignability ignores `readonly` and type parameters. Identity does not, and deferred conditions compare by it. */
export type AreIdentical<One, Other> =
  (<Probe>() => Probe extends One ? 1 : 2) extends <Probe>() => Probe extends Other ? 1 : 2 ? true : false;

/** It is `false` for a union. */
export type IsSingle<T, Whole = T> = T extends unknown ? AreIdentical<T, Whole> : never;

/** An optional method is a method. A function that may be `null`, such as `onclick`, is there to be assigned. */
export type KindOf<T, Key extends keyof T> =
  IsMethod<T[Key]> extends true
    ? 'method'
    : AreIdentical<Pick<T, Key>, Readonly<Pick<T, Key>>> extends true
      ? 'readonly'
      : 'writable';

/** `any`, `never` and `undefined` pass for a function too, but only they also pass for `undefined`. */
export type IsMethod<Value> = [Value] extends [AnyFunction | AnyConstructor | undefined]
  ? [Value] extends [undefined]
    ? false
    : true
  : false;

/** Takes the `?` off optional methods and read-only properties, which a substitute always has. */
export type Present<T> = {
  [
    Key in keyof T as undefined extends T[Key]
      ? [T[Key]] extends [Nothing]
        ? never
        : KindOf<T, Key> extends 'writable'
          ? never
          : Key
      : never
  ]-?: NonNullable<unknown>;
};

/** Remembers what a substitute stands for. Only the compiler sees it: editors hide a name that starts with a space. */
export interface StandsFor<out T> {
  readonly ' type'?: [T];
}

/** The `T` of a `SubstituteOf<T>`, or of one of its members. Any other type stands for itself. */
export type Subject<Sub> = Sub extends StandsFor<infer T> ? (unknown extends T ? Sub : T) : Sub;
