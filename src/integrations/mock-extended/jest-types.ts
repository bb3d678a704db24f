/* eslint-disable @typescript-eslint/no-explicit-any -- Suites were compiled against these loose types. */
import type { Mock } from 'jest-mock';
import type { MatchersOrLiterals } from './matchers.js';

export type AnyFunction = (...args: any) => any;

/**
 * A mock function that also has `calledWith`.
 *
 * @example
 * const price: CalledWithMock<(product: string) => number> = mockFn();
 */
export interface CalledWithMock<T extends AnyFunction> extends Mock<T> {
  /** Gives the mock function that answers the calls which start with equal arguments, or with ones that match. */
  calledWith: (...args: [...MatchersOrLiterals<Parameters<T>>]) => Mock<T>;
}

/**
 * A `T` whose methods are mock functions.
 *
 * @example
 * let users: MockProxy<UserRepository>;
 */
export type MockProxy<T> = MockedMembers<T> & T;

export type MockedMembers<T> = {
  [Key in keyof T]: T[Key] extends (...args: infer Args) => infer Result
    ? T[Key] & CalledWithMock<(...args: Args) => Result>
    : T[Key];
};

/**
 * A `T` whose methods are mock functions, at any depth.
 *
 * @example
 * let db: DeepMockProxy<Database>;
 */
export type DeepMockProxy<T> = DeeplyMockedMembers<T> & T;

export type DeeplyMockedMembers<T> = {
  [Key in keyof T]: T[Key] extends (...args: infer Args) => infer Result
    ? T[Key] & CalledWithMock<(...args: Args) => Result>
    : T[Key] & DeeplyMockedMembers<T[Key]>;
};

/** The same, and the properties of its functions are mocked too. */
export type DeepMockProxyWithFunctionProperties<T> = DeeplyMockedFunctions<T> & T;

export type DeeplyMockedFunctions<T> = {
  [Key in keyof T]: T[Key] extends (...args: infer Args) => infer Result
    ? CalledWithMock<(...args: Args) => Result> & DeepMockProxy<T[Key]>
    : DeepMockProxy<T[Key]>;
};

/** The options of `mock`. */
export interface MockOpts {
  /** Whether the properties of its functions are mocked too, as with `mockDeep`. */
  deep?: boolean;
  /** Answers the calls that nothing else does. */
  fallbackMockImplementation?: (...args: any[]) => any;
}
