import { ambient } from '../core/ambient.js';
import { unknownOption, wrongArgument } from '../messages/argument-misuse.js';

/**
 * A call as `receivedCalls()` lists it and as `fallback` gets it.
 *
 * @example
 * expect(users.receivedCalls()).toEqual([{ member: 'find', args: [7] }]);
 */
export interface ReceivedCall {
  /** The member's name, or `'()'` for a call of a function substitute itself. */
  readonly member: string | symbol;
  readonly args: readonly unknown[];
}

/**
 * The options of a substitute. Its placeholders inherit all but `name`, `values`, `own` and `callable`.
 *
 * @example
 * const session = Substitute.for<Session>({ name: 'session', strict: true, values: { isAdmin: false } });
 */
export interface SubstituteOptions<T = unknown> {
  /** Its name in messages. */
  readonly name?: string;
  /** Starting values of properties. A function answers that method's calls, which are still recorded. */
  readonly values?: Partial<T>;
  /** An unconfigured call throws a `CheckError`, and so does using the value of an unconfigured property. */
  readonly strict?: boolean;
  /** Answers unconfigured calls in place of a placeholder. */
  readonly fallback?: (call: ReceivedCall) => unknown;
  /** Names that `T` itself has and the library would reserve or hide, such as `received` or `then`. */
  readonly own?: readonly (string | symbol)[];
  /** `false` makes `typeof` say `'object'`. That is the default where the class or shape is known. */
  readonly callable?: boolean;
  /** Whether checks see arguments as they were at the call. Default `true`. */
  readonly snapshotArguments?: boolean;
  /** Adds each call's `file:line` to messages, at the cost of a stack trace a call. Default `false`. */
  readonly callSites?: boolean;
}

const OPTION_TYPES = new Map([
  ['name', ['string', "'users'"]],
  ['values', ['object', '{ id: 7 }']],
  ['strict', ['boolean', 'true']],
  ['fallback', ['function', '() => undefined']],
  ['own', ['array', "['then']"]],
  ['callable', ['boolean', 'false']],
  ['snapshotArguments', ['boolean', 'false']],
  ['callSites', ['boolean', 'true']],
]);

const NO_OPTIONS: SubstituteOptions = {};

/** The options that were given, over the defaults of the moment. */
export function withDefaults(options: SubstituteOptions | undefined): SubstituteOptions {
  if (ambient.defaults.length === 0) return options ?? NO_OPTIONS;
  const merged = Object.assign({}, ...ambient.defaults) as SubstituteOptions;
  // Each says what an unconfigured call does, so the one that was asked for here wins over a default.
  return { ...merged, ...(options?.fallback && { strict: false }), ...options };
}

export function setDefaults(options: unknown): () => void {
  const layer = validOptions(options ?? null, 'Substitute.defaults') ?? {};
  ambient.defaults.push(layer);
  return () => {
    ambient.defaults = ambient.defaults.filter((other) => other !== layer);
  };
}

/** A copy without the options that are `undefined`. Symbol keys are for tools, and pass as they are. */
export function validOptions(options: unknown, taker: string): SubstituteOptions | undefined {
  if (options === undefined) return undefined;
  if (typeOf(options) !== 'object') {
    throw wrongArgument(taker, 'an object of options', options, `${taker}({ strict: true })`);
  }
  const copy: Record<string, unknown> = { ...options };
  for (const [key, value] of Object.entries(copy)) {
    const [type, example] = OPTION_TYPES.get(key) ?? [];
    if (!type) throw unknownOption(taker, key, [...OPTION_TYPES.keys()]);
    if (value === undefined) delete copy[key];
    else if (typeOf(value) !== type) {
      const wanted = `${type === 'object' || type === 'array' ? 'an' : 'a'} ${type}`;
      throw wrongArgument(`The option ${key}`, wanted, value, `${taker}({ ${key}: ${example} })`);
    }
  }
  if ((copy.own as unknown[] | undefined)?.some((key) => typeof key !== 'string' && typeof key !== 'symbol')) {
    throw wrongArgument('The option own', 'a list of names', copy.own, `${taker}({ own: ['then'] })`);
  }
  return copy;
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}
