import { framesOf, userLineAt, type EntryPoint } from '../../messages/user-stack.js';
import { JEST_FRAMES } from '../../tools/jest.js';
import { VITEST_FRAMES } from '../../tools/vitest.js';
import type { SubstituteState } from '../model/state.js';

// Runners iterate and print whatever they compare, just as the code under test may. Only the stack tells the two apart.

type Place = 'mockAssertion' | 'jasmineTest' | 'spyOn' | 'descriptorSearch';

const RUNNERS: readonly (Partial<Record<Place, RegExp>> & { packages: RegExp })[] = [JEST_FRAMES, VITEST_FRAMES];
const DEPENDENCY = /[\\/]node_modules[\\/]/;

/** Whether a runner is reading one of the keys that `isCalledByTools` lists. It is then told that there is no such member. */
export function isToolAtWork(state: SubstituteState, key: PropertyKey, entry: EntryPoint): boolean {
  // `toContain` has to see the items of a substitute that has some.
  const hasItems = key === Symbol.iterator && (state.base ?? state.members?.get(key)?.isConfiguredAsMethod);
  return hasItems ? isAskedByEquality(entry) : isAskedByTool(entry);
}

/**
 * Whether a runner's equality or printer is asking. It costs a stack trace, so it is kept for the few things that they
 * do to a value and that the code under test may do too, such as iterating it.
 */
export function isAskedByTool(entry: EntryPoint): boolean {
  return isToolFrame(callerOf(entry));
}

/** A runner's equality takes two iterables with the same items for equal, whatever they are. */
function isAskedByEquality(entry: EntryPoint): boolean {
  const frame = callerOf(entry);
  return JEST_FRAMES.equality.test(frame) && isToolFrame(frame);
}

function callerOf(entry: EntryPoint): string {
  return framesOf(userLineAt(entry))[0] ?? '';
}

function isToolFrame(frame: string): boolean {
  if (VITEST_FRAMES.bundles.test(frame)) return true;
  const path = frame.slice(frame.lastIndexOf('node_modules'));
  return DEPENDENCY.test(frame) && RUNNERS.some(({ packages }) => packages.test(path));
}

/** Each function of a runner that we look for is this near the top of the stack. */
const DEPTH = 3;

/** Whether the caller of `entry` is a runner, at work in `place`. It reads a value alike whatever it wants of it. */
export function isRunnerIn(place: Place, entry: EntryPoint): boolean {
  const frames = nearestFrames(entry);
  const end = frames.findIndex((frame) => !isToolFrame(frame));
  return frames
    .slice(0, end < 0 ? undefined : end)
    .some((frame) => RUNNERS.some((runner) => runner[place]?.test(frame)));
}

/** The runner's own formatter reads source maps, which costs far more than the trace, and the limit may be 0. */
function nearestFrames(entry: EntryPoint): string[] {
  const settings = Error as { stackTraceLimit?: unknown; prepareStackTrace?: unknown };
  const { stackTraceLimit, prepareStackTrace } = settings;
  Reflect.set(settings, 'stackTraceLimit', DEPTH);
  Reflect.set(settings, 'prepareStackTrace', (_: unknown, sites: string[]) => sites.join('\n'));
  try {
    return framesOf(userLineAt(entry));
  } finally {
    Reflect.set(settings, 'stackTraceLimit', stackTraceLimit);
    Reflect.set(settings, 'prepareStackTrace', prepareStackTrace);
  }
}
