import { ModuleMocker as Jest30 } from 'jest-mock';
import { ModuleMocker as Jest29 } from 'jest-mock-29';
import { vi } from 'vitest';
import * as vitest3 from 'vitest-spy-3';
import * as vitest5 from 'vitest-spy-5';
import type { Untyped } from '../substitute/cast.js';

const forEachMock = (method: 'mockClear' | 'mockReset' | 'mockRestore') => () => {
  for (const mock of [...vitest3.mocks].reverse()) mock[method]();
};

/** The mock library of each supported runner, as `vi` and `jest` present it. test/package runs the runners themselves. */
export const runners: Record<string, Untyped> = {
  'Jest 29': new Jest29(globalThis),
  'Jest 30': new Jest30(globalThis),
  'Vitest 3': {
    ...vitest3,
    clearAllMocks: forEachMock('mockClear'),
    resetAllMocks: forEachMock('mockReset'),
    restoreAllMocks: forEachMock('mockRestore'),
  },
  'Vitest 4': vi,
  'Vitest 5': vitest5,
};
