import { isObject } from '../brand.js';
import { findProperty } from '../fields.js';
import type { Kind } from '../kind.js';
import { isMisuse, Refusal } from '../refusal.js';
import type { Comparison } from './comparison.js';

export const MAX_DEPTH = 1_000;

/** A way to compare two objects: by equality, or as `Arg.like` does. */
type Question = (expected: object, actual: object, kind: Kind, comparison: Comparison) => boolean;

/**
 * How engines word a stack overflow. They are no regular expression, since V8 ends the process if it has to compile one
 * on a full stack.
 */
const OVERFLOWS = ['Maximum call stack', 'too much recursion'];

const LEVELS_BETWEEN_PROBES = 16;
const SPARE_FRAMES = 500;

/**
 * Asks the question one level down. It guards against cycles, shared objects, depth, and objects that throw when read.
 */
export function guardRecursion(
  question: Question,
  expected: object,
  actual: object,
  kind: Kind,
  comparison: Comparison,
): boolean {
  const { depth, purpose } = comparison;
  const pairs = comparison.meetPair();
  const earlier = pairs?.get(question, expected, actual);
  // An explanation goes through a different pair again, to name the difference in each place where it lies.
  if (earlier || (earlier === false && !comparison.wantsMore)) return earlier;
  if (depth >= MAX_DEPTH) return tooDeep(comparison);
  pairs?.assumeEqual(question, expected, actual);

  const pathLength = comparison.path.length;
  let equal: boolean;
  try {
    if (++comparison.depth % LEVELS_BETWEEN_PROBES === 0) probeStack(SPARE_FRAMES);
    equal = question(expected, actual, kind, comparison);
  } catch (error) {
    if (isMisuse(error)) throw error;
    comparison.purpose = purpose;
    comparison.path.length = pathLength;
    // Taking an overflow for a difference would let `didNotReceive` pass on equal values.
    equal = isStackOverflow(error)
      ? tooDeep(comparison)
      : comparison.differ(expected, actual, { kind: 'unreadable', error });
  }
  comparison.depth = depth;
  if (!equal) pairs?.setDifferent(question, expected, actual);
  return equal;
}

/**
 * A match must not guess, so it is refused. A message just stops here, and the other purposes take it for a difference.
 */
function tooDeep({ purpose }: Comparison): boolean {
  if (purpose === 'match') throw new Refusal('tooDeep');
  return purpose === 'explain';
}

/** Makes a nearly full stack overflow here. Further down, a `catch` could take the overflow for a Proxy that throws. */
function probeStack(frames: number): number {
  return frames === 0 ? 0 : 1 + probeStack(frames - 1);
}

function isStackOverflow(error: unknown): boolean {
  const message: unknown = isObject(error) && findProperty(error, 'message')?.value;
  return typeof message === 'string' && OVERFLOWS.some((start) => message.startsWith(start));
}
