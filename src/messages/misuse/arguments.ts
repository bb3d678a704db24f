import { usageError, type UsageError } from '../errors.js';
import { print } from '../print/value.js';

/** The plainest misuse: `taker` was given something of the wrong kind. */
export function wrongArgument(apiName: string, wanted: string, given: unknown, example: string): UsageError {
  return usageError(`${apiName} takes ${wanted}, but got ${print(given, 80)}. Write it like this:`, `  ${example}`);
}

export function unknownOption(apiName: string, key: string, known: readonly string[]): UsageError {
  return usageError(`${apiName} has no option ${print(key)}. Its options are ${known.join(', ')}.`);
}

export function wrongOption(apiName: string, key: string, wanted: string, given: unknown, example: string): UsageError {
  return wrongArgument(`The option ${key}`, wanted, given, `${apiName}({ ${key}: ${example} })`);
}
