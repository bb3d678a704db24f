import { unknownOption, wrongArgument, wrongOption } from '../../messages/misuse/arguments.js';
import { slot } from '../../shared-state.js';
import type { SubstituteOptions } from '../../types/options.js';
import type { Extension } from './state.js';

/** The options as a substitute keeps them. */
export interface Options extends SubstituteOptions {
  /** What the factories have made of the option `spies`. */
  readonly extension?: Extension | undefined;
  /** Set by a runner's set-up, under which a substitute that has no types says so. */
  readonly expectsTypes?: true;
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

/** What `Substitute.defaults` and a runner's set-up were given. A later layer wins. */
const defaults = slot('defaults', () => ({ layers: [] as Options[] }));

const NO_OPTIONS: SubstituteOptions = {};

/** The options that were given, over the defaults of the moment. */
export function withDefaults(options: Options | undefined): Options {
  if (defaults.layers.length === 0) return options ?? NO_OPTIONS;
  const merged = Object.assign({}, ...defaults.layers) as SubstituteOptions;
  // `strict` and `fallback` both say what an unconfigured call does, so a `fallback` given here beats a default `strict`.
  return { ...merged, ...(options?.fallback && { strict: false }), ...options };
}

/** A set-up puts its layer at the `bottom`, so that `Substitute.defaults` wins, also in a file that ran earlier. */
export function setDefaults(layer: Options, place: 'top' | 'bottom' = 'top'): () => void {
  defaults.layers = place === 'top' ? [...defaults.layers, layer] : [layer, ...defaults.layers];
  return () => {
    defaults.layers = defaults.layers.filter((other) => other !== layer);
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
      throw wrongOption(apiName, key, wanted, value, example as string);
    }
  }
  if ((copy.own as unknown[] | undefined)?.some((key) => typeof key !== 'string' && typeof key !== 'symbol')) {
    throw wrongOption(apiName, 'own', 'a list of names', copy.own, "['then']");
  }
  if (![undefined, 'warn', 'fail', 'allow'].includes(copy.doubts as string)) {
    throw wrongOption(apiName, 'doubts', "'warn', 'fail' or 'allow'", copy.doubts, "'fail'");
  }
  return copy;
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}
