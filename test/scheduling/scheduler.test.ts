import { getEventListeners } from 'node:events';
import { Arg, CheckError, Received, Substitute, UsageError, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';

function setUp(options = {}) {
  const scheduler = Substitute.forScheduler(options);
  const log: string[] = [];
  const note = (name: string) => () => void log.push(`${name}@${scheduler.now()}`);
  return { scheduler, log, note };
}

describe('as a substitute', () => {
  test('its calls are recorded, and its controls are not', async () => {
    const { scheduler, note } = setUp();
    scheduler.schedule(note('a'), 5);
    scheduler.clearReceivedCalls();
    void scheduler.sleep(10);
    scheduler.doEvents();
    expect(scheduler.pending).toHaveLength(2);

    expect(scheduler.receivedCalls()).toEqual([{ member: 'sleep', args: [10] }]);
    expect(() => scheduler.received().sleep(20)).toThrow(CheckError);
    scheduler.received(1).sleep(10);
    Received.nothingElse(scheduler);
  });

  test('a stub answers in place of the queue', async () => {
    const { scheduler } = setUp();
    when(scheduler).now().returns(42);
    scheduler.sleep(Arg.is((ms) => ms > 100)).rejects(new Error('too long'));

    expect(scheduler.now()).toBe(42);
    await expect(scheduler.sleep(500)).rejects.toThrow('too long');
    void scheduler.sleep(50);
    expect(scheduler.pending).toEqual([{ description: 'scheduler.sleep(50)', dueAt: 50, priority: 'user-visible' }]);
  });

  test('defaults do not break it', async () => {
    const undo = Substitute.defaults({ strict: true, callable: true, name: 'x', values: { now: () => 9 } });
    const { scheduler, log, note } = setUp();
    undo();
    scheduler.schedule(note('a'), 5);
    await scheduler.runUntilIdle();
    expect([typeof scheduler, log]).toEqual(['object', ['a@5']]);
  });

  test('each has its own clock, which starts at the option now', async () => {
    const [one, other] = [Substitute.forScheduler({ now: 1_000 }), Substitute.forScheduler()];
    await one.advanceBy(5);
    expect([one.now(), other.now()]).toEqual([1_005, 0]);
  });

  test.each([
    [null, 'takes an object of options'],
    [{ strict: true }, "has no option 'strict'"],
    [{ scheduler: {} }, "has no option 'scheduler'"],
    [{ name: 1 }, 'name takes a string'],
    [{ now: NaN }, 'now takes a finite number'],
    [{ stepLimit: 0 }, 'stepLimit takes a whole number'],
    [{ stepLimit: 1.5 }, 'stepLimit takes a whole number'],
    [{ mode: 'eager' }, "mode takes 'queued' or 'immediate'"],
  ])('the options %o are refused', (options, message) => {
    expect(() => Substitute.forScheduler(options as never)).toThrow(UsageError);
    expect(() => Substitute.forScheduler(options as never)).toThrow(message);
  });
});

describe('schedule', () => {
  test('runs work by due time, then by age, and a delay that has passed is none', async () => {
    const { scheduler, log, note } = setUp();
    scheduler.schedule(note('late'), 20);
    scheduler.schedule(note('first'), 10);
    scheduler.schedule(note('second'), 10);
    scheduler.schedule(note('now'));
    scheduler.schedule(note('overdue'), -5);
    scheduler.schedule(note('never'), Infinity);
    await scheduler.runUntilIdle();
    expect(log).toEqual(['now@0', 'overdue@0', 'first@10', 'second@10', 'late@20']);
  });

  test('work gets its state, and schedules itself again until it is unsubscribed', async () => {
    const { scheduler, log, note } = setUp();
    const action = scheduler.schedule(
      function (count) {
        note(String(count))();
        this.schedule(count + 1, 10);
      },
      5,
      1,
    );
    await scheduler.advanceBy(25);
    action.unsubscribe();
    action.schedule(9);
    expect([log, action.closed, scheduler.pending]).toEqual([['1@5', '2@15', '3@25'], true, []]);
  });

  test('scheduling an action again replaces its queued run', async () => {
    const { scheduler, log, note } = setUp();
    scheduler.schedule(note('a'), 10).schedule(undefined, 30);
    await scheduler.runUntilIdle();
    expect(log).toEqual(['a@30']);
  });

  test('unsubscribing ends all that was added, even if one throws', () => {
    const { scheduler, log, note } = setUp();
    const action = scheduler.schedule(note('work'));
    const removed = note('removed');
    action.add(() => expect.fail('broken'));
    action.add({ unsubscribe: note('added') });
    action.add(removed);
    action.remove(removed);
    expect(() => action.unsubscribe()).toThrow('broken');
    action.add(note('late'));
    expect(log).toEqual(['added@0', 'late@0']);
  });

  test('work that throws is unsubscribed', () => {
    const { scheduler } = setUp();
    const action = scheduler.schedule(function () {
      this.schedule();
      throw new Error('broken');
    });
    expect(() => scheduler.doEvents()).toThrow('broken');
    expect([action.closed, scheduler.pending]).toEqual([true, []]);
  });
});

describe('postTask', () => {
  test('runs due work by priority, then by age', async () => {
    const { scheduler, log, note } = setUp();
    void scheduler.postTask(note('delayed'), { priority: 'user-blocking', delay: 1 });
    void scheduler.postTask(note('background'), { priority: 'background' });
    void scheduler.postTask(note('default'));
    void scheduler.postTask(note('visible'), { priority: 'user-visible' });
    void scheduler.postTask(note('blocking'), { priority: 'user-blocking' });
    await scheduler.runUntilIdle();
    expect(log).toEqual(['blocking@0', 'default@0', 'visible@0', 'background@0', 'delayed@1']);
  });

  test('gives the result or the error of the work, and the control throws nothing', async () => {
    const { scheduler } = setUp();
    const results = Promise.allSettled([
      scheduler.postTask(async () => 1),
      scheduler.postTask(() => expect.fail('no')),
    ]);
    await scheduler.runUntilIdle();
    expect(await results).toMatchObject([{ value: 1 }, { reason: { message: 'no' } }]);
  });

  test("an abort rejects with the signal's reason, before or after the post", async () => {
    const { scheduler, note } = setUp();
    const controller = new AbortController();
    const before = scheduler.postTask(note('a'), { signal: controller.signal, delay: 5 });
    controller.abort('why');
    await expect(before).rejects.toBe('why');
    await expect(scheduler.postTask(note('b'), { signal: controller.signal })).rejects.toBe('why');
    scheduler.verifyIdle();
  });

  test('an abort rejects during the synchronous part of the work, and not after it', async () => {
    const { scheduler } = setUp();
    const [early, late] = [new AbortController(), new AbortController()];
    const abortLate = async () => late.abort(await 'late');
    const results = Promise.allSettled([
      scheduler.postTask(() => early.abort('early'), { signal: early.signal }),
      scheduler.postTask(abortLate, { signal: late.signal }),
    ]);
    expect(await scheduler.runUntil(results)).toMatchObject([{ reason: 'early' }, { status: 'fulfilled' }]);
  });

  test("a task without a priority follows its signal's, and keeps its age", () => {
    const { scheduler, log, note } = setUp();
    const signal = Object.assign(new AbortController().signal, { priority: 'background' });
    void scheduler.postTask(note('follows'), { signal });
    void scheduler.postTask(note('fixed'), { signal, priority: 'background' });
    void scheduler.postTask(note('other'));
    expect(scheduler.pending.map(({ priority }) => priority)).toEqual(['user-visible', 'background', 'background']);

    signal.priority = 'user-visible';
    signal.dispatchEvent(new Event('prioritychange'));
    scheduler.doEvents();
    expect(log).toEqual(['follows@0', 'other@0', 'fixed@0']);
  });

  test('tasks that share a signal put one listener on it, and leave none', () => {
    const { scheduler, note } = setUp();
    const { signal } = new AbortController();
    for (let count = 0; count < 20; count++) void scheduler.postTask(note('a'), { signal });
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    scheduler.doEvents();
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });
});

describe('sleep', () => {
  test('ends on the virtual clock', async () => {
    const { scheduler, log, note } = setUp();
    void scheduler.sleep(100).then(note('woke'));
    await scheduler.advanceBy(99);
    expect(log).toEqual([]);
    await scheduler.advanceBy(1);
    expect(log).toEqual(['woke@100']);
  });

  test('can be aborted', async () => {
    const { scheduler } = setUp();
    const controller = new AbortController();
    const sleeping = scheduler.sleep(Infinity, { signal: controller.signal });
    controller.abort();
    await expect(sleeping).rejects.toBe(controller.signal.reason);
    scheduler.verifyIdle();
  });
});

test.each([
  ['schedule', ['work'], 'schedule takes a function'],
  ['schedule', [() => {}, NaN], 'schedule takes a number of milliseconds'],
  ['postTask', [undefined], 'postTask takes a function'],
  ['postTask', [() => {}, 'background'], 'postTask takes an object of options'],
  ['postTask', [() => {}, { priority: 'normal' }], 'background, user-visible, user-blocking'],
  ['postTask', [() => {}, { priority: 'toString' }], "postTask has no priority 'toString'"],
  ['postTask', [() => {}, { delay: -1 }], 'delay takes a finite number of milliseconds from 0 up'],
  ['postTask', [() => {}, { signal: new AbortController() }], 'signal takes an AbortSignal'],
  ['sleep', ['5'], 'sleep takes a number of milliseconds'],
] as const)('%s(%o) is refused, and the queue is unchanged', (member, args, message) => {
  const { scheduler } = setUp();
  void scheduler.sleep(1);
  const before = scheduler.pending;
  const misuse = () => Reflect.apply(scheduler[member], scheduler, args);
  expect(misuse).toThrow(UsageError);
  expect(misuse).toThrow(message);
  expect(scheduler.pending).toEqual(before);
});
