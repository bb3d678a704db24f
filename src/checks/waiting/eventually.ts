import { observeAll } from '../../core/observers.js';
import { setUp, type Runner } from '../../core/runner.js';
import { inside } from '../../matching/brand.js';
import { UsageError } from '../../messages/errors.js';
import { asyncChecks, callInsteadOfCheck, conditionInsteadOfCheck } from '../../messages/misuse/eventually.js';
import { settlingAtOnce } from '../unfinished-checks.js';
import { runCheck } from '../verdict.js';
import { afterRealTime, realNow } from './real-time.js';
import { isThenable } from './thenable.js';

/** Milliseconds between attempts, for effects that are no call to a substitute. */
const INTERVAL = 10;

/** A call to a substitute prompts an attempt at once, up to this many times in a row. Then timers get a turn. */
const MAX_PROMPTED = 100;

/** Runs `checks` until they pass. When the time is up, it throws their last failure. */
export async function checkEventually(checks: () => unknown, timeout: number): Promise<void> {
  const deadline = runCheck(realNow) + timeout;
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

function nextChance(ms: number, wakesOnCall: boolean): Promise<'call' | 'time'> {
  return new Promise((resolve) => {
    const end = (cause: 'call' | 'time'): void => {
      for (const cancel of cancels) cancel();
      resolve(cause);
    };
    const cancels = [afterRealTime(ms, () => end('time'))];
    if (wakesOnCall) cancels.push(observeAll({ recorded: () => end('call') }));
  });
}

/** The runner hears nothing of an attempt: its checks are not counted, and a late failure fails the attempt at once. */
function attempt(checks: () => unknown): void {
  const { runner } = setUp;
  const watched: Parameters<Runner['watch']>[0][] = [];
  let hasChecked = false;
  setUp.runner = {
    isAttempt: runner === undefined || runner.isAttempt,
    countCheck: () => (hasChecked = true),
    watch: (failure) => void watched.push(failure),
    noteStrictError: (error) => runner?.noteStrictError(error),
  };
  try {
    settlingAtOnce(() => refuseCondition(checks(), hasChecked));
    const failure = watched.map((failureOf) => failureOf()).find(Boolean);
    if (failure) throw failure;
  } finally {
    setUp.runner = runner;
  }
}

/** Only a throw fails an attempt, so `() => list.length === 3` or an async function would always pass. */
function refuseCondition(result: unknown, hasChecked: boolean): void {
  if (isThenable(result)) {
    result.then(undefined, () => {});
    throw asyncChecks();
  }
  // A check of a setter is an assignment, and so has any value for its result.
  if (hasChecked) return;
  if (typeof result === 'boolean') throw conditionInsteadOfCheck();
  if (inside(result, 'substitute')) throw callInsteadOfCheck();
}
