import { setUp } from '../core/runner.js';
import { slot } from '../shared-state.js';
import { unfaked } from './waiting/real-timers.js';

/** `sub.received().member` checks reads, unless a call follows. Until that is known, the check is unfinished. */
export interface UnfinishedCheck {
  /** Judges it as a check of reads, and gives its failure, if any. */
  settle(): Error | undefined;
  /** Its failure, while that waits for the runner to end the test. */
  late: Error | undefined;
}

const unfinished = slot('unfinishedChecks', () => ({ checks: [] as UnfinishedCheck[], isSettlingScheduled: false }));

/** Settles the check just after the current synchronous code, unless a call has finished it by then. */
export function settleSoon(check: UnfinishedCheck): void {
  setUp.runner?.watch(() => check.late ?? check.settle());
  unfinished.checks.push(check);
  if (unfinished.isSettlingScheduled) return;
  unfinished.isSettlingScheduled = true;
  // A promise, since fake timers can hold back `queueMicrotask` for ever.
  void Promise.resolve().then(settleAll);
}

/** Nearly every check is finished by the call that follows at once, so the list stays short. */
export function withdraw(check: UnfinishedCheck): void {
  if (unfinished.checks.at(-1) === check) unfinished.checks.pop();
}

/** Runs checks, and settles at once those that they leave unfinished. */
export function settlingAtOnce(checks: () => void): void {
  const earlier = unfinished.checks.length;
  let failures: (Error | undefined)[];
  try {
    checks();
  } finally {
    failures = unfinished.checks.splice(earlier).map((check) => check.settle());
  }
  const failure = failures.find(Boolean);
  if (failure) throw failure;
}

function settleAll(): void {
  unfinished.isSettlingScheduled = false;
  for (const check of unfinished.checks.splice(0)) {
    const failure = check.settle();
    if (setUp.runner) check.late = failure;
    else if (failure) throwUncaught(failure);
  }
}

/**
 * An uncaught exception surfaces while its test still runs. An unhandled rejection may surface only after the runner has
 * stopped listening, and then ends the process.
 */
function throwUncaught(failure: Error): void {
  const raise = (): never => {
    throw failure;
  };
  if (typeof queueMicrotask === 'function') unfaked('queueMicrotask')(raise);
  else void Promise.resolve().then(raise);
}
