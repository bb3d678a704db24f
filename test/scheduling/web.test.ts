import { readFile } from 'node:fs/promises';
import { Substitute, when, type Scheduler } from 'tsubstitute';
import { describe, expect, onTestFinished, test } from 'vitest';

// The package's tests run these in Chromium too, on its own scheduler.
const scripts = new URL('../package/fixtures/runners/cases/web-scripts.js', import.meta.url);
const { WEB_SCRIPTS } = (await import(scripts.pathname)) as {
  WEB_SCRIPTS: Record<string, [(globals: object) => Promise<unknown>, unknown]>;
};

test.each(Object.entries(WEB_SCRIPTS))('%s', async (_, [script, expected]) => {
  const scheduler = Substitute.forScheduler();
  const { TaskController, TaskSignal } = scheduler;
  expect(await scheduler.runUntil(script({ scheduler, TaskController, TaskSignal }))).toEqual(expected);
});

describe('yield', () => {
  test("keeps its task's priority through any await", async () => {
    const scheduler = Substitute.forScheduler();
    const work = async () => {
      await scheduler.sleep(5);
      await readFile(new URL(import.meta.url));
      await scheduler.postTask(() => {}, { priority: 'user-blocking' });
      void scheduler.yield();
      return scheduler.pending;
    };
    const pending = await scheduler.runUntil(scheduler.postTask(work, { priority: 'background' }), { timeout: 30_000 });
    expect(pending).toEqual([{ description: 'scheduler.yield()', dueAt: 5, priority: 'background' }]);
  });

  test('inherits nothing in work that its task runs, or on another scheduler', () => {
    const [scheduler, other] = [Substitute.forScheduler(), Substitute.forScheduler()];
    const ui = Substitute.forDispatcher();
    const work = () => {
      ui.invoke(() => void scheduler.yield());
      void other.yield();
      return [...scheduler.pending, ...other.pending].map(({ priority }) => priority);
    };
    const priorities = scheduler.postTask(work, { priority: 'background' });
    scheduler.doEvents();
    return expect(priorities).resolves.toEqual(['user-visible', 'user-visible']);
  });

  test('is recorded, and can be configured', async () => {
    const scheduler = Substitute.forScheduler();
    when(scheduler).yield().resolves();
    await scheduler.yield();
    scheduler.received(1).yield();
    scheduler.verifyIdle();
  });
});

describe('an abort that an earlier listener stops', () => {
  function abortHiddenFrom(scheduler: Scheduler, work: () => void) {
    const controller = new AbortController();
    const { signal } = controller;
    signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
    const outcomes = Promise.allSettled([scheduler.postTask(work, { signal }), scheduler.sleep(100, { signal })]);
    controller.abort('closed');
    return expect(outcomes).resolves.toEqual(Array(2).fill({ status: 'rejected', reason: 'closed' }));
  }

  test('takes the tasks off the queue at once', async () => {
    const scheduler = Substitute.forScheduler();
    await abortHiddenFrom(scheduler, () => {});
    scheduler.verifyIdle();
  });

  test('still keeps them from running where there is no AbortSignal.any', async () => {
    const { any } = AbortSignal;
    Object.assign(AbortSignal, { any: undefined });
    onTestFinished(() => void Object.assign(AbortSignal, { any }));
    const [scheduler, work] = [Substitute.forScheduler(), Substitute.for<() => void>()];
    await Promise.all([abortHiddenFrom(scheduler, work), scheduler.runUntilIdle()]);
    work.didNotReceive()();

    const controller = new AbortController();
    const signal = scheduler.TaskSignal.any([controller.signal]);
    controller.abort('closed');
    expect(signal.reason).toBe('closed');
  });
});

test("a TaskController's signal is a real AbortSignal, and one class serves every scheduler", async () => {
  const controller = new (Substitute.forScheduler().TaskController)();
  controller.abort();
  await expect(readFile(new URL(import.meta.url), { signal: controller.signal })).rejects.toThrow('aborted');
  expect(controller).toBeInstanceOf(Substitute.forScheduler().TaskController);
});

test("a user's own Scheduler needs no yield", () => {
  const { now, schedule, postTask, sleep } = Substitute.forScheduler() as Scheduler;
  const own: Scheduler = { now, schedule, postTask, sleep };
  expect(own.now()).toBe(0);
});
