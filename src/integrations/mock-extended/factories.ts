import { isObject } from '../../matching/brand.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { notAVitestMock } from '../../messages/misuse/mock-extended.js';
import { isMockFunction, branchableRunnerMock } from './branchable.js';
import { calledWithFor } from './called-with.js';
import { mockOf } from './given-data.js';
import { answersWith, Mocks } from './mocks.js';
import type { Traits } from './traits.js';
import type { MockOpts } from './vitest-types.js';

export function newMock(traits: Traits, data: unknown = {}, settings: MockOpts | undefined): object {
  const fallbackMockImplementation = fallbackOf(settings, 'mock');
  return mockOf(data, new Mocks(traits, { ...settings, fallbackMockImplementation }), 'mock');
}

/** Takes `(data)` or `(options, data)`. Options are known by `funcPropSupport` or `fallbackMockImplementation`. */
export function newDeepMock(traits: Traits, first: unknown, second: unknown): object {
  const { funcPropSupport, fallbackMockImplementation } = (isObject(first) ? first : {}) as Record<string, unknown>;
  const hasFallback = typeof fallbackMockImplementation === 'function';
  const settings = { deep: true, ...(hasFallback && { fallbackMockImplementation }) } as MockOpts;
  const [data = {}] = [hasFallback || funcPropSupport === true ? second : first];
  return mockOf(data, new Mocks(traits, settings), 'mockDeep');
}

export function newMockFunction(traits: Traits, settings?: MockOpts): object {
  return new Mocks(traits, { fallbackMockImplementation: fallbackOf(settings, 'calledWithFn') }).newFunction();
}

/** Gives one of the runner's own mock functions `calledWith`. It stays the runner's, and does not become a substitute. */
export function addCalledWith(traits: Traits, mock: unknown, apiName: string, settings?: MockOpts): object {
  if (!isMockFunction(mock)) throw notAVitestMock(apiName, mock);
  if ('calledWith' in mock) return mock;
  const fallback = fallbackOf(settings, apiName);
  const calledWith = calledWithFor(branchableRunnerMock(mock, fallback), traits, answersWith(traits, fallback));
  return Object.assign(mock, { calledWith });
}

function fallbackOf(settings: MockOpts | undefined, apiName: string): MockOpts['fallbackMockImplementation'] {
  const fallback = settings?.fallbackMockImplementation;
  if (!fallback || typeof fallback === 'function') return fallback;
  const example = `${apiName}(${apiName === 'mock' ? '{}, ' : ''}{ fallbackMockImplementation: () => 0 })`;
  throw wrongArgument('The option fallbackMockImplementation', 'a function', fallback, example);
}
