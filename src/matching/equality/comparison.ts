import type { MatcherAction } from '../matchers/matcher.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { ComparedPairs } from './compared-pairs.js';
import type { Difference, PathKey, Reason } from './difference.js';

/**
 * - `match`: does the actual value match? It stops at the first difference.
 * - `explain`: the same walk for a message. It goes on, keeps every difference, and runs no getter.
 * - `resemble`: would it match, but for differences that a reader cannot see? `resembles` lists those.
 * - `writtenAlike`: were the two written alike? It runs no matcher and no getter. An instance is like itself, even after
 *   a change.
 * - `lookAlike`: the same, but by what each held at its own moment alone, so that a message may show the two as one.
 * - `perhapsAlike`: as `writtenAlike`, but two matchers that run the user's code are alike, since nothing can tell.
 */
export type Purpose = 'match' | 'explain' | 'resemble' | 'writtenAlike' | 'lookAlike' | 'perhapsAlike';

/** The function that compares two values. It is passed down, so that the files that it uses need not import it. */
export type Compare = (expected: unknown, actual: unknown, comparison: Comparison) => boolean;

export const MAX_DIFFERENCES = 100;

/** Only a walk that is longer than this can be in a cycle, so a short one need not note the pairs that it meets. */
const UNTRACKED_PAIRS = 32;

const OTHER_VALUE: Reason = { kind: 'value' };

/** The state of one walk over an expected and an actual value. */
export class Comparison {
  /** Kept only for `explain`. */
  readonly differences: Difference[] = [];
  /** What the matchers that were met want to do, should the whole call match. */
  readonly matcherActions: MatcherAction[] = [];
  /** From the list of arguments down to the values that are being compared. */
  readonly path: PathKey[] = [];
  readonly runsGetters: boolean;
  readonly runsMatchers: boolean;
  depth = 0;

  private instancesEntered = 0;
  private pairsMet = 0;
  private pairs: ComparedPairs | undefined;

  constructor(
    public purpose: Purpose,
    /** The snapshots that the two values come from, which know the original of each copy. */
    public expectedSide?: Snapshot,
    readonly actualSide?: Snapshot,
  ) {
    this.runsGetters = purpose === 'match' || purpose === 'resemble';
    this.runsMatchers = this.runsGetters || purpose === 'explain';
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

  /** Notes a difference at the present path. It gives false, so that a caller can return it. */
  differ(expected: unknown, actual: unknown, reason: Reason = OTHER_VALUE): false {
    if (this.wantsMore) this.differences.push({ path: [...this.path], expected, actual, reason });
    return false;
  }

  /** Notes a difference one key below the present path. */
  differAt(key: PathKey, expected: unknown, actual: unknown, reason?: Reason): false {
    this.path.push(key);
    this.differ(expected, actual, reason);
    this.path.pop();
    return false;
  }

  /** The actual value as the code under test passed it. */
  original(actual: unknown): unknown {
    return this.actualSide ? this.actualSide.originalOf(actual) : actual;
  }

  /** Whether the two are one object, or copies of one. */
  isSameObject(expected: object, actual: object): boolean {
    return (this.expectedSide ? this.expectedSide.originalOf(expected) : expected) === this.original(actual);
  }

  /** Tries one of several ways to match. It notes no difference, and a failure leaves no action or assumption behind. */
  attempt(compare: () => boolean): boolean {
    const { purpose } = this;
    const actionCount = this.matcherActions.length;
    const mark = this.pairs?.mark ?? 0;
    if (purpose === 'explain') this.purpose = 'match';
    const matched = compare();
    this.purpose = purpose;
    if (!matched) {
      this.matcherActions.length = actionCount;
      this.pairs?.forgetAssumptionsSince(mark);
    }
    return matched;
  }

  /** Counts one more pair of objects. Once the walk is long enough to need them, it gives the pairs met so far. */
  meetPair(): ComparedPairs | undefined {
    if (this.purpose === 'explain' || ++this.pairsMet > UNTRACKED_PAIRS) this.pairs ??= new ComparedPairs();
    return this.pairs;
  }
}
