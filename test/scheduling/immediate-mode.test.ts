import { range, toArray, observeOn, queueScheduler, type SchedulerLike } from 'rxjs';
import { Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

test('work with no delay runs inside the call, and other work waits', async () => {
  const scheduler = Substitute.forScheduler({ mode: 'immediate' });
  const log: string[] = [];
  scheduler.schedule(() => log.push('delayed'), 1);
  scheduler.schedule(() => log.push('scheduled'));
  const posted = scheduler.postTask(() => log.push('posted'));
  expect([[...log], await posted]).toEqual([['scheduled', 'posted'], 2]);
  await scheduler.advanceBy(1);
  expect(log).toHaveLength(3);
});

test('dispatched work has access, nests, and throws from the call', async () => {
  const ui = Substitute.forDispatcher({ mode: 'immediate' });
  const outer = ui.invokeAsync(() => [ui.checkAccess(), ui.beginInvoke(() => {}).status]);
  expect([outer.status, await outer]).toEqual(['completed', [true, 'completed']]);
  expect(() => ui.beginInvoke(() => expect.fail('broken'))).toThrow('broken');
  await expect(ui.invokeAsync(() => expect.fail('broken'))).rejects.toThrow('broken');
  ui.verifyIdle();
});

test('inactive work runs when it gets a priority', () => {
  const operation = Substitute.forDispatcher({ mode: 'immediate' }).beginInvoke(() => {}, 'inactive');
  expect(operation.status).toBe('pending');
  operation.priority = 'normal';
  expect(operation.status).toBe('completed');
});

test("an action that repeats itself does not grow the stack, as on RxJS's queueScheduler", () => {
  const valuesOn = (scheduler: SchedulerLike) => {
    let values: number[] = [];
    range(0, 3_000, scheduler)
      .pipe(observeOn(scheduler), toArray())
      .subscribe((all) => (values = all));
    return values;
  };
  expect(valuesOn(Substitute.forScheduler({ mode: 'immediate' }))).toEqual(valuesOn(queueScheduler));
});

test('deep work finishes inside the outermost call', () => {
  const ui = Substitute.forDispatcher({ mode: 'immediate' });
  let count = 0;
  const deeper = () => void (++count < 5_000 && ui.beginInvoke(deeper));
  ui.beginInvoke(deeper);
  expect(count).toBe(5_000);
});

test.each([1, 2])('endless work that queues itself %i times meets the step limit', (times) => {
  const ui = Substitute.forDispatcher({ mode: 'immediate', stepLimit: 500 });
  const again = () => {
    for (let count = 0; count < times; count++) ui.beginInvoke(again);
  };
  expect(again).toThrow('dispatcher.beginInvoke(again), 100 times');
});

test('an endless loop that awaits its own work meets the step limit', async () => {
  const scheduler = Substitute.forScheduler({ mode: 'immediate', stepLimit: 500 });
  let polls = 0;
  const poll = () => polls++;
  const loop = async () => {
    for (;;) await scheduler.postTask(poll);
  };
  await expect(loop()).rejects.toThrow('scheduler.postTask(poll), 100 times');
  expect([polls, scheduler.pending.length]).toEqual([500, 1]);
});

test('the limit on awaited work starts anew when the event loop turns, and spares a synchronous loop', async () => {
  const scheduler = Substitute.forScheduler({ mode: 'immediate', stepLimit: 500 });
  let ran = 0;
  for (let turn = 0; turn < 3; turn++) {
    for (let count = 0; count < 400; count++) await scheduler.postTask(() => ran++);
    await scheduler.runUntilIdle();
  }
  for (let count = 0; count < 800; count++) scheduler.schedule(() => ran++);
  expect(ran).toBe(2_000);
});
