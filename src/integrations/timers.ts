import { createRequire } from 'node:module';
import type * as FakeTimers from '@sinonjs/fake-timers';
import { inside } from '../matching/brand.js';
import { alreadyFaked, noFakeTimers, timersNeedScheduler } from '../messages/misuse/timers.js';
import { withUserStack } from '../messages/user-stack.js';
import type { Controls } from '../scheduling/controls/control-types.js';
import type { Host } from '../scheduling/queue/host.js';
import { takeOverTimers } from '../scheduling/timers/global-timers.js';
import type { SubstituteState } from '../substitute/model/state.js';

/** `Disposable`, without naming it, since a project with neither Node's types nor `lib: esnext` does not have it. */
type DisposableIfDeclared = Record<
  SymbolConstructor extends { dispose: infer Key extends symbol } ? Key : never,
  () => void
>;

/**
 * The global timers, while they are on a scheduler's clock.
 *
 * @example
 * const timers = installTimers(scheduler);
 * onTestFinished(timers.uninstall);
 */
export interface InstalledTimers extends DisposableIfDeclared {
  /** Brings the real ones back, and drops the timers that are still queued. */
  uninstall(this: void): void;
}

/** `nextTick` and `queueMicrotask` stay real. Like promise callbacks, they finish by themselves between tasks. */
const GLOBALS = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'setImmediate',
  'clearImmediate',
  'requestAnimationFrame',
  'cancelAnimationFrame',
  'Date',
  'performance',
  'hrtime',
  'Temporal',
] as const;

/**
 * Puts the global timers, and what tells the time, such as `Date`, on the clock of a scheduler or dispatcher. Each
 * timer is then one of its tasks. A scheduler also becomes the global `scheduler`, if there is none.
 *
 * @example
 * const scheduler = Substitute.forScheduler();
 * using timers = installTimers(scheduler);
 * setTimeout(save, 500);
 * await scheduler.advanceBy(500);
 */
export function installTimers(scheduler: Controls): InstalledTimers {
  return withUserStack(installTimers, () => {
    const host = (inside(scheduler, 'substitute') as SubstituteState | undefined)?.host as Host | undefined;
    if (!host) throw timersNeedScheduler();
    const fakeTimers = loadFakeTimers().withGlobal(globalThis);
    // It lists what this platform has and this version of it can fake, each with its present value.
    const present = fakeTimers.timers as Partial<Record<string, object>>;
    const toFake = GLOBALS.filter((name) => present[name] !== undefined) as FakeTimers.FakeMethod[];
    if (toFake.some((name) => 'clock' in (present[name] as object))) throw alreadyFaked();

    const { now, teardowns } = host.queue;
    const clock = fakeTimers.install({ now, toFake, shouldClearNativeTimers: true });
    const giveBack = takeOverTimers(clock, host);
    const uninstall = (): void => {
      if (!teardowns.delete(uninstall)) return;
      giveBack();
      clock.uninstall();
    };
    teardowns.add(uninstall);
    return { uninstall, [Symbol.dispose]: uninstall };
  });
}

/** Loaded on use, so that its absence can be explained. */
function loadFakeTimers(): typeof FakeTimers {
  const load = createRequire(import.meta.url);
  try {
    load.resolve('@sinonjs/fake-timers');
  } catch {
    throw noFakeTimers();
  }
  return load('@sinonjs/fake-timers') as typeof FakeTimers;
}
