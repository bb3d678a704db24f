import type { SubstituteInfo } from '../../core/operation.js';
import { checkError, type CheckError } from '../errors.js';
import { printSubstitute } from '../print/call.js';
import { listed, printInstant, printQueued, printTask, printWork, type ShownTask } from '../print/task.js';
import { counted, grouped, indent, section } from '../print/text.js';
import { print } from '../print/value.js';

type Tasks = readonly ShownTask[];

export function notIdle(host: SubstituteInfo, now: number, queued: Tasks): CheckError {
  return checkError(
    `Expected ${printSubstitute(host)} to be idle, but at ${printInstant(now)} it has ${counted(queued.length, 'task')} queued:`,
    ...indent(printQueued(queued)),
  );
}

export function stepLimitReached(host: SubstituteInfo, limit: number, latest: Tasks, queued: Tasks): CheckError {
  const counts = new Map<string, number>();
  for (const text of latest.map(printTask)) counts.set(text, (counts.get(text) ?? 0) + 1);
  const repeated = [...counts].filter(([, count]) => count > 1).sort(([, one], [, other]) => other - one);
  return checkError(
    `${printSubstitute(host)} ran ${counted(limit, 'task')} in one call, which is its step limit, and there is more to run.`,
    ...section(
      `The work that keeps coming back, among the last ${counted(latest.length, 'task')}:`,
      listed(repeated, ([text, count]) => `${text}, ${count} times`),
    ),
    ...section('Still queued:', printQueued(queued)),
    '',
    'If it is meant to go on, stop at a time or a condition, with advanceBy(ms) or runUntil(…).',
    'If there really is that much work, raise the option stepLimit.',
  );
}

export function pumpedTooDeep(host: SubstituteInfo, limit: number, queued: Tasks): CheckError {
  return checkError(
    `${printSubstitute(host)} is running ${grouped(limit)} tasks, each inside the one before it, which is the limit.`,
    'A task that calls doEvents(), or invoke(…) with a priority, runs the next tasks inside itself.',
    ...section('Still queued:', printQueued(queued)),
  );
}

export function stillWaiting(awaited: unknown, timeout: number, latest: Tasks, queued: Tasks): CheckError {
  const what = typeof awaited === 'function' ? `${printWork(awaited)} is still false` : 'the promise is still pending';
  return checkError(`runUntil gave up: ${what}.`, ...stuck(timeout, latest, queued));
}

/** Where things stand when nothing is left to run. */
export function stuck(timeout: number, latest: Tasks, queued: Tasks): string[] {
  return [
    `Nothing is left to run, and ${printInstant(timeout)} of real time brought nothing new.`,
    ...section('The last tasks that ran:', latest.slice(-5).map(printTask)),
    ...section('Queued, but never to run:', printQueued(queued)),
    '',
    'Look for a promise that nobody settles, a global timer, or work on another scheduler or dispatcher.',
  ];
}

export function noAccess(dispatcher: SubstituteInfo): CheckError {
  const name = printSubstitute(dispatcher);
  return checkError(
    `${name}.verifyAccess() was called outside the work that ${name} runs. Access also ends at the first await.`,
    `Dispatch that code: ${name}.invoke(() => …)`,
  );
}

/** What the code under test gets, so it is of neither of our families. */
export function aborted(task: ShownTask, by: 'abort' | 'shutdown'): Error {
  const why = by === 'shutdown' ? `: ${printSubstitute(task.host.state)} has shut down` : '';
  return Object.assign(new Error(`${printTask(task)} was aborted${why}.`), { name: 'AbortError' });
}

export function severalFailures(errors: readonly unknown[]): AggregateError {
  const lines = indent(listed(errors, (error) => print(error)));
  return new AggregateError(errors, [`${counted(errors.length, 'error')} came at once:`, ...lines].join('\n'));
}
