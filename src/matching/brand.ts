// A brand is a property by which we know our own substitutes and matchers among a user's values.
// The keys are registered symbols, so that the ESM and CommonJS builds recognise each other's values.

/** Gives `'substitute'` or `'matcher'` on ours. Another library's mock may answer every key, but never with those. */
export const BRAND = Symbol.for('tsubstitute.brand');

/** Gives the `SubstituteState` of a substitute, or the `Matcher` of a matcher. */
export const INSIDE = Symbol.for('tsubstitute.inside');

export interface Branded {
  readonly [BRAND]?: unknown;
  readonly [INSIDE]?: unknown;
}

/** The part of a `SubstituteState` that matching sees. */
export interface SubstituteReader {
  /** A property's value, with nothing recorded or run. */
  peek(key: PropertyKey): unknown;
  /** Present where it stands for another value, such as data that the test gave. */
  comparedAs?(): object;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** The state or the matcher behind a value with this brand, and nothing for any other value. It never throws. */
export function inside(value: unknown, brand: 'substitute' | 'matcher'): unknown {
  if (!isObject(value)) return undefined;
  try {
    return (value as Branded)[BRAND] === brand ? (value as Branded)[INSIDE] : undefined;
  } catch {
    return undefined; // A revoked or hostile Proxy.
  }
}

/** What is compared in the place of this value. Nearly always that is the value itself. */
export function comparedAs(value: object): object {
  return (inside(value, 'substitute') as SubstituteReader | undefined)?.comparedAs?.() ?? value;
}
