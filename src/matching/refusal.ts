export type RefusalReason = 'tooDeep' | 'asyncPredicate' | 'asyncSample' | 'misplacedAll';

const REFUSAL = Symbol.for('tsubstitute.refusal');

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
  try {
    return error instanceof Error && (error as Partial<Refusal>)[REFUSAL] === true;
  } catch {
    return false;
  }
}
