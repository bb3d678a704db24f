import { BRAND } from '../../matching/brand.js';
import { quietlyRead } from '../../matching/quiet-read.js';

/** The brand of a check's result. It has a `then`, so that a test can return it, yet there is nothing to wait for. */
export const CHECK_RESULT = 'check';

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof quietlyRead(value, 'then') === 'function' && quietlyRead(value, BRAND) !== CHECK_RESULT;
}
