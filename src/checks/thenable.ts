import { quietlyRead } from '../matching/quiet-read.js';

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof quietlyRead(value, 'then') === 'function';
}
