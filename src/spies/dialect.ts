import { isObject } from '../matching/brand.js';
import { orElse } from '../matching/or-else.js';
import { notARunner } from '../messages/misuse/spies.js';
import { MOCK_METHOD_NAMES, type MockMethodName } from '../substitute/model/names/mock-names.js';
import { MOCK_FUNCTION_MARK } from '../tools/jest.js';

export type Implementation = (this: unknown, ...args: unknown[]) => unknown;

/** What we use of a real mock function. */
export interface RealMock extends Implementation {
  readonly [MOCK_FUNCTION_MARK]?: unknown;
  readonly mock: { readonly calls: unknown[]; readonly invocationCallOrder: number[] };
  mockImplementation(implementation: Implementation): RealMock;
  mockClear(): void;
  getMockImplementation(): unknown;
  getMockName(): string;
  whenCalledWith(...args: unknown[]): RealMock;
}

/** What we use of `vi` or `jest`. */
export interface MockMaker {
  fn(): RealMock;
  spyOn(object: object, key: string): unknown;
}

/** How one runner's mock functions behave. Jest 29 and 30 agree, and so do Vitest 4 and 5. */
export interface Dialect {
  readonly family: 'jest' | 'vitest 3' | 'vitest';
  /** Versions add methods, such as `mockThrow` and `whenCalledWith`. */
  readonly methodNames: readonly MockMethodName[];
  /** What `getMockName()` gives before `mockName(…)`. */
  readonly defaultName: string;
}

/** Learns it from one of the runner's own mock functions, and refuses what is no runner. */
export function dialectOf(runner: unknown): Dialect {
  const sample = orElse(undefined, () => sampleOf(runner));
  if (!sample) throw notARunner(runner);
  const defaultName = sample.getMockName();
  const isVitest = 'settledResults' in sample.mock;
  return {
    family: isVitest ? (defaultName === 'spy' ? 'vitest 3' : 'vitest') : 'jest',
    methodNames: MOCK_METHOD_NAMES.filter((name) => name in sample),
    defaultName,
  };
}

function sampleOf(runner: unknown): RealMock | undefined {
  if (!isObject(runner) || typeof (runner as MockMaker).spyOn !== 'function') return undefined;
  const sample = (runner as MockMaker).fn();
  const { calls, invocationCallOrder } = sample.mock;
  // The sentinel takes a new list of calls for a sign that the mocks were cleared.
  const keepsLists = Array.isArray(invocationCallOrder) && calls === sample.mock.calls;
  return sample[MOCK_FUNCTION_MARK] === true && keepsLists ? sample : undefined;
}
