import type { SchedulerLike } from 'rxjs';
import { Arg, Substitute, type Dispatcher, type Scheduler } from 'tsubstitute';
import { expect, expectTypeOf, test } from 'vitest';

test("a scheduler is RxJS's SchedulerLike, also as the code under test sees it", () => {
  expectTypeOf(Substitute.forScheduler()).toExtend<SchedulerLike & Scheduler>();
  expectTypeOf<Scheduler>().toExtend<SchedulerLike>();
  expectTypeOf(Substitute.forDispatcher()).toExtend<Dispatcher>();
});

test('results keep their types', async () => {
  const scheduler = Substitute.forScheduler({ mode: 'immediate' });
  const ui = Substitute.forDispatcher({ mode: 'immediate' });
  const results: number[] = [
    await scheduler.postTask(async () => 1),
    ui.invoke(() => 2),
    await ui.invokeAsync(async () => 3),
    await ui.runUntil(ui.beginInvoke(() => 4)),
  ];
  scheduler.schedule((state) => results.push(state), 0, 5);
  expect(results).toEqual([1, 2, 3, 4, 5]);
});

test('a call that holds a matcher has the verbs, and a wrong priority does not compile', () => {
  const [scheduler, ui] = [Substitute.forScheduler(), Substitute.forDispatcher()];
  scheduler.schedule(Arg.any()).throws(new Error('full'));
  ui.beginInvoke(Arg.any()).throws(new Error('full'));
  expect(() => scheduler.schedule(() => {})).toThrow('full');
  expect(() => ui.beginInvoke(() => {})).toThrow('full');
  // @ts-expect-error -- that is a priority of postTask
  expect(() => ui.invokeAsync(() => {}, 'user-visible')).toThrow('no priority');
});
