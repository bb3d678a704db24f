import { spiesOf } from '../../spies/spies.js';
import { validOptions, type Options } from '../model/options.js';

/** The options that a factory was given, checked, and with the extension that `spies` asks for. */
export function givenOptions(given: unknown, apiName: string): Options | undefined {
  const options = validOptions(given, apiName);
  if (options?.spies === undefined) return options;
  return { ...options, extension: options.spies === false ? undefined : spiesOf(options.spies) };
}
