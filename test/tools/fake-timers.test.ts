// If one of these fails, the tool has changed something that src/tools/fake-timers.ts relies on.
import FakeTimers from '@sinonjs/fake-timers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { installedClock, isFakeDateClass, timerJustSet, unfaked, type FakeClock } from '../../src/tools/fake-timers.js';

const toFake = ['setTimeout', 'clearTimeout', 'nextTick', 'Date'] as const;

function installDirectly(): () => void {
  const clock = FakeTimers.install({ toFake: [...toFake] });
  return () => clock.uninstall();
}

function installThroughVitest(): () => void {
  vi.useFakeTimers({ toFake: toFake.filter((name) => name !== 'nextTick') });
  return () => vi.useRealTimers();
}

/** The fakes are taken off at once, since the runner needs the real ones. */
function underFakes<Result>(install: () => () => void, look: (clock: FakeClock) => Result): Result {
  const uninstall = install();
  try {
    return look(installedClock() as FakeClock);
  } finally {
    uninstall();
  }
}

const work = () => {};

describe.each([
  ['@sinonjs/fake-timers', installDirectly],
  ["Vitest's copy of it", installThroughVitest],
])('%s', (_, install) => {
  test('keeps the real timer on the clock of the fake', () => {
    const [fake, real] = underFakes(install, () => [setTimeout, unfaked('setTimeout')]);
    expect([fake === setTimeout, real === setTimeout]).toEqual([false, true]);
  });

  test('keeps a timer and its function on the clock until it is cleared', () => {
    const seen = underFakes(install, (clock) => {
      const handle = setTimeout(work, 10);
      const [timer, isQueued] = timerJustSet(clock, 'setTimeout', handle);
      return [timer?.func, isQueued(), clearTimeout(handle), isQueued()];
    });
    expect(seen).toEqual([work, true, undefined, false]);
  });

  test('marks its Date', () => {
    expect(underFakes(install, () => isFakeDateClass(Date, Date.name))).toBe(true);
    expect(isFakeDateClass(Date, Date.name)).toBe(false);
  });
});

test('a fake nextTick keeps its function on the clock', () => {
  const [job] = underFakes(installDirectly, (clock) => timerJustSet(clock, 'nextTick', process.nextTick(work)));
  expect(job?.func).toBe(work);
});

test("the Date of Vitest's setSystemTime has the name that we know", () => {
  onTestFinished(() => void vi.useRealTimers());
  vi.setSystemTime(0);
  expect(isFakeDateClass(Date, Date.name)).toBe(true);
});
