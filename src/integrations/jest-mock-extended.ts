// All that jest-mock-extended exports, on substitutes.
/* eslint-disable @typescript-eslint/no-explicit-any -- Suites were compiled against these loose types. */
import deepEqual from 'fast-deep-equal';
import type { DeepPartial } from 'ts-essentials';
import { notInJest } from '../messages/misuse/mock-extended.js';
import { withUserStack } from '../messages/user-stack.js';
import { clearMock } from './mock-extended/clearing.js';
import { configuration, type Configuration } from './mock-extended/config.js';
import { newDeepMock, newMock, newMockFunction } from './mock-extended/factories.js';
import type {
  AnyFunction,
  CalledWithMock,
  DeepMockProxy,
  DeepMockProxyWithFunctionProperties,
  MockOpts,
  MockProxy,
} from './mock-extended/jest-types.js';
import { newStub } from './mock-extended/stub.js';
import { traitsOf } from './mock-extended/traits.js';

export type { GlobalConfig } from './mock-extended/config.js';
export * from './mock-extended/matchers.js';
export type { CalledWithMock, DeepMockProxy, MockProxy };

const traits = traitsOf(jestObject(), { hidesMarks: false, isSameArgument: deepEqual, isReplaced: () => false });

/** Jest answers this `require` itself, in CommonJS and ES modules alike. Anywhere else it throws. */
function jestObject(): unknown {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- An import could not be caught.
    return (require('@jest/globals') as { jest: unknown }).jest;
  } catch {
    throw notInJest();
  }
}

/**
 * Configures every mock.
 *
 * @example
 * JestMockExtended.configure({ ignoreProps: ['then', 'toJSON'] });
 */
export const JestMockExtended: Configuration = configuration;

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
  return withUserStack(mock, () => newMock(traits, data, { ...options, useActualToJSON: false }) as Mocked);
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
 * Makes a mock function that has `calledWith`.
 *
 * @example
 * const price = mockFn<(product: string) => number>();
 * price.calledWith('tea').mockReturnValue(3);
 */
export function mockFn<T extends AnyFunction>(): CalledWithMock<T> & T {
  return newMockFunction(traits) as CalledWithMock<T> & T;
}

/**
 * The same as `mockFn`, with a function that answers the calls which nothing else does.
 *
 * @example
 * const price = calledWithFn({ fallbackMockImplementation: (product: string) => 0 });
 */
export function calledWithFn<T extends AnyFunction>(options?: { fallbackMockImplementation?: T }): CalledWithMock<T> {
  return withUserStack(calledWithFn, () => newMockFunction(traits, options) as CalledWithMock<T>);
}
