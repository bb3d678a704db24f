import { isObject } from '../brand.js';
import { findProperty } from '../fields.js';
import type { Kind } from '../kind.js';
import { isMisuse, Refusal } from '../refusal.js';
import { MAX_DEPTH } from '../snapshot/copier.js';
import type { Comparison } from './comparison.js';

type Question = (expected: object, actual: object, kind: Kind, comparison: Comparison) => boolean;

/** No regular expression: V8 ends the process if it has to compile one on a full stack. */
const OVERFLOWS = ['Maximum call stack', 'too much recursion'];

const LEVELS_A_PROBE = 16;
const SPARE_FRAMES = 500;

/** Goes one level down, guarded against cycles, fan-out, depth, and objects that throw when they are read. */
export function guardRecursion(
  question: Question,
  expected: object,
  actual: object,
  kind: Kind,
  comparison: Comparison,
): boolean {
  const { depth, purpose } = comparison;
  const verdicts = comparison.meetPair();
  const earlier = verdicts?.get(question, expected, actual);
  // An explanation goes through a different pair again, to name the difference in each place where it lies.
  if (earlier || (earlier === false && !comparison.wantsMore)) return earlier;
  if (depth >= MAX_DEPTH) return tooDeep(comparison);
  verdicts?.assumeEqual(question, expected, actual);

  const pathLength = comparison.path.length;
  let equal: boolean;
  try {
    if (++comparison.depth % LEVELS_A_PROBE === 0) probeStack(SPARE_FRAMES);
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
  if (!equal) verdicts?.setDifferent(question, expected, actual);
  return equal;
}

/** Only a verdict has to know. An explanation has nothing to add from here, and two calls need not be folded. */
function tooDeep({ purpose }: Comparison): boolean {
  if (purpose === 'match') throw new Refusal('tooDeep');
  return purpose === 'explain';
}

/** Overflows here, before a `catch` that guards against a hostile Proxy can mistake the overflow for one. */
function probeStack(frames: number): number {
  return frames === 0 ? 0 : 1 + probeStack(frames - 1);
}

function isStackOverflow(error: unknown): boolean {
  const message: unknown = isObject(error) && findProperty(error, 'message')?.value;
  return typeof message === 'string' && OVERFLOWS.some((start) => message.startsWith(start));
}
