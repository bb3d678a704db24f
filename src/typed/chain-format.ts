/** The key of the registered symbol under which rewritten code finds `trace` and `withShape` on the global object. */
export const COMPILED_CODE = 'tsubstitute.compiled.v1';

/** One step of a chain as it is written: a property's name, `null` for a computed one, a call, or `new`. */
export type ChainStep = string | null | typeof CALL | typeof NEW;
export const CALL = 0;
export const NEW = 1;
