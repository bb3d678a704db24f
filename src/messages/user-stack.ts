import { isRefusal } from '../matching/refusal.js';
import { errorsWithLibraryStack } from './errors.js';
import { refusalError } from './misuse/matchers.js';

/** The function of ours that the user's code called. Our errors leave out its frame, and those that it called. */
export type EntryPoint = (...args: never[]) => unknown;

/** In Bun and Safari, whose errors have a `line`, a function that ends in `return f()` leaves the stack before `f` runs. */
const DROPS_TAIL_CALLS = 'line' in new Error();

/** What to rethrow to the user. An error of ours gets a stack that starts at the caller of `entry`; any other is untouched. */
export function withStackFrom(thrown: unknown, entry: EntryPoint): unknown {
  const error = isRefusal(thrown) ? refusalError(thrown) : thrown;
  if (errorsWithLibraryStack.delete(error as object)) startStackAt(error as object, entry);
  return error;
}

/** Runs `work` for the public function `entry`, so that our errors point at the user's line. */
export function withUserStack<Result>(entry: EntryPoint, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw withStackFrom(error, entry);
  }
}

/** `withUserStack` for async work. The line is noted first, since it is no longer on the stack when the work fails. */
export async function withUserStackAsync<Result>(entry: EntryPoint, work: () => Promise<Result>): Promise<Result> {
  const line = userLineAt(entry);
  try {
    return await work();
  } catch (error) {
    throw errorsWithLibraryStack.has(error as Error) ? withStackOf(error as Error, line) : error;
  }
}

/** The user's line, kept for an error that can only be made later. */
export interface UserLine {
  readonly stack?: string;
}

export function userLineAt(entry: EntryPoint): UserLine {
  const line = {};
  startStackAt(line, entry);
  return line;
}

export function framesOf({ stack }: UserLine): string[] {
  // A custom `Error.prepareStackTrace` can make it anything.
  if (typeof stack !== 'string') return [];
  return stack.split('\n').filter((line) => /:\d+(:\d+)?\)?$/.test(line));
}

/** Gives a late error the stack that was kept for it. */
export function withStackOf<Late extends Error>(error: Late, line: UserLine | undefined): Late {
  errorsWithLibraryStack.delete(error);
  if (line?.stack) error.stack = [`${error.name}: ${error.message}`, ...framesOf(line)].join('\n');
  return error;
}

/** `file:line` of the caller of `entry`. */
export function siteOf(entry: EntryPoint): string | undefined {
  const [frame = ''] = framesOf(userLineAt(entry));
  return /(?:\(|@(?=\w+:)|^\s*at (?!.* \()(?:async )?)(?:file:\/\/)?(.+?:\d+)(?::\d+)?\)?$/.exec(frame)?.[1];
}

function startStackAt(holder: object, entry: EntryPoint): void {
  const marker = DROPS_TAIL_CALLS ? [entry, withUserStack].find(isOnStack) : entry;
  captureStack(holder, marker);
}

/** A stack that is to start at a function which is not running is left empty. */
function isOnStack(marker: EntryPoint): boolean {
  const probe = {};
  captureStack(probe, marker);
  return framesOf(probe).length > 0;
}

function captureStack(holder: object, marker: EntryPoint | undefined): void {
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(holder, marker);
}
