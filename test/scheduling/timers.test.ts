import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { explore, Substitute, UsageError, type SchedulerSubstitute } from 'tsubstitute';
import { installTimers } from 'tsubstitute/timers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const real = { setTimeout, setInterval, setImmediate, Date, performance };

function setUp(options = {}) {
  const scheduler = Substitute.forScheduler(options);
  const timers = installTimers(scheduler);
  onTestFinished(timers.uninstall);
  const log: string[] = [];
  const note = (name: string) => () => void log.push(`${name}@${Date.now()}`);
  return { scheduler, timers, log, note };
}

test('timers and tasks interleave by due time, then by age', async () => {
  const { scheduler, log, note } = setUp();
  setTimeout(note('timer'), 30);
  scheduler.schedule(note('task'), 20);
  setTimeout(note('timer'), 20);
  scheduler.schedule(note('last task'), 20);
  setTimeout(note('timer'), 10);
  setImmediate(note('immediate'));
  await scheduler.runUntilIdle();
  expect(log).toEqual(['immediate@0', 'timer@10', 'task@20', 'timer@20', 'last task@20', 'timer@30']);
});

test("Date and performance.now tell the scheduler's time", async () => {
  const { scheduler } = setUp({ now: Date.UTC(2030, 0, 1) });
  await scheduler.advanceBy(1_500.5);
  expect([new Date().toISOString(), performance.now()]).toEqual(['2030-01-01T00:00:01.500Z', 1_500]);
});

test('an interval repeats with its arguments until it is cleared, from inside too', async () => {
  const { scheduler, log, note } = setUp();
  const interval = setInterval((name) => void [note(name)(), log.length === 3 && clearInterval(interval)], 10, 'tick');
  await scheduler.runUntilIdle();
  expect(log).toEqual(['tick@10', 'tick@20', 'tick@30']);
});

test("a timer has the members of Node's, and can be cleared by its number", async () => {
  const { scheduler, log, note } = setUp();
  const refreshed = setTimeout(note('refreshed'), 10).unref();
  clearTimeout(Number(setTimeout(note('by number'), 10)));
  setTimeout(note('closed'), 10).close().refresh();
  clearImmediate(setImmediate(note('immediate')));
  clearTimeout(undefined);
  await scheduler.advanceBy(5);
  refreshed.refresh();
  await scheduler.runUntilIdle();
  refreshed.refresh();
  await scheduler.runUntilIdle();
  expect([log, refreshed.hasRef()]).toEqual([['refreshed@15', 'refreshed@25'], false]);
});

test('a delay is read as the real timers read it', () => {
  const { scheduler, note } = setUp();
  for (const delay of [undefined, NaN, -5, 2 ** 31, 2.9, '7']) setTimeout(note('a'), delay as number);
  expect(scheduler.pending.map(({ dueAt }) => dueAt)).toEqual([0, 0, 0, 1, 2, 7]);
  expect(() => setTimeout('code' as never)).toThrow(TypeError);
});

test('the promise forms are on the clock too', async () => {
  const { scheduler } = setUp();
  const promises = createRequire(import.meta.url)('node:timers/promises');
  expect(await scheduler.runUntil(promises.setTimeout(5_000, 'a'))).toBe('a');
  expect(await scheduler.runUntil(promisify(setTimeout)(5_000, 'b'))).toBe('b');
  expect(await scheduler.runUntil(promisify(setImmediate)('c'))).toBe('c');
  expect(scheduler.now()).toBe(10_000);
});

test('animation frames come every 16 ms, where the platform has them', async () => {
  vi.stubGlobal('requestAnimationFrame', () => 0).stubGlobal('cancelAnimationFrame', () => {});
  onTestFinished(() => void vi.unstubAllGlobals());
  const { scheduler } = setUp();
  const times: number[] = [];
  await scheduler.advanceBy(20);
  requestAnimationFrame((time) => times.push(time));
  cancelAnimationFrame(requestAnimationFrame(() => times.push(-1)));
  await scheduler.runUntilIdle();
  expect(times).toEqual([32]);
});

test('timers are listed, throw from the control and meet the step limit, as any task', async () => {
  const { scheduler } = setUp({ stepLimit: 10 });
  const heartbeat = () => {};
  setInterval(heartbeat, 100);
  setTimeout(() => expect.fail('broken'), 150);
  expect(() => scheduler.verifyIdle()).toThrow('setInterval(heartbeat), due at 100 ms');
  await expect(scheduler.runUntilIdle()).rejects.toThrow('broken');
  await expect(scheduler.runUntilIdle()).rejects.toThrow('setInterval(heartbeat), 10 times');
});

describe('a poll with no delay lets a later timer come', () => {
  type Pause = (then: () => void, scheduler: SchedulerSubstitute) => unknown;
  const PAUSES: Record<string, Pause> = {
    'setTimeout(poll, 0)': (then) => setTimeout(then, 0),
    'setImmediate(poll)': (then) => setImmediate(then),
    'an awaited timer': (then) => promisify(setTimeout)(0).then(then),
    'a timer and a task in turn': (then, scheduler) => setTimeout(() => scheduler.postTask(then)),
  };

  function startPolling(pause: Pause, options = {}) {
    const { scheduler, log, note } = setUp(options);
    let isReady = false;
    setTimeout(() => (isReady = true), 20);
    const poll = () => void (isReady ? note('ready')() : pause(poll, scheduler));
    poll();
    return { scheduler, log };
  }

  test.each(Object.entries(PAUSES))('%s', async (_, pause) => {
    const { scheduler, log } = startPolling(pause);
    await scheduler.runUntilIdle();
    expect(log).toEqual(['ready@20']);
  });

  test('under a low step limit, and advanced in parts', async () => {
    const { scheduler, log } = startPolling((then) => setTimeout(then), { stepLimit: 50 });
    await scheduler.advanceBy(19);
    expect(log).toEqual([]);
    await scheduler.advanceBy(1);
    expect(log).toEqual(['ready@20']);
  });

  test('but a short row of timers takes no time, however many such rows there are', async () => {
    const { scheduler, log, note } = setUp();
    for (let row = 0; row < 200; row++) setTimeout(() => setTimeout(() => setImmediate(note('end'))));
    await scheduler.advanceBy(0);
    expect(log).toEqual(Array(200).fill('end@0'));
  });

  test('and a poll that waits for nothing still meets the step limit', async () => {
    const { scheduler } = setUp({ stepLimit: 300 });
    const poll = () => setTimeout(poll, 0);
    poll();
    await expect(scheduler.runUntilIdle()).rejects.toThrow('setTimeout(poll), 100 times');
  });
});

test('AbortSignal.timeout is a timer on the clock', async () => {
  const { scheduler } = setUp();
  const signal = AbortSignal.timeout(60_000);
  expect(scheduler.pending).toMatchObject([{ description: 'AbortSignal.timeout(60000)' }]);
  await scheduler.advanceBy(59_999);
  expect(signal.aborted).toBe(false);
  await scheduler.advanceBy(1);
  expect([signal.reason instanceof DOMException, signal.reason.name]).toEqual([true, 'TimeoutError']);
  expect(() => AbortSignal.timeout(-1)).toThrow(RangeError);
});

test("process.hrtime tells the scheduler's time", async () => {
  const { scheduler } = setUp({ now: Date.UTC(2030, 0, 1) });
  const [start, startInNanoseconds] = [process.hrtime(), process.hrtime.bigint()];
  await scheduler.advanceBy(2_500);
  expect([process.hrtime(start), process.hrtime.bigint() - startInNanoseconds]).toEqual([[2, 5e8], 2_500_000_000n]);
});

test("Intl takes the scheduler's time for now, in a formatter that was made earlier too", () => {
  const years = () => new Intl.DateTimeFormat('en', { year: 'numeric', timeZone: 'UTC' });
  const earlier = years();
  const { timers } = setUp({ now: Date.UTC(1999, 5) });
  expect([earlier.format(), years().formatToParts()[0]?.value, earlier.format(0)]).toEqual(['1999', '1999', '1970']);
  timers.uninstall();
  expect(earlier.format()).toBe(String(new Date().getUTCFullYear()));
});

test('uninstalling brings the real hrtime and AbortSignal.timeout back', () => {
  const before = [process.hrtime, AbortSignal.timeout];
  setUp().timers.uninstall();
  expect([process.hrtime, AbortSignal.timeout]).toEqual(before);
});

test("a scheduler becomes the web's, until it is uninstalled", async () => {
  const { scheduler: ours, timers, log, note } = setUp();
  const controller = new TaskController({ priority: 'background' });
  void scheduler.postTask(note('last'), { signal: controller.signal });
  void scheduler.postTask(note('first'));
  await ours.runUntilIdle();
  expect([log, controller.signal instanceof TaskSignal]).toEqual([['first@0', 'last@0'], true]);
  timers.uninstall();
  expect(['scheduler', 'TaskController', 'TaskSignal'].filter((name) => name in globalThis)).toEqual([]);
});

test("a global scheduler of the test's own is left alone", () => {
  vi.stubGlobal('scheduler', 'its own');
  onTestFinished(() => void vi.unstubAllGlobals());
  setUp();
  expect(scheduler).toBe('its own');
});

test('in immediate mode, a timer still does not fire inside its call', () => {
  const { scheduler, log, note } = setUp({ mode: 'immediate' });
  setTimeout(note('a'));
  expect(log).toEqual([]);
  scheduler.doEvents();
  expect(log).toEqual(['a@0']);
});

test('a real timer from before can still be cleared', () => {
  const earlier = setTimeout(() => {}, 60_000);
  setUp();
  clearTimeout(earlier);
  expect(earlier).toHaveProperty('_destroyed', true);
});

test('uninstalling brings the real ones back, drops the timers and keeps the tasks', () => {
  const { scheduler, timers, note } = setUp();
  setTimeout(note('timer'), 1);
  void scheduler.sleep(1);
  timers[Symbol.dispose]();
  expect({ setTimeout, setInterval, setImmediate, Date, performance }).toEqual(real);
  expect(scheduler.pending).toMatchObject([{ description: 'scheduler.sleep(1)' }]);

  setUp();
  timers.uninstall();
  expect(Date.now()).toBe(0);
});

test('explore uninstalls them after each run', async () => {
  const result = await explore(async (scheduler) => {
    installTimers(scheduler);
    const load = Substitute.for<() => Promise<void>>();
    load().resolves().via(scheduler, { delay: 10 });
    await Promise.all([load(), new Promise((resolve) => setTimeout(resolve, 10))]);
  });
  expect([result, setTimeout]).toEqual([{ runs: 2, exhaustive: true }, real.setTimeout]);
});

test('it refuses what is no scheduler, and timers that are fake already', () => {
  expect(() => installTimers(Substitute.for())).toThrow(UsageError);
  const { scheduler, timers } = setUp();
  expect(() => installTimers(scheduler)).toThrow('The global timers are fake already');
  timers.uninstall();

  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  expect(() => installTimers(scheduler)).toThrow('vi.useRealTimers()');
});

test('a handle that was kept from an earlier installation clears no timer of this one', async () => {
  const earlier = setUp();
  const kept = setTimeout(() => {}, 10);
  earlier.timers.uninstall();

  const { scheduler, log, note } = setUp();
  setTimeout(note('timer'), 10);
  clearTimeout(kept);
  await scheduler.runUntilIdle();
  expect(log).toEqual(['timer@10']);
});
