import { readFile } from 'node:fs/promises';
import { inspect } from 'node:util';
import { CheckError, Received, Substitute, UsageError, type SchedulerSubstitute } from 'tsubstitute';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

let scheduler: SchedulerSubstitute;
let log: string[];
const note = (name: string) => () => void log.push(`${name}@${scheduler.now()}`);
const never = new Promise(() => {});

beforeEach(() => {
  scheduler = Substitute.forScheduler({ stepLimit: 50 });
  log = [];
});

test('doEvents runs what is due now, and what that queues for now', () => {
  scheduler.schedule(() => {
    scheduler.schedule(note('inner'));
    scheduler.schedule(note('later'), 1);
  });
  scheduler.doEvents();
  expect([log, scheduler.pending.length]).toEqual([['inner@0'], 1]);
});

test('runNext runs one task, and says whether there was one', async () => {
  scheduler.schedule(note('a'), 10);
  scheduler.schedule(note('b'), 10);
  expect([await scheduler.runNext(), [...log]]).toEqual([true, ['a@10']]);
  expect([await scheduler.runNext(), await scheduler.runNext(), scheduler.now()]).toEqual([true, false, 10]);
});

test('advanceBy includes its last instant, and ends there', async () => {
  for (const delay of [5, 10, 11]) scheduler.schedule(note('a'), delay);
  await scheduler.advanceBy(10);
  expect(log).toEqual(['a@5', 'a@10']);
  await scheduler.advanceBy(0.5);
  expect([log.length, scheduler.now()]).toEqual([2, 10.5]);
});

test('pending and verifyIdle list the tasks in the order in which they would run', async () => {
  const ui = Substitute.forDispatcher({ name: 'ui', scheduler });
  const api = Substitute.for<{ load(id: number): Promise<void> }>({ name: 'api' });
  api.load(7).resolves().via(scheduler, { delay: 1_500 });
  const redraw = () => {};
  scheduler.verifyIdle();
  ui.beginInvoke(redraw, 'inactive');
  void api.load(7);
  void scheduler.sleep(Infinity);
  scheduler.schedule(() => redraw(), 20);
  ui.beginInvoke(redraw, 'render');

  const before = scheduler.pending;
  expect(() => scheduler.verifyIdle()).toThrow(CheckError);
  expect(() => scheduler.verifyIdle()).toThrowErrorMatchingInlineSnapshot(`
    [CheckError: Expected scheduler to be idle, but at 0 ms it has 5 tasks queued:
      ui.beginInvoke(redraw), due at 0 ms, priority render
      scheduler.schedule(() => redraw()), due at 20 ms
      the reply to api.load(7), due at 1,500 ms
      scheduler.sleep(Infinity), never due
      ui.beginInvoke(redraw), due at 0 ms, priority inactive]
  `);
  await scheduler.runUntilIdle();
  expect(before.map(({ dueAt }) => dueAt)).toEqual([0, 20, 1_500, Infinity, 0]);
  expect(scheduler.pending).toHaveLength(2);
});

test.each([3, 300])('pending is a snapshot of %i tasks, whatever happens before it is looked at', async (count) => {
  const fill = () => {
    const ui = Substitute.forDispatcher();
    return {
      ui,
      operations: Array.from({ length: count }, (_, at) => ui.beginInvoke(note('work'), at ? 'input' : 'send')),
    };
  };
  const { ui, operations } = fill();
  const [snapshot, expected] = [ui.pending, [...fill().ui.pending]];
  await ui.runNext();
  operations[1]!.abort();
  operations[2]!.priority = 'render';
  operations[2]!.priority = 'inactive';
  ui.beginInvoke(note('later'));

  expect([snapshot.length, ui.pending.length]).toEqual([count, count - 1]);
  expect(inspect(snapshot)).toBe(inspect(expected));
  expect(snapshot).toStrictEqual(expected);
  expect(Object.keys(ui.pending)).toHaveLength(count - 1);
});

describe('runUntil', () => {
  test("gives the promise's result, and runs no further", async () => {
    scheduler.schedule(note('later'), 11);
    expect(await scheduler.runUntil(scheduler.sleep(10).then(() => 'woke'))).toBe('woke');
    expect([log, scheduler.now()]).toEqual([[], 10]);
  });

  test("throws the promise's error", async () => {
    await expect(scheduler.runUntil(scheduler.sleep(10).then(() => Promise.reject('no')))).rejects.toBe('no');
  });

  test('takes what an unconfigured call gives for a promise, and does not call it', async () => {
    const reply = Substitute.for<{ load(): Promise<void> }>().load();
    await scheduler.runUntil(reply);
    Received.nothingElse(reply);
  });

  test('stops as soon as the predicate holds', async () => {
    for (const delay of [1, 2, 3]) scheduler.schedule(note('a'), delay);
    await scheduler.runUntil(() => true);
    expect(log).toEqual([]);
    await scheduler.runUntil(() => log.length === 2);
    expect(scheduler.now()).toBe(2);
  });

  test('waits for real I/O, and runs what that queues', async () => {
    const reading = readFile(new URL(import.meta.url)).then(() => scheduler.schedule(note('read'), 5));
    await scheduler.runUntil(() => log.length > 0, { timeout: 30_000 });
    await reading;
    expect(log).toEqual(['read@5']);
  });

  test('gives up, and says what is pending', async () => {
    void scheduler.sleep(5);
    void scheduler.sleep(Infinity);
    await expect(scheduler.runUntil(never, { timeout: 1 })).rejects.toThrowErrorMatchingInlineSnapshot(`
      [CheckError: runUntil gave up: the promise is still pending.
      Nothing is left to run, and 1 ms of real time brought nothing new.

      The last tasks that ran:
        scheduler.sleep(5)

      Queued, but never to run:
        scheduler.sleep(Infinity), never due

      Look for a promise that nobody settles, a global timer, or work on another scheduler or dispatcher.]
    `);
    await expect(scheduler.runUntil(() => log.length > 0, { timeout: 0 })).rejects.toThrow(
      'runUntil gave up: () => log.length > 0 is still false.',
    );
  });
});

describe.each(['real', 'fake'])('under %s timers', (timers) => {
  beforeEach(() => void (timers === 'fake' && vi.useFakeTimers()));
  afterEach(() => void vi.useRealTimers());

  async function afterManyAwaits(then: () => void) {
    for (let count = 0; count < 200; count++) await undefined;
    then();
  }

  test.each([
    ['runNext', () => scheduler.runNext().then(scheduler.runNext)],
    ['advanceBy', () => scheduler.advanceBy(10)],
    ['runUntilIdle', () => scheduler.runUntilIdle()],
    ['runUntil', () => scheduler.runUntil(() => log.length > 0, { timeout: 0 })],
  ])('%s sees work that is queued after 200 chained awaits', async (_, control) => {
    const second = () => afterManyAwaits(note('done'));
    const first = () => afterManyAwaits(() => scheduler.schedule(second, 5));
    void afterManyAwaits(() => scheduler.schedule(first, 5));
    await control();
    expect(log).toEqual(['done@10']);
  });

  test('a wait meets its timeout', async () => {
    await expect(scheduler.runUntil(never, { timeout: 3 })).rejects.toThrow('the promise is still pending');
  });
});

describe("a task's error", () => {
  test.each([
    ['doEvents', async () => scheduler.doEvents()],
    ['runNext', () => scheduler.runNext()],
    ['advanceBy', () => scheduler.advanceBy(5)],
    ['runUntilIdle', () => scheduler.runUntilIdle()],
    ['runUntil', () => scheduler.runUntil(never)],
  ])('is thrown by %s, even if it is undefined, and the queue is whole', async (_, control) => {
    scheduler.schedule(() => {
      throw undefined;
    });
    scheduler.schedule(note('next'));
    await expect(control()).rejects.toBeUndefined();
    expect(log).toEqual([]);
    await scheduler.runUntilIdle();
    expect(log).toEqual(['next@0']);
  });

  test('comes from async work too, and several at once are all thrown', async () => {
    const woken = scheduler.sleep(10);
    for (const name of ['one', 'other']) scheduler.schedule(() => woken.then(() => Promise.reject(new Error(name))));
    await expect(scheduler.runUntilIdle()).rejects.toMatchObject({
      name: 'AggregateError',
      errors: [{ message: 'one' }, { message: 'other' }],
    });
  });
});

describe('the step limit', () => {
  test('allows exactly that many tasks to each call', () => {
    const queue = (count: number) => Array.from({ length: count }, () => scheduler.schedule(note('a')));
    queue(50);
    scheduler.doEvents();
    queue(51);
    expect(() => scheduler.doEvents()).toThrow(CheckError);
    expect([log.length, scheduler.pending.length]).toEqual([100, 1]);
  });

  test('names the work that keeps coming back', async () => {
    const poll = () => void scheduler.schedule(poll, 10);
    scheduler.schedule(note('once'));
    poll();
    await expect(scheduler.runUntilIdle()).rejects.toThrowErrorMatchingInlineSnapshot(`
      [CheckError: scheduler ran 50 tasks in one call, which is its step limit, and there is more to run.

      The work that keeps coming back, among the last 50 tasks:
        scheduler.schedule(poll), 49 times

      Still queued:
        scheduler.schedule(poll), due at 500 ms

      If it is meant to go on, stop at a time or a condition, with advanceBy(ms) or runUntil(…).
      If there really is that much work, raise the option stepLimit.]
    `);
    expect(scheduler.now()).toBe(490);
  });

  test('is 10,000 by default', () => {
    const ui = Substitute.forDispatcher();
    const again = () => void ui.beginInvoke(again);
    again();
    expect(() => ui.doEvents()).toThrow('dispatcher ran 10,000 tasks in one call');
  });

  test('doEvents works inside a task, but not without end', () => {
    scheduler.schedule(() => [scheduler.doEvents(), note('outer')()]);
    scheduler.schedule(note('inner'));
    scheduler.doEvents();
    expect(log).toEqual(['inner@0', 'outer@0']);

    const again = () => void [scheduler.schedule(again), scheduler.doEvents()];
    expect(again).toThrow('is running 200 tasks, each inside the one before it');
    expect(scheduler.pending).toHaveLength(1);
  });
});

describe('misuse', () => {
  test.each([
    [() => scheduler.advanceBy(-1), 'advanceBy takes a finite number of milliseconds from 0 up, but got -1'],
    [() => scheduler.advanceBy(NaN), 'but got NaN'],
    [() => scheduler.advanceBy(Infinity), 'but got Infinity'],
    [() => scheduler.advanceBy('5' as never), "but got '5'"],
    [() => scheduler.runUntil(undefined as never), 'runUntil takes a promise or a predicate'],
    [() => scheduler.runUntil(async () => true), 'returned a promise'],
    [() => scheduler.runUntil(never, { timeout: NaN }), 'timeout takes a finite number'],
    [() => scheduler.runUntil(never, { timeout: -1 }), 'timeout takes a finite number'],
    [() => scheduler.runUntil(never, { timeOut: 1 } as never), "runUntil has no option 'timeOut'"],
  ])('%s is refused at its line, and the queue is unchanged', async (misuse, message) => {
    scheduler.schedule(note('queued'));
    const error = (await misuse().catch((thrown) => thrown)) as Error;
    expect(error).toBeInstanceOf(UsageError);
    expect(error).toHaveProperty('message', expect.stringContaining(message));
    expect(/^ +at .*/m.exec(error.stack!)?.[0]).toContain('controls.test.ts');
    expect([log, scheduler.now()]).toEqual([[], 0]);
    await scheduler.runUntilIdle();
    expect(log).toEqual(['queued@0']);
  });

  test('an async control inside a task', async () => {
    scheduler.schedule(() => scheduler.advanceBy(5));
    scheduler.schedule(note('next'), 1);
    await expect(scheduler.runUntilIdle()).rejects.toThrow('advanceBy(…) was called inside a task of the queue');
    expect([log, scheduler.pending.length]).toEqual([[], 1]);
  });

  test('two async controls at once on one queue; the first goes on', async () => {
    const ui = Substitute.forDispatcher({ scheduler });
    scheduler.schedule(note('a'), 5);
    const first = scheduler.advanceBy(10);
    await expect(ui.runNext()).rejects.toThrow('runNext(…) was called while advanceBy(…) is still running');
    await Promise.all([first, Substitute.forScheduler().runUntilIdle()]);
    expect([log, scheduler.now()]).toEqual([['a@5'], 10]);
  });

  test('a control inside the block of a check', () => {
    scheduler.schedule(note('a'));
    expect(() => Received.inOrder(() => scheduler.doEvents())).toThrow('doEvents() cannot be used inside the block');
    expect(log).toEqual([]);
  });
});
