import { usageError, type UsageError } from '../errors.js';

export const EVENTUALLY_EXAMPLE =
  'await Received.eventually(() => mailer.received().send(Arg.any()), { timeout: 500 })';

export function conditionInsteadOfCheck(): UsageError {
  return usageError(
    'The function given to Received.eventually returns a boolean, but only a throw makes it try again. Assert instead:',
    '  await Received.eventually(() => expect(list).toHaveLength(3))',
  );
}

export function callInsteadOfCheck(): UsageError {
  return usageError(
    'The function given to Received.eventually uses a substitute, but does not check it. Add received():',
    '  await Received.eventually(() => mailer.received().send(Arg.any()))',
  );
}

export function asyncChecks(): UsageError {
  return usageError(
    'The function given to Received.eventually is async. It only checks, so it awaits nothing. Await outside it:',
    '  await Received.eventually(() => mailer.received().send(Arg.any()))',
  );
}
