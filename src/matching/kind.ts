import { ASYMMETRIC_MATCHER } from '../tools/jest.js';
import { withoutVueProxy } from '../tools/vue.js';
import { BRAND, isObject, type Branded } from './brand.js';
import { classOf, type ClassKind } from './classes.js';

export type Kind = ClassKind | 'substitute';

/** How a value is compared, copied and printed. It never throws: what cannot be looked at is `opaque`. */
export function kindOf(value: object): Kind {
  try {
    const brand = (value as Branded)[BRAND];
    if (brand !== undefined) return brand === 'substitute' || brand === 'matcher' ? brand : 'opaque';
    if (typeof value === 'function') return 'opaque';

    const tag = tagOf(value);
    if (tag === ASYMMETRIC_MATCHER) return 'matcher';
    if (isObject(tag)) return 'opaque'; // Another library's mock, which has a member for every name.

    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype === Object.prototype) return 'plain';
    if (prototype === Array.prototype) return 'array';

    const { kind, getters } = classOf(value);
    // Getters with no field behind them read from somewhere that we cannot see, such as a WeakMap.
    return kind === 'instance' && getters.length > 0 && Reflect.ownKeys(withoutVueProxy(value)).length === 0
      ? 'opaque'
      : kind;
  } catch {
    return 'opaque';
  }
}

export function isMatcher(value: unknown): value is object {
  return isObject(value) && kindOf(value) === 'matcher';
}

/** `$$typeof`, by which Jest and Vitest mark their matchers. */
function tagOf(value: object): unknown {
  try {
    return (value as { $$typeof?: unknown }).$$typeof;
  } catch {
    return undefined; // Data behind a Proxy that refuses the names that it does not know.
  }
}
