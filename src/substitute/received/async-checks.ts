import { timeoutOf } from '../../checks/arguments.js';
import { quantityOf } from '../../checks/quantity.js';
import { checkEventually } from '../../checks/waiting/eventually.js';
import { checkOverlap } from '../../checks/waiting/overlap.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { EVENTUALLY_EXAMPLE } from '../../messages/misuse/eventually.js';
import { withUserStack, withUserStackAsync } from '../../messages/user-stack.js';
import type { Times } from '../../types/checks.js';
import { checkableLinesOf } from './block-lines.js';

/**
 * How long `Received.eventually` keeps trying.
 *
 * @example
 * await Received.eventually(() => mailer.received().send(Arg.any()), { timeout: 5_000 });
 */
export interface EventuallyOptions {
  /** Milliseconds of real time, under fake timers too. The default is 1,000. */
  readonly timeout?: number;
}

/**
 * Runs checks until they pass: at once whenever a substitute gets a call, and at short intervals. When the time is up,
 * it throws their last failure.
 *
 * @example
 * uploader.startInBackground(file);
 * await Received.eventually(() => storage.received().put(file));
 */
export function eventually(checks: () => unknown, options?: EventuallyOptions): Promise<void> {
  return withUserStackAsync(eventually, () => {
    if (typeof checks !== 'function') {
      throw wrongArgument('Received.eventually', 'a function that makes checks', checks, EVENTUALLY_EXAMPLE);
    }
    return checkEventually(checks, timeoutOf(options, 'Received.eventually', EVENTUALLY_EXAMPLE));
  });
}

/**
 * Checks that no two matching calls were in flight together. Answer them with `defers()`, `deferred()` or `.via()`.
 *
 * @example
 * Received.oneAtATime(() => worker.handle(Arg.any()));
 */
export function oneAtATime(block: () => unknown): void {
  withUserStack(oneAtATime, () => {
    checkOverlap(checkableLinesOf(block, 'Received.oneAtATime', 'every'), { atLeast: 0, atMost: 1 }, oneAtATime);
  });
}

/**
 * Checks the most matching calls that were in flight at once. Answer them with `defers()`, `deferred()` or `.via()`.
 *
 * @example
 * Received.inParallel({ atMost: 3 }, () => http.get(Arg.any()));
 */
export function inParallel(quantity: Times, block: () => unknown): void {
  withUserStack(inParallel, () => {
    const apiName = 'Received.inParallel';
    const example = `${apiName}({ atMost: 3 }, () => { http.get(Arg.any()); })`;
    // `received()` may go without a count, but here "at least one" would check no overlap.
    if (quantity === undefined) throw wrongArgument(apiName, 'a count or a range', quantity, example);
    const wanted = quantityOf(quantity, apiName, example);
    checkOverlap(checkableLinesOf(block, apiName, 'every'), wanted, inParallel);
  });
}
