import type { AnyConstructor, AnyFunction } from './basics.js';

/**
 * A call as `receivedCalls()` lists it and as `fallback` gets it.
 *
 * @example
 * expect(users.receivedCalls()).toEqual([{ member: 'find', args: [7] }]);
 */
export interface ReceivedCall {
  /** The member's name, or `'()'` for a call of a function substitute itself. */
  readonly member: string | symbol;
  readonly args: readonly unknown[];
}

/**
 * The options of a substitute. Its placeholders inherit all but `name`, `values`, `own` and `callable`.
 *
 * @example
 * const session = Substitute.for<Session>({ name: 'session', strict: true, values: { isAdmin: false } });
 */
export interface SubstituteOptions<T = unknown, Given = Partial<T>> {
  /** Its name in messages. */
  readonly name?: string;
  /**
   * Starting values of properties. They may be partial: `{ product: { id: 1 } }`. A function answers that method's
   * calls, which are still recorded.
   */
  readonly values?: Given;
  /** An unconfigured call throws a `CheckError`, and so does using the value of an unconfigured property. */
  readonly strict?: boolean;
  /** Answers unconfigured calls in place of a placeholder. */
  readonly fallback?: (call: ReceivedCall) => unknown;
  /** Give `vi` or `jest`, and every method is also a mock function of that runner. `false` turns a default off. */
  readonly spies?: { fn(): unknown; spyOn(...args: never[]): unknown } | false;
  /** Names that `T` itself has and the library would reserve or hide, such as `received` or `then`. */
  readonly own?: readonly (string | symbol)[];
  /** `false` makes `typeof` say `'object'`. That is the default where the class or shape is known. */
  readonly callable?: boolean;
  /** Whether checks see arguments as they were at the call. Default `true`. */
  readonly snapshotArguments?: boolean;
  /** Adds each call's `file:line` to messages, at the cost of a stack trace a call. Default `false`. */
  readonly callSites?: boolean;
  /**
   * What happens when a check holds only to the letter, as `didNotReceive().error(Arg.any())` does after
   * `error('failed', cause)`. `'warn'`, the default, passes with a warning. `'fail'` throws a `UsageError`.
   */
  readonly doubts?: 'warn' | 'fail' | 'allow';
}

/** The options as a factory takes them: each of the `values` may itself be only a part of its type. */
export type FactoryOptions<T> = SubstituteOptions<T, Values<T>>;

/** `Partial<T>` and `T[Key]` serve generic code: nothing fits `PartOf<Value>` while `Value` is a type parameter. */
type Values<T> = Partial<T> | { [Key in keyof T]?: T[Key] | PartOf<T[Key]> };

type PartOf<Value> = Value extends AnyFunction | AnyConstructor ? never : Value extends object ? Values<Value> : never;
