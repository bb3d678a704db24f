// All that vitest-mock-extended exports, on substitutes.
/* eslint-disable @typescript-eslint/no-explicit-any -- Suites were compiled against these loose types. */
import type { DeepPartial } from 'ts-essentials';
import type { Mock } from 'vitest';
import { isObject } from '../matching/brand.js';
import { notInVitest } from '../messages/misuse/mock-extended.js';
import { withUserStack } from '../messages/user-stack.js';
import { clearMock } from './mock-extended/clearing.js';
import { configuration, type Configuration } from './mock-extended/config.js';
import { MOCK_MARK } from './mock-extended/contents.js';
import { addCalledWith, newDeepMock, newMock, newMockFunction } from './mock-extended/factories.js';
import {
  objectContainsKey as containsKey,
  objectContainsValue as containsValue,
  type MatcherCreator,
} from './mock-extended/matchers.js';
import { newStub } from './mock-extended/stub.js';
import { traitsOf } from './mock-extended/traits.js';
import type {
  CalledWithMock,
  DeepMockProxy,
  DeepMockProxyWithFunctionProperties,
  MockOpts,
  MockProxy,
} from './mock-extended/vitest-types.js';
import { vi } from './mock-extended/vitest.js';

export type { GlobalConfig } from './mock-extended/config.js';
export * from './mock-extended/matchers.js';
export type { CalledWithMock, DeepMockProxy, MockOpts, MockProxy };

if (!vi) throw notInVitest();

const traits = traitsOf(vi, {
  hidesMarks: true,
  isSameArgument: (actual, expected) => actual === expected,
  // The package takes a function of this name for one that Vitest left behind.
  isReplaced: ({ name }) => name === 'implementation',
});

/**
 * Configures every mock.
 *
 * @example
 * VitestMockExtended.configure({ ignoreProps: ['then', 'toJSON'] });
 */
export const VitestMockExtended: Configuration = configuration;

/**
 * Makes a mock with these properties. Every other name gives a mock function, whose calls give `undefined`.
 *
 * @example
 * const users = mock<UserRepository>();
 * users.find.calledWith(7).mockResolvedValue(ada);
 */
export function mock<T, Mocked extends MockProxy<T> & T = MockProxy<T> & T>(
  data?: DeepPartial<T>,
  options?: MockOpts,
): Mocked {
  return withUserStack(mock, () => newMock(traits, data, options) as Mocked);
}

/**
 * Makes a mock whose properties, and those of its functions, are mocks too.
 *
 * @example
 * const http = mockDeep<Http>({ funcPropSupport: true });
 * http.request.defaults.get.mockReturnValue('json');
 */
export function mockDeep<T>(
  options: { funcPropSupport?: true; fallbackMockImplementation?: MockOpts['fallbackMockImplementation'] },
  data?: DeepPartial<T>,
): DeepMockProxyWithFunctionProperties<T>;
/**
 * Makes a mock whose properties are mocks too, at any depth.
 *
 * @example
 * const db = mockDeep<Database>();
 * db.users.find.mockResolvedValue(ada);
 */
export function mockDeep<T>(data?: DeepPartial<T>): DeepMockProxy<T>;
export function mockDeep(first?: unknown, second?: unknown): unknown {
  return withUserStack(mockDeep, () => newDeepMock(traits, first, second));
}

/**
 * Makes an object that gives a new mock function at every read, for a dependency that the test does not look at.
 *
 * @example
 * const service = new OrderService(orders, stub<Logger>());
 */
export function stub<T extends object>(): T {
  return newStub(traits) as T;
}

/**
 * Forgets the calls of the mock functions in a mock.
 *
 * @example
 * beforeEach(() => mockClear(users));
 */
export function mockClear(mock: MockProxy<any>): any {
  return withUserStack(mockClear, () => clearMock(mock, 'mockClear', traits));
}

/**
 * Forgets the calls and the answers of the mock functions in a mock.
 *
 * @example
 * beforeEach(() => mockReset(users));
 */
export function mockReset(mock: MockProxy<any>): any {
  return withUserStack(mockReset, () => clearMock(mock, 'mockReset', traits));
}

/**
 * Makes a mock function that has `calledWith`, or adds `calledWith` to one of Vitest's, such as one from `vi.mock`.
 *
 * @example
 * const price = mockFn<(product: string) => number>();
 * price.calledWith('tea').mockReturnValue(3);
 */
export function mockFn<
  T,
  Args extends any[] = T extends (...args: infer Declared) => any ? Declared : any[],
  Result = T extends (...args: any) => infer Declared ? Declared : any,
>(existing?: T): CalledWithMock<Result, Args> & T {
  return withUserStack(mockFn, () => {
    const made = existing === undefined ? newMockFunction(traits) : addCalledWith(traits, existing, 'mockFn');
    return made as CalledWithMock<Result, Args> & T;
  });
}

/**
 * The same as `mockFn`, with a function that answers the calls which nothing else does.
 *
 * @example
 * const price = calledWithFn({ fallbackMockImplementation: (product: string) => 0 });
 */
export function calledWithFn<Result, Args extends any[]>(options?: {
  fallbackMockImplementation?: (...args: Args) => Result;
  mock?: Mock<(...args: Args) => Result | undefined>;
}): CalledWithMock<Result, Args> {
  return withUserStack(calledWithFn, () => {
    const made = options?.mock
      ? addCalledWith(traits, options.mock, 'calledWithFn', options)
      : newMockFunction(traits, options);
    return made as CalledWithMock<Result, Args>;
  });
}

/**
 * Whether `mock` or `mockDeep` made this value.
 *
 * @example
 * if (isMockObject(users)) users.find.mockResolvedValue(ada);
 */
export function isMockObject<T>(value: T): value is MockProxy<T> {
  return isObject(value) && MOCK_MARK in value;
}

/**
 * Gives a value that is a mock already the type of one.
 *
 * @example
 * mocked(users).find.mockResolvedValue(ada);
 */
export function mocked<T>(value: T, deep?: false): MockProxy<T> & T;
/**
 * Gives a value that is a deep mock already the type of one.
 *
 * @example
 * mocked(db, true).users.find.mockResolvedValue(ada);
 */
export function mocked<T>(value: T, deep: true): ReturnType<typeof mockDeep<T>>;
export function mocked(value: unknown): unknown {
  return value;
}

/**
 * Gives a function that `mockFn` made the type of one.
 *
 * @example
 * mockedFn(price).calledWith('tea').mockReturnValue(3);
 */
export function mockedFn<T>(value: T): ReturnType<typeof mockFn<T>> {
  return value as ReturnType<typeof mockFn<T>>;
}

// These two have narrower types here than in jest-mock-extended.

/**
 * Matches an object in which this property is not `undefined`.
 *
 * @example
 * expect(users.save).toHaveBeenCalledWith(objectContainsKey('id'));
 */
export const objectContainsKey: MatcherCreator<Record<string, unknown>, string> = containsKey;

/**
 * Matches an object that has this very value in one of its own properties.
 *
 * @example
 * expect(users.save).toHaveBeenCalledWith(objectContainsValue(address));
 */
export const objectContainsValue: MatcherCreator<Record<string, unknown> | ArrayLike<unknown>> = containsValue;
