import { setUp } from '../core/runner.js';
import { slot } from '../shared-state.js';
import { unfaked } from '../tools/fake-timers.js';

const unfinished = slot('unfinishedChecks', () => ({ checks: [] as UnfinishedCheck[], isSettlingScheduled: false }));

/**
 * A check that ends in a name so far, as `sub.received().member` does. Whether a call follows is not known yet, so it is
 * judged just after the current synchronous code, unless a call has closed it by then.
 */
export class UnfinishedCheck {
  /** Its failure, while that waits for the runner to end the test. */
  late: Error | undefined = undefined;
  private isOpen = true;

  /** `judge` gives the failure, if any, of the check as it stands without a call. */
  constructor(private readonly judge: () => Error | undefined) {
    setUp.runner?.watch(() => this.late ?? this.settle());
    unfinished.checks.push(this);
    if (unfinished.isSettlingScheduled) return;
    unfinished.isSettlingScheduled = true;
    // A promise, since fake timers can hold back `queueMicrotask` for ever.
    void Promise.resolve().then(settleAll);
  }

  settle(): Error | undefined {
    if (!this.isOpen) return undefined;
    this.isOpen = false;
    return this.judge();
  }

  close(): void {
    this.isOpen = false;
    this.late = undefined;
    // Nearly every check is closed by the call that follows at once, so the list stays short.
    if (unfinished.checks.at(-1) === this) unfinished.checks.pop();
  }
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
