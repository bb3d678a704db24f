import type { Call } from '../../core/call.js';
import { alreadySettled, endedEarly, stillWaiting, type Outcome } from '../../messages/failures/awaiting.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { runCheck } from '../verdict.js';
import { afterContinuations } from './real-time.js';
import { isThenable } from './thenable.js';
import type { TimedPromise } from './timed-promise.js';

/** How many promise continuations the work may take to end, once it can. */
const MAX_TURNS = 100_000;

/** Holds when `work` waits while the promise is pending, and ends once it is resolved. `call` is the call that it answered. */
export async function checkAwaited(
  timed: TimedPromise,
  call: Call | undefined,
  work: unknown,
  value: unknown,
): Promise<unknown> {
  if (!isThenable(work)) {
    throw wrongArgument(
      'verifyAwaitedBy',
      'the promise of work that has started',
      work,
      'await saved.verifyAwaitedBy(service.run())',
    );
  }
  let outcome: Outcome | undefined;
  runCheck(() => requirePending(timed));
  work.then(
    (result) => (outcome = { result }),
    (error: unknown) => (outcome = { error }),
  );

  await afterContinuations();
  requirePending(timed);
  if (outcome) throw endedEarly(call, outcome);

  timed.settle('resolved', value);
  // No timer or I/O gets a turn here. Work that ignores the promise could otherwise end by chance, and pass.
  for (let turn = 0; turn < MAX_TURNS; turn++) {
    await Promise.resolve();
    if (outcome) return resultOf(outcome);
  }
  throw stillWaiting(call);
}

function requirePending({ status }: TimedPromise): void {
  if (status !== 'pending') throw alreadySettled(status);
}

function resultOf(outcome: Outcome): unknown {
  if ('error' in outcome) throw outcome.error;
  return outcome.result;
}
