import { isDeepStrictEqual } from 'node:util';
import { orElse } from '../../matching/or-else.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { optionCannotTravel } from '../../messages/tooling/set-up.js';
import { validOptions } from '../../substitute/model/options.js';
import type { SubstituteOptions } from '../../types/options.js';

/**
 * The second argument of `forVitest` and `forJest`: a tsconfig, and default options for every substitute.
 *
 * @example
 * forJest({ preset: 'ts-jest' }, { tsconfig: 'tsconfig.test.json', strict: true });
 */
export interface SetUpOptions extends Omit<SubstituteOptions, 'spies'> {
  /** The tsconfig to read types with, relative to the runner's root. By default, the one that an editor finds. */
  readonly tsconfig?: string;
  /** Whether methods are also the runner's mock functions. Default `true`. */
  readonly spies?: boolean;
}

/** The same options as JSON, since a runner sends its config to other processes. A function goes as its source. */
export interface SentOptions extends Omit<SetUpOptions, 'fallback'> {
  readonly fallback?: string;
}

export function optionsToSend(options: unknown, apiName: string): SentOptions {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongArgument(apiName, 'options as its second argument', options, `${apiName}(config, { strict: true })`);
  }
  const { tsconfig, spies, ...others } = options as SetUpOptions;
  if (tsconfig !== undefined && typeof tsconfig !== 'string') {
    throw wrongArgument('The option tsconfig', 'a path', tsconfig, `${apiName}(config, { tsconfig: 'tsconfig.json' })`);
  }
  if (spies !== undefined && typeof spies !== 'boolean') {
    throw wrongArgument('Here the option spies', 'a boolean', spies, `${apiName}(config, { spies: false })`);
  }
  const { fallback, ...data } = validOptions(others, apiName) ?? {};
  for (const [key, value] of Object.entries(data)) {
    const isJson = orElse(false, () => isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value));
    if (!isJson) throw optionCannotTravel(apiName, key);
  }
  return JSON.parse(JSON.stringify({ ...data, tsconfig, spies, fallback: fallback?.toString() })) as SentOptions;
}
