import { ambient, type UnfinishedCheck } from '../core/ambient.js';

/** Settles the check just after the current synchronous code, unless a call has finished it by then. */
export function settleSoon(check: UnfinishedCheck): void {
  ambient.runner?.watch(() => check.late ?? check.settle());
  ambient.unfinished.push(check);
  if (ambient.settlingScheduled) return;
  ambient.settlingScheduled = true;
  // A promise, since fake timers can hold back `queueMicrotask` for ever.
  void Promise.resolve().then(settleAll);
}

/** Nearly every check is finished by the call that follows at once, so the list stays short. */
export function withdraw(check: UnfinishedCheck): void {
  if (ambient.unfinished.at(-1) === check) ambient.unfinished.pop();
}

/** Runs checks, and settles at once those that they leave unfinished. */
export function settlingAtOnce(checks: () => void): void {
  const earlier = ambient.unfinished.length;
  let failures: (Error | undefined)[];
  try {
    checks();
  } finally {
    failures = ambient.unfinished.splice(earlier).map((check) => check.settle());
  }
  const failure = failures.find(Boolean);
  if (failure) throw failure;
}

function settleAll(): void {
  ambient.settlingScheduled = false;
  for (const check of ambient.unfinished.splice(0)) {
    const failure = check.settle();
    if (ambient.runner) check.late = failure;
    else if (failure) throwUncaught(failure);
  }
}

/** An uncaught exception surfaces while its test still runs; an unhandled rejection, often only after it. */
function throwUncaught(failure: Error): void {
  const raise = (): never => {
    throw failure;
  };
  const isReal = typeof queueMicrotask === 'function' && !('clock' in queueMicrotask);
  if (isReal) queueMicrotask(raise);
  else void Promise.resolve().then(raise);
}
