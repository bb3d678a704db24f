import { valuesOf, type Arguments } from '../../core/call.js';
import type { CallPattern } from '../../core/call-pattern.js';
import type { OperationKind } from '../../core/operation.js';
import type { Difference } from '../../matching/equality/difference.js';
import { printPlace } from './differences.js';
import { inertCopyOf } from './inert-copy.js';
import { printMatcher } from './matcher.js';
import { excerptsOf } from './string-difference.js';
import { print, Printer } from './value.js';

const MAX_PLACES = 20;

interface Sides {
  readonly expected: unknown;
  readonly actual: unknown;
}

/**
 * The `expected` and `actual` of our error, from which a runner draws its diff. They are the two lists of arguments or,
 * if those are too large, only the places that differ.
 */
export function diffValues(
  pattern: CallPattern,
  call: Arguments,
  differences: readonly Difference[],
  kind: OperationKind,
): Sides {
  const given = valuesOf(call);
  const wanted =
    pattern.anyFrom < 0 ? valuesOf(pattern) : [...valuesOf(pattern).slice(0, -1), ...given.slice(pattern.anyFrom)];
  const paths = differences.map(({ path }) => path);
  const expected = inertCopyOf(wanted, paths, given);
  const actual = inertCopyOf(given, paths);
  return expected && actual ? { expected, actual } : placesThatDiffer(differences, kind);
}

function placesThatDiffer(differences: readonly Difference[], kind: OperationKind): Sides {
  const expected: Record<string, string> = {};
  const actual: Record<string, string> = {};
  for (const difference of differences.slice(0, MAX_PLACES)) {
    const place = printPlace(difference.path, kind);
    [expected[place], actual[place]] = printSides(difference);
  }
  return { expected, actual };
}

function printSides({ expected, actual, reason }: Difference): [string, string] {
  if (typeof expected === 'string' && typeof actual === 'string') return excerptsOf(expected, actual);
  return ['matcher' in reason ? printMatcher(reason.matcher, new Printer()) : print(expected), print(actual)];
}
