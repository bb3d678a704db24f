import { unknownOption, wrongArgument } from '../../messages/misuse/arguments.js';
import { shared } from '../../shared-state.js';
import type { SubstituteOptions } from '../../types/options.js';
import type { Extension } from './extension.js';

/** The options as a substitute keeps them. */
export interface Options extends SubstituteOptions {
  /** What the factories have made of the option `spies`. */
  readonly extension?: Extension | undefined;
}

const OPTION_TYPES = new Map([
  ['name', ['string', "'users'"]],
  ['values', ['object', '{ id: 7 }']],
  ['strict', ['boolean', 'true']],
  ['fallback', ['function', '() => undefined']],
  ['spies', ['runner', 'vi']],
  ['own', ['array', "['then']"]],
  ['callable', ['boolean', 'false']],
  ['snapshotArguments', ['boolean', 'false']],
  ['callSites', ['boolean', 'true']],
  ['doubts', ['string', "'fail'"]],
]);

const NO_OPTIONS: SubstituteOptions = {};

/** The options that were given, over the defaults of the moment. */
export function withDefaults(options: Options | undefined): Options {
  if (shared.defaults.length === 0) return options ?? NO_OPTIONS;
  const merged = Object.assign({}, ...shared.defaults) as SubstituteOptions;
  // `strict` and `fallback` both say what an unconfigured call does, so a `fallback` given here beats a default `strict`.
  return { ...merged, ...(options?.fallback && { strict: false }), ...options };
}

export function setDefaults(layer: Options): () => void {
  shared.defaults.push(layer);
  return () => {
    shared.defaults = shared.defaults.filter((other) => other !== layer);
  };
}

/** A copy without the options that are `undefined`. Symbol keys, such as the compiler's shape, pass as they are. */
export function validOptions(options: unknown, apiName: string): SubstituteOptions | undefined {
  if (options === undefined) return undefined;
  if (typeOf(options) !== 'object') {
    throw wrongArgument(apiName, 'an object of options', options, `${apiName}({ strict: true })`);
  }
  const copy: Record<string, unknown> = { ...options };
  for (const [key, value] of Object.entries(copy)) {
    const [type, example] = OPTION_TYPES.get(key) ?? [];
    if (!type) throw unknownOption(apiName, key, [...OPTION_TYPES.keys()]);
    if (value === undefined) delete copy[key];
    else if (type !== 'runner' && typeOf(value) !== type) {
      const wanted = `${type === 'object' || type === 'array' ? 'an' : 'a'} ${type}`;
      throw wrongArgument(`The option ${key}`, wanted, value, `${apiName}({ ${key}: ${example} })`);
    }
  }
  if ((copy.own as unknown[] | undefined)?.some((key) => typeof key !== 'string' && typeof key !== 'symbol')) {
    throw wrongArgument('The option own', 'a list of names', copy.own, `${apiName}({ own: ['then'] })`);
  }
  if (![undefined, 'warn', 'fail', 'allow'].includes(copy.doubts as string)) {
    throw wrongArgument(
      'The option doubts',
      "'warn', 'fail' or 'allow'",
      copy.doubts,
      `${apiName}({ doubts: 'fail' })`,
    );
  }
  return copy;
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}
