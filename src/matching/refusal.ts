import { isObject } from './brand.js';
import { findProperty } from './fields.js';

type RefusalReason = 'tooDeep' | 'asyncPredicate' | 'asyncSample' | 'misplacedAll' | 'identityAndState';

const REFUSAL = Symbol.for('tsubstitute.refusal');

/** Gives `'CheckError'` or `'UsageError'` on our errors, whichever build made them. */
export const FAMILY = Symbol.for('tsubstitute.error');

/** A mistake in the test that matching found. This folder has no wording, so it becomes a `UsageError` on its way out. */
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

/** Whether it is a `Refusal` or a `UsageError`. Taking one for a mismatch would let `didNotReceive` pass. */
export function isMisuse(error: unknown): boolean {
  return isRefusal(error) || (isObject(error) && findProperty(error, FAMILY)?.value === 'UsageError');
}
