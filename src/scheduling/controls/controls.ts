import { runCheck } from '../../checks/verdict.js';
import { requireDuration, timeoutOf } from '../../checks/waiting-options.js';
import { notIdle, stillWaiting } from '../../messages/failures/scheduling.js';
import { insideBlock } from '../../messages/misuse/checks.js';
import { controlInsideTask, controlsAtOnce } from '../../messages/misuse/scheduling.js';
import { withUserStack, withUserStackAsync, type EntryPoint } from '../../messages/user-stack.js';
import { shared } from '../../shared-state.js';
import type { Host } from '../queue/host.js';
import { Steps } from '../queue/steps.js';
import type { Controls } from './control-types.js';
import { Drive } from './drive.js';
import { goalOf } from './goal.js';
import { listerOf } from './pending.js';

/** The members for the test. Each is a closure, so it works when taken off its substitute. */
export function controlsOf(host: Host): Controls {
  const { queue } = host;
  const listPending = listerOf(queue);

  function doEvents(): void {
    withUserStack(doEvents, () => {
      if (shared.block) throw insideBlock('doEvents()');
      const steps = new Steps(host);
      while (steps.hasNext(queue.now)) steps.runNext();
    });
  }

  function runNext(): Promise<boolean> {
    return driving(host, 'runNext', runNext, async (drive) => {
      await drive.settle();
      return drive.step();
    });
  }

  function advanceBy(ms: unknown): Promise<void> {
    return driving(host, 'advanceBy', advanceBy, async (drive) => {
      const instant = queue.now + requireDuration(ms, 'advanceBy', 'await scheduler.advanceBy(100)');
      await drive.settle();
      while (await drive.step(instant));
      queue.moveTo(instant);
    });
  }

  function runUntilIdle(): Promise<void> {
    return driving(host, 'runUntilIdle', runUntilIdle, async (drive) => {
      await drive.settle();
      while (await drive.step());
    });
  }

  function runUntil(awaited: unknown, options?: unknown): Promise<unknown> {
    return driving(host, 'runUntil', runUntil, async (drive) => {
      const timeout = timeoutOf(options, 'runUntil', 'await scheduler.runUntil(loading, { timeout: 5_000 })');
      const goal = goalOf(awaited);
      await drive.settle();
      if (await drive.until(goal.isReached, timeout)) return goal.outcome();
      throw stillWaiting(awaited, timeout, drive.steps.latest, queue.tasks);
    });
  }

  function verifyIdle(): void {
    withUserStack(verifyIdle, () => {
      const tasks = runCheck(() => queue.tasks);
      if (tasks.length > 0) throw notIdle(host.state, queue.now, tasks);
    });
  }

  return {
    doEvents,
    runNext,
    advanceBy,
    runUntilIdle,
    runUntil: runUntil as Controls['runUntil'],
    verifyIdle,
    get pending() {
      return listPending();
    },
  };
}

function driving<Result>(
  host: Host,
  control: string,
  entry: EntryPoint,
  work: (drive: Drive) => Promise<Result>,
): Promise<Result> {
  return withUserStackAsync(entry, () => {
    const { queue } = host;
    if (shared.block) throw insideBlock(`${control}(…)`);
    if (queue.depth > 0) throw controlInsideTask(control);
    if (queue.drive?.control) throw controlsAtOnce(control, queue.drive.control);
    const drive = new Drive(host, control);
    return drive.during(() => work(drive));
  });
}
