import { isObject } from './brand.js';
import { findProperty } from './fields.js';

export type RefusalReason = 'tooDeep' | 'asyncPredicate' | 'asyncSample' | 'misplacedAll' | 'identityAndState';

const REFUSAL = Symbol.for('tsubstitute.refusal');

/** Gives the name of its family on a `CheckError` and a `UsageError`. */
export const FAMILY = Symbol.for('tsubstitute.error');

/** A misuse that matching found, as data. It is worded as a `UsageError` on its way out of the library. */
export class Refusal extends Error {
  readonly [REFUSAL] = true;

  constructor(
    readonly reason: RefusalReason,
    readonly culprit?: unknown,
  ) {
    super(reason);
  }
}

export function isRefusal(error: unknown): error is Refusal {
  return isObject(error) && findProperty(error, REFUSAL)?.value === true;
}

/** A fault of the test, worded or not. Taking one for a mismatch would let `didNotReceive` pass. */
export function isMisuse(error: unknown): boolean {
  return isRefusal(error) || (isObject(error) && findProperty(error, FAMILY)?.value === 'UsageError');
}
