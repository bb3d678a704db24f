/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type, @typescript-eslint/no-wrapper-object-types -- Suites were compiled against these loose types. */
import { ASYMMETRIC_MATCHER } from '../../tools/jest.js';

// These are asymmetric matchers, so `calledWith`, the runner's `expect` and our own checks all take them.

/**
 * Says whether an argument matches.
 *
 * @example
 * const isEven: MatcherFn<number> = (value) => value % 2 === 0;
 */
export type MatcherFn<T> = (actualValue: T) => boolean;

/**
 * Any asymmetric matcher, such as one of the runner's.
 *
 * @example
 * const anyId: MatcherLike<number> = expect.any(Number);
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Suites pass the type that they match.
export interface MatcherLike<T> {
  asymmetricMatch(other: unknown): boolean;
  toString(): string;
  getExpectedType?(): string;
  toAsymmetricMatcher?(): string;
}

/**
 * A function that makes a matcher for a `T`, from an expected value of the type `E`.
 *
 * @example
 * const longerThan: MatcherCreator<string, number> = (length = 0) => matches((text) => text.length > length);
 */
export type MatcherCreator<T, E = T> = (expectedValue?: E) => Matcher<T>;

/**
 * A list of arguments, in which each may be a matcher.
 *
 * @example
 * const args: MatchersOrLiterals<[number, string]> = [anyNumber(), 'tea'];
 */
export type MatchersOrLiterals<Args extends unknown[]> = {
  [Position in keyof Args]: MatcherLike<Args[Position]> | Args[Position];
};

/**
 * A matcher made of a test, and the words that failures show for it.
 *
 * @example
 * const even = new Matcher<number>((value) => value % 2 === 0, 'even()');
 */
export class Matcher<T> implements MatcherLike<T> {
  $$typeof: symbol = ASYMMETRIC_MATCHER;
  declare inverse?: boolean;

  constructor(
    readonly asymmetricMatch: MatcherFn<T>,
    private readonly description: string,
  ) {}

  toString(): string {
    return this.description;
  }

  toAsymmetricMatcher(): string {
    return this.description;
  }

  getExpectedType(): string {
    return 'undefined';
  }
}

/**
 * A matcher that takes any argument, and keeps each one that it is asked about.
 *
 * @example
 * const order = new CaptorMatcher<Order>();
 */
export class CaptorMatcher<T> {
  $$typeof: symbol = ASYMMETRIC_MATCHER;
  /** The latest argument. */
  declare readonly value: T;
  /** Every argument, oldest first. */
  readonly values: T[] = [];

  readonly asymmetricMatch: MatcherFn<T> = (value) => {
    Object.assign(this, { value }).values.push(value);
    return true;
  };

  toString(): string {
    return 'captor';
  }

  toAsymmetricMatcher(): string {
    return 'captor';
  }

  getExpectedType(): string {
    return 'Object';
  }
}

/**
 * Makes a matcher that takes any argument and keeps it.
 *
 * @example
 * const order = captor<Order>();
 * expect(orders.save).toHaveBeenCalledWith(order);
 * expect(order.value.id).toBe(7);
 */
export function captor<T = any>(): CaptorMatcher<T> {
  return new CaptorMatcher();
}

/**
 * Matches the arguments that pass this test.
 *
 * @example
 * users.find.calledWith(matches((id: number) => id > 0)).mockReturnValue(ada);
 */
export function matches<T = any>(test: MatcherFn<T>): Matcher<T> {
  return new Matcher(test, 'matches()');
}

function creator(name: string, test: (actual: unknown, expected: unknown) => boolean): MatcherCreator<any> {
  return (expected: unknown) => new Matcher((actual) => test(actual, expected), `${name}()`);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/**
 * Matches any argument.
 *
 * @example
 * users.find.calledWith(any()).mockReturnValue(ada);
 */
export const any: MatcherCreator<any> = creator('any', () => true);

/**
 * Matches `true` and `false`.
 *
 * @example
 * expect(lamp.turn).toHaveBeenCalledWith(anyBoolean());
 */
export const anyBoolean: MatcherCreator<boolean> = creator('anyBoolean', (actual) => typeof actual === 'boolean');

/**
 * Matches any number but `NaN`.
 *
 * @example
 * users.find.calledWith(anyNumber()).mockReturnValue(ada);
 */
export const anyNumber: MatcherCreator<number> = creator(
  'anyNumber',
  (actual) => typeof actual === 'number' && !Number.isNaN(actual),
);

/**
 * Matches any string, the empty one too.
 *
 * @example
 * expect(log.info).toHaveBeenCalledWith(anyString());
 */
export const anyString: MatcherCreator<string> = creator('anyString', (actual) => typeof actual === 'string');

/**
 * Matches any function.
 *
 * @example
 * expect(socket.on).toHaveBeenCalledWith('data', anyFunction());
 */
export const anyFunction: MatcherCreator<Function> = creator('anyFunction', (actual) => typeof actual === 'function');

/**
 * Matches any symbol.
 *
 * @example
 * expect(container.get).toHaveBeenCalledWith(anySymbol());
 */
export const anySymbol: MatcherCreator<Symbol> = creator('anySymbol', (actual) => typeof actual === 'symbol');

/**
 * Matches any object, arrays too, but not `null` or a function.
 *
 * @example
 * expect(users.save).toHaveBeenCalledWith(anyObject());
 */
export const anyObject: MatcherCreator<any> = creator('anyObject', isRecord);

/**
 * Matches any array.
 *
 * @example
 * expect(users.saveAll).toHaveBeenCalledWith(anyArray());
 */
export const anyArray: MatcherCreator<any[]> = creator('anyArray', (actual) => Array.isArray(actual));

/**
 * Matches any `Map`.
 *
 * @example
 * expect(cache.load).toHaveBeenCalledWith(anyMap());
 */
export const anyMap: MatcherCreator<Map<any, any>> = creator('anyMap', (actual) => actual instanceof Map);

/**
 * Matches any `Set`.
 *
 * @example
 * expect(users.grant).toHaveBeenCalledWith(anySet());
 */
export const anySet: MatcherCreator<Set<any>> = creator('anySet', (actual) => actual instanceof Set);

/**
 * Matches the instances of a class.
 *
 * @example
 * expect(log.error).toHaveBeenCalledWith(isA(RangeError));
 */
export const isA: MatcherCreator<any> = creator('isA', (actual, type) => actual instanceof (type as Function));

/**
 * Matches an array that holds this very value.
 *
 * @example
 * expect(users.saveAll).toHaveBeenCalledWith(arrayIncludes(ada));
 */
export const arrayIncludes: MatcherCreator<any[], any> = creator(
  'arrayIncludes',
  (actual, item) => Array.isArray(actual) && actual.includes(item),
);

/**
 * Matches a `Set` that holds this very value.
 *
 * @example
 * expect(users.grant).toHaveBeenCalledWith(setHas('admin'));
 */
export const setHas: MatcherCreator<Set<any>, any> = creator(
  'setHas',
  (actual, item) => actual instanceof Set && actual.has(item),
);

/**
 * Matches a `Map` that has this key.
 *
 * @example
 * expect(cache.load).toHaveBeenCalledWith(mapHas('tea'));
 */
export const mapHas: MatcherCreator<Map<any, any>, any> = creator(
  'mapHas',
  (actual, key) => actual instanceof Map && actual.has(key),
);

/**
 * Matches an object in which this property is not `undefined`.
 *
 * @example
 * expect(users.save).toHaveBeenCalledWith(objectContainsKey('id'));
 */
export const objectContainsKey: MatcherCreator<any, string> = creator(
  'objectContainsKey',
  (actual, key) => isRecord(actual) && actual[key as string] !== undefined,
);

/**
 * Matches an object that has this very value in one of its own properties.
 *
 * @example
 * expect(users.save).toHaveBeenCalledWith(objectContainsValue('Ada'));
 */
export const objectContainsValue: MatcherCreator<any> = creator(
  'objectContainsValue',
  (actual, value) => isRecord(actual) && Object.values(actual).includes(value),
);

/**
 * Matches anything but `null`.
 *
 * @example
 * expect(users.save).toHaveBeenCalledWith(notNull());
 */
export const notNull: MatcherCreator<any> = creator('notNull', (actual) => actual !== null);

/**
 * Matches anything but `undefined`.
 *
 * @example
 * expect(users.save).toHaveBeenCalledWith(notUndefined());
 */
export const notUndefined: MatcherCreator<any> = creator('notUndefined', (actual) => actual !== undefined);

/**
 * Matches anything but `null`, `undefined` and the empty string.
 *
 * @example
 * expect(log.info).toHaveBeenCalledWith(notEmpty());
 */
export const notEmpty: MatcherCreator<any> = creator('notEmpty', (actual) => (actual ?? '') !== '');
