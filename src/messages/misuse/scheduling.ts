import { usageError, type UsageError } from '../errors.js';
import { print } from '../print/value.js';

export function unknownPriority(apiName: string, given: unknown, known: readonly string[]): UsageError {
  return usageError(
    `${apiName} has no priority ${print(given, 80)}. From the lowest up, they are:`,
    `  ${known.join(', ')}`,
  );
}

export function invokeInactive(): UsageError {
  return usageError(
    "invoke(…) would never return, since 'inactive' work never runs. Queue it, and raise its priority later:",
    "  const operation = dispatcher.invokeAsync(work, 'inactive');",
    "  operation.priority = 'normal';",
  );
}

export function controlInsideTask(control: string): UsageError {
  return usageError(
    `${control}(…) was called inside a task of the queue that it drives. Call it from the test.`,
    'To let time pass inside a task, await scheduler.sleep(ms). To run what is due, call doEvents().',
  );
}

export function controlsAtOnce(control: string, running: string): UsageError {
  return usageError(
    `${control}(…) was called while ${running}(…) is still running the same queue. Await each control:`,
    `  await scheduler.${running}(…);`,
    `  await scheduler.${control}(…);`,
  );
}

export function asyncPredicate(): UsageError {
  return usageError(
    'The predicate of runUntil returned a promise, which would always count as true. Pass the promise itself:',
    '  await scheduler.runUntil(service.load());',
  );
}

export function twoClocks(): UsageError {
  return usageError(
    "A dispatcher that shares a scheduler's clock cannot start it at another time. Give now to the scheduler:",
    '  Substitute.forDispatcher({ scheduler: Substitute.forScheduler({ now }) })',
  );
}

export function runToEndNeedsNode(): UsageError {
  return usageError(
    'runToEnd needs Node 20.16, 22.3 or later, since only Node reports the work that a function starts.',
    'In a browser, Bun or Deno, wait for the outcome instead:',
    '  await Received.eventually(() => mailer.received().send(…));',
  );
}

/** What the code under test gets, as it would on the web. */
export function wrongTaskPriority(given: unknown, known: readonly string[]): TypeError {
  return new TypeError(`${print(given, 80)} is no task priority. They are ${known.join(', ')}.`);
}

/** What the code under test gets, as it would on the web. */
export function priorityIsChanging(): DOMException {
  return new DOMException('setPriority(…) cannot be called from a prioritychange listener.', 'NotAllowedError');
}
