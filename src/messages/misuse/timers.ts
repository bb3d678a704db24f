import { usageError, type UsageError } from '../errors.js';

export function noFakeTimers(): UsageError {
  return usageError(
    'installTimers needs the package @sinonjs/fake-timers, which is not installed. Install it:',
    '  npm install --save-dev @sinonjs/fake-timers',
  );
}

export function timersNeedScheduler(): UsageError {
  return usageError(
    'installTimers takes the scheduler substitute whose clock the timers are to follow. Write it like this:',
    '  const timers = installTimers(Substitute.forScheduler());',
  );
}

export function alreadyFaked(): UsageError {
  return usageError(
    'The global timers are fake already, and they can follow only one clock. Bring the real ones back first:',
    '  timers.uninstall() after an earlier installTimers, or vi.useRealTimers(), or jest.useRealTimers()',
  );
}

/** What the code under test gets, as it would from the real timer. */
export function timerNeedsFunction(name: string): TypeError {
  return new TypeError(`${name} takes a function as its first argument.`);
}

/** The reason of a signal from `AbortSignal.timeout`, in Node's words. */
export function signalTimedOut(): DOMException {
  return new DOMException('The operation was aborted due to timeout', 'TimeoutError');
}
