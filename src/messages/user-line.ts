import { isRefusal } from '../matching/refusal.js';
import { unplaced } from './failures.js';
import { refusalError } from './matcher-misuse.js';

/** The function of ours that the user called. Stack frames from it down are left out. */
export type Entry = (...args: never[]) => unknown;

/** What to rethrow at the library's edge: our own errors start at the user's line, and any other passes untouched. */
export function atUserLine(thrown: unknown, entry: Entry): unknown {
  const error = isRefusal(thrown) ? refusalError(thrown) : thrown;
  if (unplaced.delete(error as object)) startStackAt(error as object, entry);
  return error;
}

/** Runs `work` for the public function `entry`. Hot paths spell the `try` out, to save the closure. */
export function entering<Result>(entry: Entry, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw atUserLine(error, entry);
  }
}

/** The user's line, kept for an error that can only be made later. */
export interface UserLine {
  readonly stack?: string;
}

export function userLineAt(entry: Entry): UserLine {
  const line = {};
  startStackAt(line, entry);
  return line;
}

export function framesOf({ stack = '' }: UserLine): string[] {
  return stack.split('\n').filter((line) => /:\d+(:\d+)?\)?$/.test(line));
}

/** Gives a late error the stack that was kept for it. */
export function placedAt<Late extends Error>(error: Late, line: UserLine | undefined): Late {
  unplaced.delete(error);
  if (line?.stack) error.stack = [`${error.name}: ${error.message}`, ...framesOf(line)].join('\n');
  return error;
}

/** `file:line` of the caller of `entry`. */
export function siteOf(entry: Entry): string | undefined {
  const [frame = ''] = framesOf(userLineAt(entry));
  return /(?:\(|@(?=\w+:)|^\s*at (?!.* \()(?:async )?)(?:file:\/\/)?(.+?:\d+)(?::\d+)?\)?$/.exec(frame)?.[1];
}

function startStackAt(holder: object, entry: Entry): void {
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(holder, entry);
}
