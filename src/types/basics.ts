/** Fits everywhere. It is for what has no type to keep: the user's own `any`, or a matcher that takes any value. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the one `any` of the public types
export type Anything = any;

/** `1 & T` is 1 or narrower, unless `T` is `any`. Where every instantiation counts, the test is written out. */
export type IsAny<T> = 0 extends 1 & T ? true : false;

export type AnyFunction = (...args: never) => unknown;

export type AnyConstructor = abstract new (...args: never) => unknown;

export type Nothing = null | undefined | void;

/** Unlike `extends`, it tells `{ readonly a: 1 }` from `{ a: 1 }`, since deferred conditions compare by identity. */
export type AreIdentical<One, Other> =
  (<Probe>() => Probe extends One ? 1 : 2) extends <Probe>() => Probe extends Other ? 1 : 2 ? true : false;

/** Whether `T` is one type, and no union. */
export type IsSingle<T, Whole = T> = T extends unknown ? AreIdentical<T, Whole> : never;

/** Remembers what a substitute stands for. Only TypeScript sees it: editors hide a name that starts with a space. */
export interface StandsFor<out T> {
  readonly ' type'?: [T];
}

/** The `T` of a `SubstituteOf<T>`, or of one of its members. Any other type stands for itself. */
export type Subject<Sub> = Sub extends StandsFor<infer T> ? (unknown extends T ? Sub : T) : Sub;
