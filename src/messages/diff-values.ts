import { valuesOf, type Arguments } from '../core/call.js';
import type { CallSpec } from '../core/call-spec.js';
import type { Access } from '../core/member.js';
import type { Difference } from '../matching/difference.js';
import { printPlace } from './differences.js';
import { inertCopyOf } from './inert-copy.js';
import { print, Printer } from './print.js';
import { printMatcher } from './print-matcher.js';
import { excerptsOf } from './string-difference.js';

const MAX_PLACES = 20;

interface Sides {
  readonly expected: unknown;
  readonly actual: unknown;
}

/** The two sides of a runner's diff: the lists of arguments or, where those are too large, the places that differ. */
export function diffValues(spec: CallSpec, call: Arguments, differences: readonly Difference[], access: Access): Sides {
  const given = valuesOf(call);
  const wanted = spec.anyFrom < 0 ? valuesOf(spec) : [...valuesOf(spec).slice(0, -1), ...given.slice(spec.anyFrom)];
  const paths = differences.map(({ path }) => path);
  const expected = inertCopyOf(wanted, paths, given);
  const actual = inertCopyOf(given, paths);
  return expected && actual ? { expected, actual } : placesThatDiffer(differences, access);
}

function placesThatDiffer(differences: readonly Difference[], access: Access): Sides {
  const expected: Record<string, string> = {};
  const actual: Record<string, string> = {};
  for (const difference of differences.slice(0, MAX_PLACES)) {
    const place = printPlace(difference.path, access);
    [expected[place], actual[place]] = printSides(difference);
  }
  return { expected, actual };
}

function printSides({ expected, actual, reason }: Difference): [string, string] {
  if (typeof expected === 'string' && typeof actual === 'string') return excerptsOf(expected, actual);
  return ['matcher' in reason ? printMatcher(reason.matcher, new Printer()) : print(expected), print(actual)];
}
