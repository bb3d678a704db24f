import { framesOf, userLineAt, type EntryPoint } from '../../messages/user-stack.js';
import type { SubstituteState } from '../model/state.js';

// Runners iterate and print whatever they compare, just as the code under test may. Only the stack tells the two apart.

const TOOL =
  /[\\/](@vitest[\\/]\w[\w-]*|@jest[\\/]\w[\w-]*|vitest[\w-]*|tinyspy|pretty-format|expect|jest-[\w-]+|chai|loupe)[\\/]/;
const DEPENDENCY = /[\\/]node_modules[\\/]/;
/** In a browser, Vitest is served in bundles. */
const BUNDLED_TOOL = /\/deps\/@?vitest|\/__vitest_browser__\//;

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
  return /hasIterator|iterableEquality/.test(frame) && isToolFrame(frame);
}

function callerOf(entry: EntryPoint): string {
  return framesOf(userLineAt(entry))[0] ?? '';
}

export function isToolFrame(frame: string): boolean {
  if (BUNDLED_TOOL.test(frame)) return true;
  return DEPENDENCY.test(frame) && TOOL.test(frame.slice(frame.lastIndexOf('node_modules')));
}
