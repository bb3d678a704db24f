import type { Call } from '../../core/call.js';
import { matches, nearlyMatches, type CallPattern, type ExpectedCall } from '../../core/call-pattern.js';
import { operationsDownChains, partsOf } from '../../core/chain.js';
import { callsOn } from '../../core/log.js';
import type { Operation } from '../../core/operation.js';
import { callBesideCheck, type DoubtReason, type WrittenCheck } from '../../messages/misuse/doubts.js';
import { userLineAt, type EntryPoint } from '../../messages/user-stack.js';
import { raiseDoubtAboutIgnoredFalse } from './ignored-false.js';
import { raiseDoubt } from './raise.js';

// The calls that a check with an upper bound does not count, although its reader might.

/** A call that a check does not count, and why a reader might. */
export interface DoubtfulCall {
  readonly call: Call;
  readonly reason: DoubtReason;
}

/**
 * Raises a doubt about a check that has passed, if counting the `doubtful` calls too would go over its upper bound.
 * `room` is how many more calls that bound allows.
 */
export function raiseDoubtAbout(
  check: WrittenCheck,
  doubtful: readonly DoubtfulCall[],
  room: number,
  entry: EntryPoint,
): void {
  const [first] = doubtful;
  if (!first || doubtful.length <= room) return;
  const [{ operation }] = partsOf(check.chain);
  raiseDoubt(
    operation.owner,
    () => callBesideCheck(check, first.call, first.reason, doubtful.length),
    userLineAt(entry),
  );
}

/** For a block that has passed with the `matched` calls. `wouldFail` says whether one more call would fail it. */
export function raiseDoubtAboutLines(
  lines: readonly ExpectedCall[],
  matched: readonly Call[],
  wouldFail: (call: Call) => boolean,
  entry: EntryPoint,
): void {
  for (const line of lines) raiseDoubtAboutIgnoredFalse(line, entry);
  // A block may have thousands of lines for one member, so each log is sifted once for the calls that could be doubtful.
  const isMatched = new Set(matched);
  const expectsInstance = lines.some(({ pattern }) => pattern.snapshot?.holdsInstance);
  const fewest = lines.reduce((least, { pattern }) => Math.min(least, pattern.args.length), Infinity);
  const couldBeDoubtful = (call: Call): boolean =>
    !isMatched.has(call) &&
    (call.args.length > fewest || (call.snapshot !== undefined && (expectsInstance || call.snapshot.holdsInstance)));
  const operations = new Set(lines.map(({ operation }) => operation));
  const candidates = new Map([...operations].map((operation) => [operation, operation.log.filter(couldBeDoubtful)]));

  for (const line of lines) {
    const beside = doubtfulCallsFor(line, candidates.get(line.operation) ?? []);
    const doubtful = beside.filter(({ call }) => !isMatched.has(call) && wouldFail(call));
    if (doubtful.length > 0) return raiseDoubtAbout({ chain: line }, doubtful, 0, entry);
  }
}

/** The doubtful calls among the `unmatched` ones of the checked member, and on the placeholders that calls gave. */
export function doubtfulCallsFor({ operation, pattern }: ExpectedCall, unmatched: readonly Call[]): DoubtfulCall[] {
  if (operation.owner.options.doubts === 'allow') return [];
  const beside = almostMatching(pattern, unmatched);
  return operation.owner.chainStart.chainedOperations ? [...beside, ...downChains(operation, pattern)] : beside;
}

/** Those of the calls that have more arguments than the pattern, or that differ only in what cannot be seen. */
export function almostMatching(pattern: CallPattern, calls: readonly Call[]): DoubtfulCall[] {
  const doubtful: DoubtfulCall[] = [];
  let openEnded: CallPattern | undefined;
  for (const call of calls) {
    if (!isUnaccountedFor(call)) continue;
    const hasMore = pattern.anyFrom < 0 && call.args.length > pattern.args.length;
    const asked = hasMore ? (openEnded ??= withAnyRest(pattern)) : pattern;
    if (hasMore && matches(asked, call)) doubtful.push({ call, reason: 'moreArguments' });
    else if (nearlyMatches(asked, call)) doubtful.push({ call, reason: 'nearlyEqual' });
  }
  return doubtful;
}

/** The calls of the same member that went to a placeholder, as `json` does in `res.status(500).json(body)`. */
export function downChains({ owner, key, kind }: Operation, pattern: CallPattern): DoubtfulCall[] {
  const operations = operationsDownChains(owner, key).filter(
    (other) => other.kind === kind && !other.owner.differsInTypeFrom(owner, key),
  );
  return looselyMatching(pattern, callsOn(operations), 'onPlaceholder');
}

/** Those of the calls that match, or almost do. Each is given `reason`. */
export function looselyMatching(pattern: CallPattern, calls: readonly Call[], reason: DoubtReason): DoubtfulCall[] {
  const asked = withAnyRest(pattern);
  return calls
    .filter((call) => isUnaccountedFor(call) && (matches(asked, call) || nearlyMatches(asked, call)))
    .map((call) => ({ call, reason }));
}

/** A test that has checked a call knows of it. */
function isUnaccountedFor({ status, unlisted }: Call): boolean {
  return status !== 'checked' && !unlisted;
}

/** The pattern as if it ended in `Arg.all()`. */
function withAnyRest(pattern: CallPattern): CallPattern {
  return pattern.anyFrom < 0 ? { ...pattern, anyFrom: pattern.args.length } : pattern;
}
