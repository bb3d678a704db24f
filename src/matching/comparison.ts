import { isObject } from './brand.js';
import { hasChanged } from './changes.js';
import type { Difference, PathStep, Reason } from './difference.js';
import { findProperty } from './fields.js';
import { kindOf } from './kind.js';
import type { Hit, Matcher } from './matcher.js';
import { isRefusal, Refusal } from './refusal.js';
import type { Snapshot } from './snapshot.js';

/**
 * - `verdict`: does the actual value match? It stops at the first difference.
 * - `explanation`: the same walk, which goes on and keeps every difference.
 * - `sameness`: were the two written alike? It runs no matcher and no getter.
 */
export type Purpose = 'verdict' | 'explanation' | 'sameness';

export const MAX_DIFFERENCES = 100;

/** Small values end by themselves; only a longer walk can be a cycle or a fan-out, and has to keep track. */
const UNTRACKED_PAIRS = 32;

const OTHER_VALUE: Reason = { kind: 'value' };

/** The state of one walk over an expected and an actual value. */
export class Comparison {
  readonly differences: Difference[] = [];
  readonly hits: Hit[] = [];
  readonly path: PathStep[] = [];
  depth = 0;

  private pairsMet = 0;
  private verdicts: Map<object, Map<object, boolean>> | undefined;
  private readonly assumed: (readonly [Map<object, boolean>, object])[] = [];

  constructor(
    public purpose: Purpose,
    public expectedSide: Snapshot | undefined,
    readonly actualSide: Snapshot | undefined,
  ) {}

  /** Whether the walk goes on after a difference. */
  get wantsMore(): boolean {
    return this.purpose === 'explanation' && this.differences.length < MAX_DIFFERENCES;
  }

  differ(expected: unknown, actual: unknown, reason: Reason = OTHER_VALUE): false {
    if (this.wantsMore) this.differences.push({ path: [...this.path], expected, actual, reason });
    return false;
  }

  differAt(step: PathStep, expected: unknown, actual: unknown, reason?: Reason): false {
    this.path.push(step);
    this.differ(expected, actual, reason);
    this.path.pop();
    return false;
  }

  /** The actual value as the code under test passed it. */
  original(actual: unknown): unknown {
    return this.actualSide ? this.actualSide.originalOf(actual) : actual;
  }

  isSameObject(expected: object, actual: object): boolean {
    return (this.expectedSide ? this.expectedSide.originalOf(expected) : expected) === this.original(actual);
  }

  /** What a user's function gets: the original where it is unchanged, else the copy. */
  asItWas(actual: unknown): unknown {
    return this.actualSide && isObject(actual) && !hasChanged(actual, this.actualSide) ? this.original(actual) : actual;
  }

  /** Puts the actual value to a user's function. One that throws does not match. */
  ask(matcher: Matcher, actual: unknown, question: (argument: unknown) => unknown): boolean {
    const argument = this.asItWas(actual);
    let reply: unknown;
    try {
      reply = question(argument);
    } catch (error) {
      if (isRefusal(error)) throw error;
      return this.differ(undefined, argument, { kind: 'matcherThrew', matcher, error });
    }
    refusePromise(reply, 'asyncPredicate', matcher);
    return Boolean(reply) || this.differ(undefined, argument, { kind: 'matcher', matcher });
  }

  /** Tries one way to match. It reports no difference, and a failure leaves no hit or assumption behind. */
  attempt(compare: () => boolean): boolean {
    const { purpose } = this;
    const hits = this.hits.length;
    const assumed = this.assumed.length;
    if (purpose === 'explanation') this.purpose = 'verdict';
    const matched = compare();
    this.purpose = purpose;
    if (!matched) {
      this.hits.length = hits;
      for (const [verdicts, actual] of this.assumed.splice(assumed)) {
        // An explanation has yet to say why a pair differs, so it forgets those verdicts too.
        if (verdicts.get(actual) || purpose === 'explanation') verdicts.delete(actual);
      }
    }
    return matched;
  }

  /** The verdict on a pair that was met before. A new pair is assumed equal meanwhile, which ends cycles. */
  recall(expected: object, actual: object): boolean | undefined {
    if (this.purpose !== 'explanation' && ++this.pairsMet <= UNTRACKED_PAIRS) return undefined;
    this.verdicts ??= new Map();
    let verdicts = this.verdicts.get(expected);
    if (!verdicts) this.verdicts.set(expected, (verdicts = new Map<object, boolean>()));
    const verdict = verdicts.get(actual);
    if (verdict === undefined) {
      verdicts.set(actual, true);
      this.assumed.push([verdicts, actual]);
    }
    return verdict;
  }

  rememberDifferent(expected: object, actual: object): void {
    this.verdicts?.get(expected)?.set(actual, false);
  }
}

/** A promise is truthy whatever it comes to, so taking one for a verdict would pass every check. */
export function refusePromise(reply: unknown, reason: 'asyncPredicate' | 'asyncSample', matcher: Matcher): void {
  if (!isObject(reply) || kindOf(reply) === 'substitute') return;
  const then: unknown = findProperty(reply, 'then')?.value;
  if (typeof then !== 'function') return;
  Promise.resolve(reply).catch(() => undefined); // The refusal is the error to see, not its echo.
  throw new Refusal(reason, matcher);
}
