import { ambient, type Runner } from '../core/ambient.js';
import { inside } from '../matching/brand.js';
import { UsageError } from '../messages/errors.js';
import { asyncChecks, callInsteadOfCheck, conditionInsteadOfCheck } from '../messages/eventually-misuse.js';
import { wakeOnCall } from './call-alarm.js';
import { afterRealTime, realNow } from './real-time.js';
import { isThenable } from './thenable.js';
import { settlingAtOnce } from './unfinished.js';
import { judging } from './verdict.js';

/** Milliseconds between attempts, for effects that are no call to a substitute. */
const INTERVAL = 10;

/** Attempts that calls may prompt in a row. Checks that make calls could otherwise keep timers from their turn. */
const MAX_PROMPTED = 100;

/** Runs `checks` until they pass. When the time is up, it throws their last failure. */
export async function checkEventually(checks: () => unknown, timeout: number): Promise<void> {
  const deadline = judging(realNow) + timeout;
  for (let prompted = 0; ;) {
    const left = deadline - realNow();
    try {
      return attempt(checks);
    } catch (failure) {
      if (failure instanceof UsageError || left <= 0) throw failure;
    }
    const cause = await nextChance(Math.min(left, INTERVAL), prompted < MAX_PROMPTED);
    prompted = cause === 'call' ? prompted + 1 : 0;
  }
}

function nextChance(ms: number, heedsCalls: boolean): Promise<'call' | 'time'> {
  return new Promise((resolve) => {
    const end = (cause: 'call' | 'time'): void => {
      for (const cancel of cancels) cancel();
      resolve(cause);
    };
    const cancels = [afterRealTime(ms, () => end('time'))];
    if (heedsCalls) cancels.push(wakeOnCall(() => end('call')));
  });
}

/** Stands in for the runner: an attempt counts no check, and what would fail the test later fails the attempt now. */
function attempt(checks: () => unknown): void {
  const { runner } = ambient;
  const watched: Parameters<Runner['watch']>[0][] = [];
  let hasChecked = false;
  ambient.runner = {
    countCheck: () => (hasChecked = true),
    watch: (failure) => void watched.push(failure),
    noteStrictError: (error) => runner?.noteStrictError(error),
  };
  try {
    settlingAtOnce(() => requireNoVerdict(checks(), hasChecked));
    const failure = watched.map((failureOf) => failureOf()).find(Boolean);
    if (failure) throw failure;
  } finally {
    ambient.runner = runner;
  }
}

/** Only a throw fails an attempt, so each of these results would pass whatever it meant. */
function requireNoVerdict(result: unknown, hasChecked: boolean): void {
  if (isThenable(result)) {
    result.then(undefined, () => {});
    throw asyncChecks();
  }
  // A check of a setter is an assignment, and so has any value for its result.
  if (hasChecked) return;
  if (typeof result === 'boolean') throw conditionInsteadOfCheck();
  if (inside(result, 'substitute')) throw callInsteadOfCheck();
}
