import { unplaced } from './failures.js';
import { placedAt, userLineAt, type Entry } from './user-line.js';

/** `entering` for async work: by the time it fails, the user's line is no longer on the stack. */
export async function enteringAsync<Result>(entry: Entry, work: () => Promise<Result>): Promise<Result> {
  const line = userLineAt(entry);
  try {
    return await work();
  } catch (error) {
    throw unplaced.has(error as Error) ? placedAt(error as Error, line) : error;
  }
}
