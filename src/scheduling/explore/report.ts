import { DEFAULT_TIMEOUT } from '../../checks/arguments.js';
import { UsageError } from '../../messages/errors.js';
import { failedOrder, type Overtaking } from '../../messages/failures/explore.js';
import type { Task } from '../queue/task.js';
import { replayOf } from './replay.js';
import { chosenIn, errorOf, type Run } from './run.js';

/** What `explore` throws for a run that did not pass, first seen in run number `found`. */
export function reportOf(run: Run, found: number): unknown {
  const { ending, turns } = run;
  const error = errorOf(ending);
  // A misuse is the test's own fault, whatever the order.
  if (error instanceof UsageError) return error;
  return failedOrder({
    found,
    outcome: ending.kind === 'stuck' ? { queued: ending.queued, timeout: DEFAULT_TIMEOUT } : { error },
    overtakings: overtakingsIn(run),
    order: turns.map((turn) => chosenIn(turn).task),
    replay: replayOf(run),
  });
}

/** For each task that ran late, the last task that overtook it. After shrinking, that is what the failure needs. */
function overtakingsIn({ turns }: Run): Overtaking[] {
  const lastToPass = new Map<Task, Task>();
  for (const turn of turns) {
    for (const held of turn.candidates.slice(0, turn.choice)) lastToPass.set(held.task, chosenIn(turn).task);
  }
  return [...lastToPass].map(([held, passer]) => ({ held, passer }));
}
