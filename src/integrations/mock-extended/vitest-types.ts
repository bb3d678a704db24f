/* eslint-disable @typescript-eslint/no-explicit-any -- Suites were compiled against these loose types. */
import type { Mock } from 'vitest';
import type { MatchersOrLiterals } from './matchers.js';

/**
 * A mock function that also has `calledWith`.
 *
 * @example
 * const price: CalledWithMock<number, [string]> = mockFn<(product: string) => number>();
 */
export interface CalledWithMock<Result, Args extends any[]> extends Mock<(...args: Args) => Result> {
  /** Gives the mock function that answers the calls which start with these very arguments, or with ones that match. */
  calledWith: (...args: Args | MatchersOrLiterals<Args>) => Mock<(...args: Args) => Result>;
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
    ? T[Key] & CalledWithMock<Result, Args>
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
    ? T[Key] & CalledWithMock<Result, Args>
    : T[Key] & DeeplyMockedMembers<T[Key]>;
};

/** The same, and the properties of its functions are mocked too. */
export type DeepMockProxyWithFunctionProperties<T> = DeeplyMockedFunctions<T> & T;

export type DeeplyMockedFunctions<T> = {
  [Key in keyof T]: T[Key] extends (...args: infer Args) => infer Result
    ? CalledWithMock<Result, Args> & DeepMockProxy<T[Key]>
    : DeepMockProxy<T[Key]>;
};

/**
 * The options of `mock`.
 *
 * @example
 * const options: MockOpts = { deep: true };
 */
export interface MockOpts {
  /** Whether the properties of its functions are mocked too, as with `mockDeep`. */
  deep?: boolean;
  /** Whether `toJSON`, where it was not given, is the JSON of the contents rather than a mock function. */
  useActualToJSON?: boolean;
  /** Answers the calls that nothing else does. */
  fallbackMockImplementation?: (...args: any[]) => any;
}
