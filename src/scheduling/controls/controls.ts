import { requireDuration, timeoutOf } from '../../checks/arguments.js';
import { refuseInBlock, runCheck } from '../../checks/verdict.js';
import { notIdle, stillWaiting } from '../../messages/failures/scheduling.js';
import { controlInsideTask, controlsAtOnce } from '../../messages/misuse/scheduling.js';
import { withUserStack, withUserStackAsync, type EntryPoint } from '../../messages/user-stack.js';
import type { Host } from '../queue/host.js';
import { TaskCounter } from '../queue/task-counter.js';
import { ControlRun } from './control-run.js';
import type { Controls } from './control-types.js';
import { pendingListerOf } from './pending.js';
import { stopConditionOf } from './stop-condition.js';

/** The methods by which a test runs the queue. They use no `this`, so `const { advanceBy } = scheduler` works. */
export function controlsOf(host: Host): Controls {
  const { queue } = host;
  const listPending = pendingListerOf(queue);

  function doEvents(): void {
    withUserStack(doEvents, () => {
      refuseInBlock('doEvents()');
      const taskCounter = new TaskCounter(host);
      while (taskCounter.hasNext(queue.now)) taskCounter.runNext();
    });
  }

  function runNext(): Promise<boolean> {
    return asyncControl(host, 'runNext', runNext, async (controlRun) => {
      await controlRun.settle();
      return controlRun.runTask();
    });
  }

  function advanceBy(ms: unknown): Promise<void> {
    return asyncControl(host, 'advanceBy', advanceBy, async (controlRun) => {
      const instant = queue.now + requireDuration(ms, 'advanceBy', 'await scheduler.advanceBy(100)');
      await controlRun.settle();
      while (await controlRun.runTask(instant));
      queue.moveTo(instant);
    });
  }

  function runUntilIdle(): Promise<void> {
    return asyncControl(host, 'runUntilIdle', runUntilIdle, async (controlRun) => {
      await controlRun.settle();
      while (await controlRun.runTask());
    });
  }

  function runUntil(awaited: unknown, options?: unknown): Promise<unknown> {
    return asyncControl(host, 'runUntil', runUntil, async (controlRun) => {
      const timeout = timeoutOf(options, 'runUntil', 'await scheduler.runUntil(loading, { timeout: 5_000 })');
      const condition = stopConditionOf(awaited);
      await controlRun.settle();
      if (await controlRun.until(condition.isMet, timeout)) return condition.outcome();
      throw stillWaiting(awaited, timeout, controlRun.taskCounter.latest, queue.tasks);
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

/** Runs `work` as the async control of this name, unless a control cannot be started now. */
function asyncControl<Result>(
  host: Host,
  control: string,
  entry: EntryPoint,
  work: (controlRun: ControlRun) => Promise<Result>,
): Promise<Result> {
  return withUserStackAsync(entry, () => {
    const { queue } = host;
    refuseInBlock(`${control}(…)`);
    if (queue.depth > 0) throw controlInsideTask(control);
    if (queue.controlRun?.control) throw controlsAtOnce(control, queue.controlRun.control);
    const controlRun = new ControlRun(host, control);
    return controlRun.during(() => work(controlRun));
  });
}
