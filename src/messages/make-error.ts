import { slot } from '../shared-state.js';
import { CheckError, UsageError } from './errors.js';
import { clip } from './print/text.js';

const MAX_MESSAGE = 9_900;

/** Errors of ours whose stack has not yet been cut to start at the user's line. */
export const errorsWithLibraryStack = slot('errorsWithLibraryStack', () => new WeakSet<object>());

export function checkError(...lines: readonly string[]): CheckError {
  return made(new CheckError(clip(lines.join('\n'), MAX_MESSAGE)));
}

export function usageError(...lines: readonly string[]): UsageError {
  return made(new UsageError(clip(lines.join('\n'), MAX_MESSAGE)));
}

function made<Made extends Error>(error: Made): Made {
  errorsWithLibraryStack.add(error);
  return error;
}
