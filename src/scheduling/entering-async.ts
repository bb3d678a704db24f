import { unplaced } from '../messages/failures.js';
import { placedAt, userLineAt, type Entry } from '../messages/user-line.js';

/** As `entering`, for a public function whose errors come after the user's line has left the stack. */
export async function enteringAsync<Result>(entry: Entry, work: () => Promise<Result>): Promise<Result> {
  const line = userLineAt(entry);
  try {
    return await work();
  } catch (error) {
    throw unplaced.has(error as object) ? placedAt(error as Error, line) : error;
  }
}
