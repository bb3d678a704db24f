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
