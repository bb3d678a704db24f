import type { UserFunction } from '../matching/functions.js';
import { unknownOption, wrongArgument } from '../messages/misuse/arguments.js';

/** Milliseconds of real time for which a wait goes on. */
export const DEFAULT_TIMEOUT = 1_000;

export function timeoutOf(options: unknown, apiName: string, example: string): number {
  const { timeout = DEFAULT_TIMEOUT } = requireOptions(options, apiName, example, ['timeout']);
  return requireDuration(timeout, 'The option timeout', example);
}

export function requireFunction(value: unknown, apiName: string, example: string): UserFunction {
  if (typeof value === 'function') return value as UserFunction;
  throw wrongArgument(apiName, 'a function', value, example);
}

export function requireDuration(ms: unknown, apiName: string, example: string): number {
  if (typeof ms === 'number' && ms >= 0 && ms < Infinity) return ms;
  throw wrongArgument(apiName, 'a finite number of milliseconds from 0 up', ms, example);
}

/** Without `known`, any key will do: the web's functions pass over those that they do not know. */
export function requireOptions(
  options: unknown,
  apiName: string,
  example: string,
  known?: readonly string[],
): Record<string, unknown> {
  if (options === undefined) return {};
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongArgument(apiName, 'an object of options', options, example);
  }
  const stranger = known && Object.keys(options).find((key) => !known.includes(key));
  if (known && stranger !== undefined) throw unknownOption(apiName, stranger, known);
  return options as Record<string, unknown>;
}
