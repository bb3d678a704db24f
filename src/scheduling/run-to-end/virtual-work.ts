import type { AsyncResource } from 'node:async_hooks';
import { printWork } from '../../messages/print/task.js';
import { slot } from '../../shared-state.js';
import { CLOCK_METHODS, installedClock, timerJustSet, type FakeClock } from '../../tools/fake-timers.js';

// Node knows nothing of a scheduler's tasks or a runner's fake timers. While a `runToEnd` is running, each is given an
// async resource, so that it is reported, and traced to the code that queued it, as a real timer is.

export const VIRTUAL_WORK = 'tsubstitute.virtualWork';

/** Work that runs only when the test moves a clock. */
export interface VirtualWork {
  isQueued(): boolean;
  describe(): string;
}

/** It exists while at least one `runToEnd` is running. */
interface VirtualWorkWatch {
  /** How many are running. */
  users: number;
  /** Reports work to Node's hooks. Run the work inside the result, so that what it starts is traced too. */
  report(work: VirtualWork): AsyncResource;
  /** Leaves the fake clock as it was found. */
  readonly restoreClock: () => void;
}

export const virtualWork = slot<{ watch?: VirtualWorkWatch | undefined }>('virtualWork', () => ({}));

/** Gives a function that stops it. */
export function watchVirtualWork(Resource: typeof AsyncResource): () => void {
  const report = (work: VirtualWork): AsyncResource => Object.assign(new Resource(VIRTUAL_WORK), { work });
  const watch = (virtualWork.watch ??= { users: 0, report, restoreClock: watchFakeClock(report) });
  watch.users++;
  return () => {
    if (--watch.users > 0) return;
    virtualWork.watch = undefined;
    watch.restoreClock();
  };
}

function watchFakeClock(report: VirtualWorkWatch['report']): () => void {
  const clock = installedClock();
  const restorers = CLOCK_METHODS.map((name) => {
    const method = clock?.[name];
    if (!method) return undefined;
    const watched = new Proxy(method, {
      apply(_, self, args: unknown[]) {
        const handle = method.apply(self, args);
        reportTimer(clock, name, handle, report);
        return handle;
      },
    });
    clock[name] = watched;
    return () => clock[name] === watched && (clock[name] = method);
  });
  return () => restorers.forEach((restore) => restore?.());
}

function reportTimer(clock: FakeClock, name: string, handle: unknown, report: VirtualWorkWatch['report']): void {
  const [timer, isOnClock] = timerJustSet(clock, name, handle);
  // Under `installTimers` it is a scheduler's task instead, and has been reported as one.
  if (!timer) return;

  const { func } = timer;
  const isUnrefed = (): boolean => (handle as { hasRef?(): boolean } | undefined)?.hasRef?.() === false;
  const resource = report({
    isQueued: () => installedClock() === clock && isOnClock() && !isUnrefed(),
    describe: () => `${name}(${printWork(func)})`,
  });
  timer.func = function (...args) {
    return resource.runInAsyncScope(func, this, ...args);
  };
}
