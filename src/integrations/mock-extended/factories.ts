import { isObject } from '../../matching/brand.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { notAVitestMock } from '../../messages/misuse/mock-extended.js';
import { calledWithFor } from './called-with.js';
import type { Flavour } from './flavour.js';
import { mockOf } from './given-data.js';
import { isMockFunction, runnersMockAsHost } from './hosts.js';
import { answersWith, Mocks, type Settings } from './mocks.js';

export function newMock(flavour: Flavour, data: unknown = {}, settings: Settings | undefined): object {
  const fallbackMockImplementation = fallbackOf(settings, 'mock');
  return mockOf(data, new Mocks(flavour, { ...settings, fallbackMockImplementation }), 'mock');
}

/** The options come first, if at all. They are told from data by the two names that they can have. */
export function newDeepMock(flavour: Flavour, first: unknown, second: unknown): object {
  const { funcPropSupport, fallbackMockImplementation } = (isObject(first) ? first : {}) as Record<string, unknown>;
  const hasFallback = typeof fallbackMockImplementation === 'function';
  const settings = { deep: true, ...(hasFallback && { fallbackMockImplementation }) } as Settings;
  const [data = {}] = [hasFallback || funcPropSupport === true ? second : first];
  return mockOf(data, new Mocks(flavour, settings), 'mockDeep');
}

export function newMockFunction(flavour: Flavour, settings?: Settings): object {
  return new Mocks(flavour, { fallbackMockImplementation: fallbackOf(settings, 'calledWithFn') }).newFunction();
}

/** Gives one of the runner's own mock functions `calledWith`. It stays the runner's, and does not become a substitute. */
export function addCalledWith(flavour: Flavour, mock: unknown, apiName: string, settings?: Settings): object {
  if (!isMockFunction(mock)) throw notAVitestMock(apiName, mock);
  if ('calledWith' in mock) return mock;
  const fallback = fallbackOf(settings, apiName);
  const calledWith = calledWithFor(runnersMockAsHost(mock, fallback), flavour, answersWith(flavour, fallback));
  return Object.assign(mock, { calledWith });
}

function fallbackOf(settings: Settings | undefined, apiName: string): Settings['fallbackMockImplementation'] {
  const fallback = settings?.fallbackMockImplementation;
  if (!fallback || typeof fallback === 'function') return fallback;
  const example = `${apiName}(${apiName === 'mock' ? '{}, ' : ''}{ fallbackMockImplementation: () => 0 })`;
  throw wrongArgument('The option fallbackMockImplementation', 'a function', fallback, example);
}
