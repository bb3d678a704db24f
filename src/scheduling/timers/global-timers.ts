import { counter } from '../../core/counter.js';
import { timerNeedsFunction } from '../../messages/misuse/timers.js';
import type { Host } from '../queue/host.js';
import { Timer, type TimerName } from './timer.js';
import { replaceWebGlobals } from './web-globals.js';

const PROMISIFIED = Symbol.for('nodejs.util.promisify.custom');
/** Milliseconds between animation frames. */
const FRAME = 16;
const LONGEST_DELAY = 2 ** 31 - 1;

/** Far above the ids of real timers, which may be cleared while ours are installed. */
const FIRST_ID = 2e12;

type Clear = (handle: never) => void;

/** The clock of @sinonjs/fake-timers. The globals that it installs look its members up at each call. */
interface FakeClock {
  setTimeout(work: () => void): unknown;
  clearTimeout: Clear;
  clearInterval: Clear;
  clearImmediate?: Clear;
  cancelAnimationFrame?: Clear;
}

/**
 * Makes an installed clock tell the host's time, and keep its timers on the host's queue: in a queue of their own they
 * could not be ordered among the tasks of one instant. Gives a function that undoes it.
 */
export function takeOverTimers(clock: FakeClock, host: Host): () => void {
  const queued = new Map<number, Timer>();
  const givesObjects = typeof clock.setTimeout(() => {}) === 'object';
  const members = Object.getOwnPropertyDescriptors(clock);

  function start(name: TimerName, work: unknown, delay: number, args: () => unknown[]): Timer | number {
    if (typeof work !== 'function') throw timerNeedsFunction(name);
    // An id is never used again, since code may clear a handle that it has kept from an earlier test.
    const id = FIRST_ID + ++counter.value;
    const timer = new Timer({ id, name, work: work as () => unknown, delay, args, host, queued }).refresh();
    return givesObjects && name !== 'requestAnimationFrame' ? timer : Number(timer);
  }

  const clearing = (clearReal: Clear | undefined) => (handle: never) => {
    if (Number(handle) >= FIRST_ID) queued.get(Number(handle))?.close();
    else clearReal?.(handle);
  };

  Object.defineProperty(clock, 'now', { get: () => Math.floor(host.queue.now), configurable: true });
  Object.assign(clock, {
    setTimeout: (work: unknown, ms: unknown, ...args: unknown[]) => start('setTimeout', work, delayOf(ms), () => args),
    setInterval: (work: unknown, ms: unknown, ...args: unknown[]) =>
      start('setInterval', work, Math.max(delayOf(ms), 1), () => args),
    setImmediate: (work: unknown, ...args: unknown[]) => start('setImmediate', work, 0, () => args),
    requestAnimationFrame: (work: unknown) =>
      start('requestAnimationFrame', work, FRAME - (performance.now() % FRAME), () => [performance.now()]),
    clearTimeout: clearing(clock.clearTimeout),
    clearInterval: clearing(clock.clearInterval),
    clearImmediate: clearing(clock.clearImmediate),
    cancelAnimationFrame: clearing(clock.cancelAnimationFrame),
  });
  promisify(globalThis.setTimeout, (resolve, ms, value) => start('setTimeout', resolve, delayOf(ms), () => [value]));
  promisify(globalThis.setImmediate, (resolve, value) => start('setImmediate', resolve, 0, () => [value]));
  const restoreGlobals = replaceWebGlobals(host, (work, ms) => start('AbortSignal.timeout', work, ms, () => []));
  return () => {
    restoreGlobals();
    for (const timer of queued.values()) timer.close();
    // fake-timers keeps what it needs for `uninstall` on the clock's original methods, so those are put back.
    Object.defineProperties(clock, members);
  };
}

/** Reads a delay as the real timers do: in whole milliseconds, with 1 for one that is too long and 0 for nonsense. */
function delayOf(ms: unknown): number {
  const delay = Math.trunc(Number(ms));
  return delay > LONGEST_DELAY ? 1 : delay > 0 ? delay : 0;
}

/** `util.promisify(setTimeout)` gives a ready-made function, which would use fake-timers' own queue. */
function promisify(global: object | undefined, start: (resolve: unknown, ...args: unknown[]) => unknown): void {
  if (!global || !(PROMISIFIED in global)) return;
  global[PROMISIFIED] = (...args: unknown[]) => new Promise((resolve) => void start(resolve, ...args));
}
