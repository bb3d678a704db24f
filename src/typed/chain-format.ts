/** The key of the registered symbol under which rewritten code finds `trace` and `withShape` on the global object. */
export const COMPILED_CODE = 'tsubstitute.compiled.v1';

/** One piece of a chain as it is written: a property's name, `null` for a computed one, a call, or `new`. */
export type Segment = string | null | typeof CALL | typeof NEW;
export const CALL = 0;
export const NEW = 1;

/**
 * What a chain leads up to.
 *
 * - `verb`, `check`: its last segment, which the types say is ours.
 * - `untyped`: its last segment, which has the name of a verb or a check. It may be a method of the user's own.
 * - `await`: a call of its last segment, whose promise leads to a check, as in `(await db.connect()).received()`.
 */
export type ChainEnding = 'verb' | 'check' | 'untyped' | 'await';
