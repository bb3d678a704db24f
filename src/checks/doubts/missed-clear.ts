import type { Call } from '../../core/call.js';
import { lifeCycle, possibleConcurrentTests } from '../../core/life-cycle.js';
import { ownClearingOf } from '../../core/own-clearing.js';
import { callBeforeClear } from '../../messages/misuse/spies.js';
import { userLineAt, type EntryPoint } from '../../messages/user-stack.js';
import { slot } from '../../shared-state.js';
import { raiseDoubt } from './raise.js';

/** `last` gives the value of the counter after the runner last cleared its mocks, or 0. */
export const mockClears = slot<{ last?: () => number }>('mockClears', () => ({}));

/**
 * Raises a doubt about a check that has passed, if it rests on calls from before the runner last cleared its mocks.
 * `spare` is how many of the matched calls it could do without.
 */
export function raiseDoubtAboutClear(matched: readonly Call[], spare: number, entry: EntryPoint): void {
  const last = mockClears.last?.() ?? 0;
  // A clearing by another of the concurrent tests was not meant for this one.
  const own = lifeCycle.mayOverlap ? possibleConcurrentTests().map((test) => ownClearingOf(test).clearedAt + 1) : [];
  const moment = Math.min(last, ...own);
  const [oldest] = matched;
  if (!oldest || oldest.order >= moment) return;
  const missed = matched.filter(
    ({ order, operation }) => order < moment && operation.owner.options.spies === undefined,
  );
  const [first] = missed;
  if (first && missed.length > spare)
    raiseDoubt(first.operation.owner, () => callBeforeClear(first), userLineAt(entry));
}
