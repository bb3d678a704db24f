import simpleDataEqual from 'fast-deep-equal';
import { inside, isObject } from '../matching/brand.js';
import { Comparison, type Purpose } from '../matching/comparison.js';
import { ABSENT, type Difference } from '../matching/difference.js';
import { compareAt, isSameValue } from '../matching/equality.js';
import type { Hit, Matcher } from '../matching/matcher.js';
import { Refusal } from '../matching/refusal.js';
import { EXPECTED_BUDGET, snapshotOf, type Snapshot } from '../matching/snapshot.js';
import { ambient, whileMuted } from './ambient.js';
import { valuesOf, type Arguments } from './call.js';
import type { Member } from './member.js';

/** The arguments that a stub, an action, a check or a line of a block asks for. */
export interface CallSpec extends Arguments {
  /** The position from which any arguments will do, or -1. */
  readonly anyFrom: number;
  readonly holdsMatcher: boolean;
  readonly acts: boolean;
}

/** A call spec, and the member that it is about. */
export interface Line {
  readonly member: Member;
  readonly spec: CallSpec;
}

export const NO_ARGUMENTS = specOf([]);
export const ANY_ARGUMENTS: CallSpec = { ...NO_ARGUMENTS, anyFrom: 0, holdsMatcher: true };

const NO_HITS: readonly Hit[] = [];

/** Fixes the arguments as they are now. A snapshot that is already whole is used as it is. */
export function specOf(args: readonly unknown[], taken?: Snapshot): CallSpec {
  const snapshot = taken?.whole ? taken : snapshotOf(args, EXPECTED_BUDGET);
  if (!snapshot || snapshot.matchers.length === 0) {
    return { args, snapshot, anyFrom: -1, holdsMatcher: false, acts: false };
  }
  const endsOpen = (inside(args.at(-1), 'matcher') as Matcher | undefined)?.name === 'all';
  if (snapshot.matchers.filter(({ name }) => name === 'all').length > Number(endsOpen)) {
    throw new Refusal('misplacedAll');
  }
  const acts = snapshot.matchers.some((matcher) => matcher.acts);
  return { args, snapshot, anyFrom: endsOpen ? args.length - 1 : -1, holdsMatcher: true, acts };
}

export function matches(spec: CallSpec, call: Arguments): boolean {
  return areIdentical(spec, call) || matchesDeeply(spec, call);
}

function matchesDeeply(spec: CallSpec, call: Arguments): boolean {
  if (spec.holdsMatcher && !ambient.muted) return matchesMuted(spec, call);
  return argumentsAgree(spec, call, spec.anyFrom, 'verdict');
}

/** A predicate may ask a substitute about itself, and those are not calls of the code under test. */
function matchesMuted(spec: CallSpec, call: Arguments): boolean {
  return whileMuted(() => matchesDeeply(spec, call));
}

/** Whether two lists of arguments were written alike, matchers included. */
export function areWrittenAlike(one: Arguments, other: Arguments): boolean {
  return areIdentical(one, other) || argumentsAgree(one, other, -1, 'sameness');
}

/** The acting matchers with the arguments that they met, or nothing where the call does not match. */
export function hitsOf(spec: CallSpec, call: Arguments): readonly Hit[] | undefined {
  if (!spec.acts) return matches(spec, call) ? NO_HITS : undefined;
  const comparison = new Comparison('verdict', spec.snapshot, call.snapshot);
  return whileMuted(() => walk(spec, call, comparison)) ? comparison.hits : undefined;
}

export function differencesOf(spec: CallSpec, call: Arguments): Difference[] {
  const comparison = new Comparison('explanation', spec.snapshot, call.snapshot);
  whileMuted(() => walk(spec, call, comparison));
  const given = [spec.args.length, call.args.length] as const;
  return comparison.differences.map((difference) => {
    const index = difference.path[0] as number;
    if (difference.reason.kind !== 'value') return difference;
    if (index >= given[0]) return { ...difference, expected: ABSENT };
    return index >= given[1] ? { ...difference, actual: ABSENT } : difference;
  });
}

/** The quick way to a yes: the same primitives, or the same simple data with its keys in the same order. */
function areIdentical({ args, snapshot }: Arguments, other: Arguments): boolean {
  if (snapshot !== undefined) return snapshot.isIdenticalTo(other.snapshot);
  const others = other.args;
  if (args.length !== others.length) return false;
  for (let index = 0; index < args.length; index++) if (args[index] !== others[index]) return false;
  return true;
}

function argumentsAgree(wanted: Arguments, call: Arguments, anyFrom: number, purpose: Purpose): boolean {
  const expected = valuesOf(wanted);
  const actual = valuesOf(call);
  const count = anyFrom < 0 ? Math.max(expected.length, actual.length) : anyFrom;
  let comparison: Comparison | undefined;

  for (let index = 0; index < count; index++) {
    const value = expected[index];
    if (isSameValue(value, actual[index])) continue;
    if (!isObject(value)) return false;

    if (typeof value === 'object' && wanted.snapshot?.flat && call.snapshot?.flat) {
      if (simpleDataEqual(value, actual[index])) continue;
      if (!wanted.snapshot.sharesAnObjectWith(call.snapshot)) return false;
    }
    comparison ??= new Comparison(purpose, wanted.snapshot, call.snapshot);
    if (!compareAt(index, value, actual[index], comparison)) return false;
  }
  return true;
}

function walk(spec: CallSpec, call: Arguments, comparison: Comparison): boolean {
  const expected = valuesOf(spec);
  const actual = valuesOf(call);
  const count = spec.anyFrom < 0 ? Math.max(expected.length, actual.length) : spec.anyFrom;
  let matched = true;
  for (let index = 0; index < count && (matched || comparison.wantsMore); index++) {
    matched = compareAt(index, expected[index], actual[index], comparison) && matched;
  }
  return matched;
}
