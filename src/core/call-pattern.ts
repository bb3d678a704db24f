import simpleDataEqual from 'fast-deep-equal';
import { inside, isObject } from '../matching/brand.js';
import { Comparison, type Purpose } from '../matching/equality/comparison.js';
import { ABSENT, type Difference } from '../matching/equality/difference.js';
import { compareAt } from '../matching/equality/equality.js';
import type { Matcher, MatcherAction } from '../matching/matchers/matcher.js';
import { orElse } from '../matching/or-else.js';
import { Refusal } from '../matching/refusal.js';
import { isSameValue } from '../matching/same-value.js';
import { EXPECTED_BUDGET, snapshotOf, type Snapshot } from '../matching/snapshot/snapshot.js';
import { valuesOf, type Arguments } from './call.js';
import type { Operation } from './operation.js';
import { withoutRecording } from './recording.js';

/** The arguments that a stub, an action or a check asks for, as they were when it was written. */
export interface CallPattern extends Arguments {
  /** The position of `Arg.all()`, from which any arguments will do, or -1. */
  readonly anyFrom: number;
  readonly holdsMatcher: boolean;
  /** Whether one of its matchers has a side effect, as `Arg.do` and captors have. */
  readonly acts: boolean;
}

/** What a check, or one line of a block, asks for: `mailer.send(Arg.any())`. */
export interface ExpectedCall {
  readonly operation: Operation;
  readonly pattern: CallPattern;
}

export const NO_ARGUMENTS = patternOf([]);
export const ANY_ARGUMENTS: CallPattern = { ...NO_ARGUMENTS, anyFrom: 0, holdsMatcher: true };

const NO_ACTIONS: readonly MatcherAction[] = [];

/**
 * The pattern for these arguments. `taken` is a snapshot that the caller already has. It is used if it left nothing
 * out.
 */
export function patternOf(args: readonly unknown[], taken?: Snapshot): CallPattern {
  const snapshot = taken?.isComplete ? taken : snapshotOf(args, EXPECTED_BUDGET);
  if (!snapshot || snapshot.matchers.length === 0) {
    return { args, snapshot, anyFrom: -1, holdsMatcher: false, acts: false };
  }
  const endsWithAll = (inside(args.at(-1), 'matcher') as Matcher | undefined)?.name === 'all';
  if (snapshot.matchers.filter(({ name }) => name === 'all').length > Number(endsWithAll)) {
    throw new Refusal('misplacedAll');
  }
  const acts = snapshot.matchers.some((matcher) => matcher.acts);
  return { args, snapshot, anyFrom: endsWithAll ? args.length - 1 : -1, holdsMatcher: true, acts };
}

export function matches(pattern: CallPattern, passed: Arguments): boolean {
  if (pattern.anyFrom === 0) return true;
  const call = seenBy(pattern, passed);
  return areIdentical(pattern, call) || matchesInDepth(pattern, call);
}

/**
 * Whether a call that does not match differs only in what a reader passes over. Inside an instance of the same class, that
 * is functions, hidden state, and whatever its `equals` method accepts. It is also an instance in the place of a plain
 * object with the same fields, or the reverse. It never throws.
 */
export function nearlyMatches(pattern: CallPattern, passed: Arguments): boolean {
  const call = seenBy(pattern, passed);
  const [wanted, found] = [pattern.snapshot, call.snapshot];
  if (!wanted || !found || !(wanted.holdsInstance || found.holdsInstance)) return false;
  // Simple data has no function and hides nothing, which leaves `equals` and the classes.
  if (wanted.flat && found.flat && !wanted.flat.hasEqualsMethod && wanted.flat.hasSameClassesAs(found.flat))
    return false;
  return orElse(false, () => withoutRecording(() => argumentsAgree(pattern, call, pattern.anyFrom, 'resemble')));
}

/** Whether two lists of arguments were written alike. Matchers are compared with each other, and are not run. */
export function areWrittenAlike(one: Arguments, other: Arguments): boolean {
  return areIdentical(one, other) || argumentsAgree(one, other, -1, 'writtenAlike');
}

/** The same, but for the functions in their matchers: two closures may well want the same. */
export function arePerhapsAlike(one: Arguments, other: Arguments): boolean {
  return areIdentical(one, other) || argumentsAgree(one, other, -1, 'perhapsAlike');
}

/** Whether a message may show two calls as one. Unlike with `areWrittenAlike`, an instance that changed differs. */
export function lookAlike(one: Arguments, other: Arguments): boolean {
  return areIdentical(one, other) || argumentsAgree(one, other, -1, 'lookAlike');
}

/** Each matcher that has a side effect, with the argument in its place. Gives nothing if the call does not match. */
export function matcherActionsFor(pattern: CallPattern, passed: Arguments): readonly MatcherAction[] | undefined {
  const call = seenBy(pattern, passed);
  if (!pattern.acts) return matches(pattern, call) ? NO_ACTIONS : undefined;
  const comparison = new Comparison('match', pattern.snapshot, call.snapshot);
  return withoutRecording(() => compareAll(pattern, call, comparison)) ? comparison.matcherActions : undefined;
}

/** Every place in which the call differs from the pattern. */
export function differencesOf(pattern: CallPattern, passed: Arguments): Difference[] {
  const call = seenBy(pattern, passed);
  const comparison = new Comparison('explain', pattern.snapshot, call.snapshot);
  withoutRecording(() => compareAll(pattern, call, comparison));
  return comparison.differences.map((difference) => {
    const position = difference.path[0] as number;
    if (difference.reason.kind !== 'value') return difference;
    if (position >= pattern.args.length) return { ...difference, expected: ABSENT };
    return position >= call.args.length ? { ...difference, actual: ABSENT } : difference;
  });
}

/** Arguments past the last declared parameter are ignored, unless the pattern asks about them. */
function seenBy(pattern: CallPattern, call: Arguments): Arguments {
  return call.declared && pattern.args.length <= call.declared.args.length ? call.declared : call;
}

/** A quick yes: the same primitives, or the same simple data with its keys in the same order. A no proves nothing. */
function areIdentical({ args, snapshot }: Arguments, other: Arguments): boolean {
  if (snapshot) return snapshot.isIdenticalTo(other.snapshot);
  if (args.length !== other.args.length) return false;
  for (let position = 0; position < args.length; position++) if (args[position] !== other.args[position]) return false;
  return true;
}

function matchesInDepth(pattern: CallPattern, call: Arguments): boolean {
  return pattern.holdsMatcher
    ? satisfiesMatchers(pattern, call)
    : argumentsAgree(pattern, call, pattern.anyFrom, 'match');
}

/** A predicate may call a substitute that it is given, and those are not calls of the code under test. */
function satisfiesMatchers(pattern: CallPattern, call: Arguments): boolean {
  return withoutRecording(() => argumentsAgree(pattern, call, pattern.anyFrom, 'match'));
}

/** Gives the result of `compareAll`, and skips the deep comparison for primitives and simple data. */
function argumentsAgree(wanted: Arguments, call: Arguments, anyFrom: number, purpose: Purpose): boolean {
  const expected = valuesOf(wanted);
  const actual = valuesOf(call);
  const count = anyFrom < 0 ? Math.max(expected.length, actual.length) : anyFrom;
  let comparison: Comparison | undefined;

  for (let position = 0; position < count; position++) {
    const value = expected[position];
    if (isSameValue(value, actual[position])) continue;
    if (!isObject(value)) return false;

    if (typeof value === 'object' && isSimpleData(wanted.snapshot) && isSimpleData(call.snapshot)) {
      if (simpleDataEqual(value, actual[position])) continue;
      if (!wanted.snapshot.sharesAnObjectWith(call.snapshot)) return false;
    }
    comparison ??= new Comparison(purpose, wanted.snapshot, call.snapshot);
    if (!compareAt(position, value, actual[position], comparison)) return false;
  }
  return true;
}

/** Only plain objects and dense arrays of primitives, for which fast-deep-equal gives what we would. */
function isSimpleData(snapshot: Snapshot | undefined): snapshot is Snapshot {
  return snapshot?.flat !== undefined && !snapshot.holdsInstance;
}

function compareAll(pattern: CallPattern, call: Arguments, comparison: Comparison): boolean {
  const expected = valuesOf(pattern);
  const actual = valuesOf(call);
  const count = pattern.anyFrom < 0 ? Math.max(expected.length, actual.length) : pattern.anyFrom;
  let matched = true;
  for (let position = 0; position < count && (matched || comparison.wantsMore); position++) {
    matched = compareAt(position, expected[position], actual[position], comparison) && matched;
  }
  return matched;
}
