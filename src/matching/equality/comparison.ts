import { isObject } from '../brand.js';
import { findProperty } from '../fields.js';
import { kindOf } from '../kind.js';
import type { Matcher, MatcherAction } from '../matchers/matcher.js';
import { isMisuse, Refusal } from '../refusal.js';
import { restore } from '../snapshot/changes.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { ComparedPairs } from './compared-pairs.js';
import type { Difference, PathStep, Reason } from './difference.js';

/**
 * - `match`: does the actual value match? It stops at the first difference.
 * - `explain`: the same walk for a message. It goes on, keeps every difference, and runs no getter.
 * - `resemble`: would it match, but for differences that a reader cannot see? resemblance.ts lists those.
 * - `writtenAlike`: were the two written alike? It runs no matcher and no getter.
 */
export type Purpose = 'match' | 'explain' | 'resemble' | 'writtenAlike';

export type Compare = (expected: unknown, actual: unknown, comparison: Comparison) => boolean;

export const MAX_DIFFERENCES = 100;

/** Small values end by themselves; only a longer walk can be a cycle or a fan-out, and has to keep track. */
const UNTRACKED_PAIRS = 32;

const OTHER_VALUE: Reason = { kind: 'value' };

/** The state of one walk over an expected and an actual value. */
export class Comparison {
  readonly differences: Difference[] = [];
  readonly matcherActions: MatcherAction[] = [];
  readonly path: PathStep[] = [];
  readonly runsGetters: boolean;
  depth = 0;

  private instancesEntered = 0;
  private pairsMet = 0;
  private verdicts: ComparedPairs | undefined;

  constructor(
    public purpose: Purpose,
    public expectedSide: Snapshot | undefined,
    readonly actualSide: Snapshot | undefined,
  ) {
    this.runsGetters = purpose === 'match' || purpose === 'resemble';
  }

  /** Whether the walk goes on after a difference. */
  get wantsMore(): boolean {
    return this.purpose === 'explain' && this.differences.length < MAX_DIFFERENCES;
  }

  /** Whether any function is as good as any other at this point of the walk. */
  get passesOverFunctions(): boolean {
    return this.purpose === 'resemble' && this.instancesEntered > 0;
  }

  /** Runs the comparison of a class instance's fields. */
  withinInstance(compare: () => boolean): boolean {
    this.instancesEntered++;
    try {
      return compare();
    } finally {
      this.instancesEntered--;
    }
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

  /** Puts the actual value to a user's function. One that throws does not match. */
  ask(matcher: Matcher, actual: unknown, question: (argument: unknown) => unknown): boolean {
    const argument = this.actualSide && isObject(actual) ? restore(actual, this.actualSide) : actual;
    let reply: unknown;
    try {
      reply = question(argument);
    } catch (error) {
      if (isMisuse(error)) throw error;
      return this.differ(undefined, argument, { kind: 'matcherThrew', matcher, error });
    }
    refusePromise(reply, 'asyncPredicate', matcher);
    return Boolean(reply) || this.differ(undefined, argument, { kind: 'matcher', matcher });
  }

  /** Tries one way to match. It reports no difference, and a failure leaves no hit or assumption behind. */
  attempt(compare: () => boolean): boolean {
    const { purpose } = this;
    const hits = this.matcherActions.length;
    const mark = this.verdicts?.mark ?? 0;
    if (purpose === 'explain') this.purpose = 'match';
    const matched = compare();
    this.purpose = purpose;
    if (!matched) {
      this.matcherActions.length = hits;
      this.verdicts?.forgetAssumptionsSince(mark);
    }
    return matched;
  }

  /** Counts a pair of objects, and gives the verdicts so far once the walk has to keep track of them. */
  meetPair(): ComparedPairs | undefined {
    if (this.purpose === 'explain' || ++this.pairsMet > UNTRACKED_PAIRS) this.verdicts ??= new ComparedPairs();
    return this.verdicts;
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
