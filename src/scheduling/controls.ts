import { judging } from '../checks/verdict.js';
import { requireDuration, timeoutOf } from '../checks/waiting-options.js';
import { ambient } from '../core/ambient.js';
import { insideBlock } from '../messages/check-misuse.js';
import { enteringAsync } from '../messages/late-line.js';
import { notIdle, stillWaiting } from '../messages/scheduling-failures.js';
import { controlInsideTask, controlsAtOnce } from '../messages/scheduling-misuse.js';
import { entering, type Entry } from '../messages/user-line.js';
import type { Controls } from './control-types.js';
import { Drive } from './drive.js';
import { goalOf } from './goal.js';
import type { Host } from './host.js';
import { listerOf } from './pending.js';
import { Steps } from './steps.js';

/** The members for the test. Each is a closure, so it works when taken off its substitute. */
export function controlsOf(host: Host): Controls {
  const { queue } = host;
  const listPending = listerOf(queue);

  function doEvents(): void {
    entering(doEvents, () => {
      if (ambient.block) throw insideBlock('doEvents()');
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
    entering(verifyIdle, () => {
      const tasks = judging(() => queue.tasks);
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
  entry: Entry,
  work: (drive: Drive) => Promise<Result>,
): Promise<Result> {
  return enteringAsync(entry, () => {
    const { queue } = host;
    if (ambient.block) throw insideBlock(`${control}(…)`);
    if (queue.depth > 0) throw controlInsideTask(control);
    if (queue.drive?.control) throw controlsAtOnce(control, queue.drive.control);
    const drive = new Drive(host, control);
    return drive.during(() => work(drive));
  });
}
