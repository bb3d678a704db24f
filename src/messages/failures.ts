import { CheckError, UsageError } from './errors.js';
import { clip } from './text.js';

const MAX_MESSAGE = 9_900;

/** Errors that we made, whose stack still starts inside the library. */
export const unplaced = new WeakSet<object>();

export function checkError(...lines: readonly string[]): CheckError {
  return made(new CheckError(clip(lines.join('\n'), MAX_MESSAGE)));
}

export function usageError(...lines: readonly string[]): UsageError {
  return made(new UsageError(clip(lines.join('\n'), MAX_MESSAGE)));
}

function made<Made extends Error>(error: Made): Made {
  unplaced.add(error);
  return error;
}
