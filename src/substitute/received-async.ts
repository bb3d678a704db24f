import { checkAccess } from '../checks/access.js';
import { checkEventually } from '../checks/eventually.js';
import { checkOverlap } from '../checks/overlap.js';
import { quantityOf, type Times } from '../checks/quantity.js';
import { timeoutOf } from '../checks/waiting-options.js';
import { wrongArgument } from '../messages/argument-misuse.js';
import { EVENTUALLY_EXAMPLE } from '../messages/eventually-misuse.js';
import { enteringAsync } from '../messages/late-line.js';
import { entering } from '../messages/user-line.js';
import { checkableLinesOf } from './block-lines.js';
import { stateOf } from './state.js';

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
  return enteringAsync(eventually, () => {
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
  entering(oneAtATime, () => {
    checkOverlap(checkableLinesOf(block, 'Received.oneAtATime', 'every'), { atLeast: 0, atMost: 1 });
  });
}

/**
 * Checks the most matching calls that were in flight at once. Answer them with `defers()`, `deferred()` or `.via()`.
 *
 * @example
 * Received.inParallel({ atMost: 3 }, () => http.get(Arg.any()));
 */
export function inParallel(quantity: Times, block: () => unknown): void {
  entering(inParallel, () => {
    const taker = 'Received.inParallel';
    const example = `${taker}({ atMost: 3 }, () => { http.get(Arg.any()); })`;
    // `received()` may go without a count, but here "at least one" would check no overlap.
    if (quantity === undefined) throw wrongArgument(taker, 'a count or a range', quantity, example);
    const wanted = quantityOf(quantity, taker, example);
    checkOverlap(checkableLinesOf(block, taker, 'every'), wanted);
  });
}

/**
 * Checks that each line was received, and that every matching call came while this dispatcher had access.
 *
 * @example
 * Received.on(ui, () => list.add(Arg.any()));
 */
export function on(dispatcher: object, block: () => unknown): void {
  entering(on, () => {
    const state = stateOf(dispatcher);
    if (!state?.host?.isDispatcher) {
      const example = 'Received.on(ui, () => { list.add(Arg.any()); })';
      throw wrongArgument('Received.on', 'what Substitute.forDispatcher() gives', dispatcher, example);
    }
    checkAccess(checkableLinesOf(block, 'Received.on', 'every'), state);
  });
}
