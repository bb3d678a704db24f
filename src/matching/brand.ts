// Registered symbols, so that the ESM and CommonJS builds recognise each other's values.

/** Gives `'substitute'` or `'matcher'` on ours. A foreign mock answers every key, but never with those. */
export const BRAND = Symbol.for('tsubstitute.brand');

/** Gives what stands behind a branded value. */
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
