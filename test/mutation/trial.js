import { performance } from 'node:perf_hooks';
import { clearInterval, setImmediate, setInterval } from 'node:timers';
import { vi } from 'vitest';
import { freshSuite } from './suite.js';

const MAX_IDLE_MS = 1_500;
const STRAY_EVENTS = ['uncaughtException', 'unhandledRejection'];
export const HUNG = new Error('The test waits for ever.');

/** How long each test took when it last ran. */
export const durations = new Map();
export const fileOf = (id) => id.split(' > ')[0];

/** Only time spent idle counts, so that a busy machine does not make a slow test look like one that hangs. */
async function unlessHung(test) {
  const start = performance.eventLoopUtilization();
  let watch;
  const hung = new Promise((_, reject) => {
    watch = setInterval(() => performance.eventLoopUtilization(start).idle > MAX_IDLE_MS && reject(HUNG), 250);
  });
  await Promise.race([test(), hung]).finally(() => clearInterval(watch));
}

/**
 * Runs tests on a new copy of the library, up to the first that fails. The instrumented code reads the active mutant
 * from `stryker`, and counts its hits there.
 */
export const trial = (ids, stryker, probesIn) => leavingNoGlobals(() => runTests(ids, stryker, probesIn));

async function runTests(ids, stryker, probesIn) {
  const strays = [];
  for (const event of STRAY_EVENTS) process.removeAllListeners(event).on(event, (error) => strays.push(error));
  globalThis.__stryker__ = stryker;
  const ran = [];
  try {
    const testsOf = freshSuite(probesIn);
    for (const id of ids) {
      ran.push(id);
      stryker.currentTestId = fileOf(id);
      const test = testsOf(fileOf(id)).get(id);
      const start = performance.now();
      stryker.currentTestId = id;
      await unlessHung(test);
      await new Promise(setImmediate);
      durations.set(id, performance.now() - start);
      if (strays.length > 0) throw strays[0];
    }
    return { ran, failed: false };
  } catch (error) {
    await new Promise(setImmediate); // What the failure leaves unhandled must not reach the next trial.
    return { ran, failed: true, error };
  }
}

/** Copies of the library share state through a global. */
export async function leavingNoGlobals(action) {
  const globals = new Set(Reflect.ownKeys(globalThis));
  try {
    return await action();
  } finally {
    vi.useRealTimers().restoreAllMocks().unstubAllGlobals();
    for (const key of Reflect.ownKeys(globalThis)) if (!globals.has(key)) Reflect.deleteProperty(globalThis, key);
  }
}
