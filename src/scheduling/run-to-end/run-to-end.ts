import { requireFunction, timeoutOf } from '../../checks/arguments.js';
import { refuseInBlock } from '../../checks/verdict.js';
import { afterContinuations, pauseBriefly, realNow } from '../../checks/waiting/real-time.js';
import { workStillOpen } from '../../messages/failures/open-work.js';
import { withUserStackAsync } from '../../messages/user-stack.js';
import { whenSettled } from '../controls/stop-condition.js';
import { collectGarbage } from './garbage.js';
import { StartedWork } from './started-work.js';

/** Milliseconds before the first garbage collection, and between later ones. Each takes tens of milliseconds. */
const COLLECTION_DELAY = { first: 20, later: 200 };

/**
 * Runs `start`, waits for all the work that it set going, and gives its result. That is promises, timers, file and
 * socket work, and what those start. After `timeout` milliseconds (default 1,000), it fails and names what is still
 * open. It needs Node.
 *
 * @example
 * await runToEnd(() => service.start());
 * mailer.received(1).send(Arg.any());
 */
export function runToEnd<Result>(
  start: () => Result,
  options?: { readonly timeout?: number },
): Promise<Awaited<Result>> {
  return withUserStackAsync(runToEnd, async (): Promise<Awaited<Result>> => {
    const example = 'await runToEnd(() => service.start(), { timeout: 5_000 })';
    refuseInBlock('runToEnd(…)');
    requireFunction(start, 'runToEnd', example);
    const timeout = timeoutOf(options, 'runToEnd', example);

    const work = new StartedWork();
    try {
      const result = whenSettled(work.run(start));
      const hasEnded = await waitForEnd(work, result.isMet, timeout);
      // The function's own error comes first: it may be why the work never ended.
      const value = result.outcome() as Awaited<Result>;
      if (!hasEnded) throw workStillOpen(timeout, work.describeOpen(), result.isMet());
      return value;
    } finally {
      work.stopWatching();
    }
  });
}

/** Gives `false` if the time ran out. */
async function waitForEnd(work: StartedWork, hasResult: () => boolean, timeout: number): Promise<boolean> {
  const deadline = realNow() + timeout;
  let collectAt = realNow() + COLLECTION_DELAY.first;
  for (;;) {
    await afterContinuations();
    const isLate = realNow() >= deadline;
    if (hasResult() && (isLate || realNow() >= collectAt) && work.mayBeAbandoned()) {
      work.releaseStacks();
      await collectGarbage();
      await afterContinuations();
      collectAt = realNow() + COLLECTION_DELAY.later;
    }
    if (hasResult() && work.hasEnded()) return true;
    if (isLate) return false;
    await pauseBriefly();
  }
}
