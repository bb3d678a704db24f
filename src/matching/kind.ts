import { BRAND, type Branded } from './brand.js';
import { classOf, ownValue, type ClassKind } from './classes.js';

export type Kind = ClassKind | 'substitute' | 'matcher';

/** The brand of Jest's and Vitest's asymmetric matchers. */
export const ASYMMETRIC_MATCHER = Symbol.for('jest.asymmetricMatcher');

/** Never throws: what cannot be looked at hides its state. */
export function kindOf(value: object): Kind {
  try {
    const brand = (value as Branded)[BRAND];
    if (brand !== undefined) return brand === 'substitute' || brand === 'matcher' ? brand : 'hidden';
    if (typeof value === 'function') return 'hidden';

    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype === Object.prototype) return 'plain';
    if (prototype === Array.prototype) return 'array';
    if (ownValue(value, '$$typeof') === ASYMMETRIC_MATCHER) return 'matcher';

    const { kind, hasGetters } = classOf(value);
    // Getters with no field behind them read from somewhere that we cannot see, such as a WeakMap.
    return kind === 'instance' && hasGetters && Reflect.ownKeys(value).length === 0 ? 'hidden' : kind;
  } catch {
    return 'hidden';
  }
}
