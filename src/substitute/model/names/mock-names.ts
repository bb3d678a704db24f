// The names that a mock function of Jest or Vitest has.

/** Each of them is in at least one version of one runner. */
export const MOCK_METHOD_NAMES = [
  'mockReturnValue',
  'mockReturnValueOnce',
  'mockResolvedValue',
  'mockResolvedValueOnce',
  'mockRejectedValue',
  'mockRejectedValueOnce',
  'mockThrow',
  'mockThrowOnce',
  'mockImplementation',
  'mockImplementationOnce',
  'mockReturnThis',
  'withImplementation',
  'whenCalledWith',
  'getMockImplementation',
  'mockName',
  'getMockName',
  'mockClear',
  'mockReset',
  'mockRestore',
] as const;

export type MockMethodName = (typeof MOCK_METHOD_NAMES)[number];

const METHODS = new Set<PropertyKey>(MOCK_METHOD_NAMES);

const HISTORY_NAMES = new Set<PropertyKey>([
  'calls',
  'lastCall',
  'results',
  'settledResults',
  'contexts',
  'instances',
  'invocationCallOrder',
]);

export function isMockMethodName(key: PropertyKey): key is MockMethodName {
  return METHODS.has(key);
}

/** What follows `fn.mock`, as `calls` does. */
export function isHistoryName(key: PropertyKey): boolean {
  return HISTORY_NAMES.has(key);
}
