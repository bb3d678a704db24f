import { usageError, type UsageError } from '../errors.js';
import { print } from '../print/value.js';

export function notInJest(): UsageError {
  return usageError(
    'tsubstitute/jest-mock-extended was loaded outside Jest. Import the entry for your runner:',
    "  import { mock } from 'tsubstitute/vitest-mock-extended';  // in Vitest",
    "  import { Substitute } from 'tsubstitute';                 // in any runner",
  );
}

export function notInVitest(): UsageError {
  return usageError(
    'tsubstitute/vitest-mock-extended could not load Vitest, which must be installed, and imported rather than required.',
    'Import the entry for your runner:',
    "  import { mock } from 'tsubstitute/vitest-mock-extended';  // in Vitest",
    "  import { mock } from 'tsubstitute/jest-mock-extended';    // in Jest",
    "  import { Substitute } from 'tsubstitute';                 // in any runner",
  );
}

/** It starts with the words of the package, which suites look for. */
export function notAVitestMock(apiName: string, given: unknown): UsageError {
  return usageError(
    `${apiName} expects a Vitest mock function, but got ${print(given, 80)}. Mock its module first, or make a new function:`,
    "  vi.mock('./prices.js');",
    '  const price = mockFn<(product: string) => number>();',
  );
}
