import type { Call } from '../../core/call.js';
import { checkError, usageError, type CheckError, type UsageError } from '../errors.js';
import { printReceived } from '../print/call-lists.js';
import { print } from '../print/value.js';

/** How a promise settled. */
export type Outcome = { readonly result: unknown } | { readonly error: unknown };

export function endedEarly(call: Call | undefined, outcome: Outcome): CheckError {
  if ('error' in outcome) {
    const error = checkError(
      ...expectedAwaiting(call),
      'but it failed while that was still pending, with',
      `  ${print(outcome.error)}`,
    );
    return Object.assign(error, { cause: outcome.error });
  }
  return checkError(
    ...expectedAwaiting(call),
    'but it ended while that was still pending.',
    '',
    'Look for a missing await or return. A .then(…) that nobody waits for is not awaiting.',
  );
}

export function stillWaiting(call: Call | undefined): CheckError {
  return checkError(
    ...expectedAwaiting(call),
    'and then to end, but it still waits now that this is resolved.',
    '',
    'It waits for something else, such as a timer, I/O or another pending promise. Substitute that too, with resolves(…).',
  );
}

export function alreadySettled(status: string): UsageError {
  return usageError(
    `The deferred promise is already ${status}, so verifyAwaitedBy cannot tell whether the work waits for it.`,
    'Leave it pending, and let the check resolve it:',
    '  await saved.verifyAwaitedBy(service.run(), value)',
  );
}

function expectedAwaiting(call: Call | undefined): string[] {
  return ['Expected the work to await', `  ${call ? printReceived(call) : 'the deferred promise'}`];
}
