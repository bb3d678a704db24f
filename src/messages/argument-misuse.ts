import type { UsageError } from './errors.js';
import { usageError } from './failures.js';
import { print } from './print.js';

/** The plainest misuse: `taker` was given something of the wrong kind. */
export function wrongArgument(taker: string, wanted: string, given: unknown, example: string): UsageError {
  return usageError(`${taker} takes ${wanted}, but got ${print(given, 80)}. Write it like this:`, `  ${example}`);
}

export function unknownOption(taker: string, key: string, known: readonly string[]): UsageError {
  return usageError(`${taker} has no option ${print(key)}. Its options are ${known.join(', ')}.`);
}
