import type { Call } from '../../core/call.js';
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
  const moment = mockClears.last?.() ?? 0;
  const [oldest] = matched;
  if (!oldest || oldest.order >= moment) return;
  const missed = matched.filter(
    ({ order, operation }) => order < moment && operation.owner.options.spies === undefined,
  );
  const [first] = missed;
  if (first && missed.length > spare)
    raiseDoubt(first.operation.owner, () => callBeforeClear(first), userLineAt(entry));
}
