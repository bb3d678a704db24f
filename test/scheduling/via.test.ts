import { Arg, Substitute, UsageError } from 'tsubstitute';
import { describe, expect, test } from 'vitest';

interface Api {
  load(id: number): Promise<string>;
  post(work: (...args: unknown[]) => unknown): void;
}

const setUp = () => ({ scheduler: Substitute.forScheduler(), api: Substitute.for<Api>({ name: 'api' }) });

describe('.via()', () => {
  test('settles each call as a task, after its delay from the call', async () => {
    const { scheduler, api } = setUp();
    api.load(1).resolves('slow').via(scheduler, { delay: 100 });
    api.load(2).resolves('quick').via(scheduler);
    await scheduler.advanceBy(7);
    const log: string[] = [];
    for (const id of [1, 2]) void api.load(id).then((text) => log.push(`${text}@${scheduler.now()}`));

    expect(scheduler.pending.map(({ description }) => description)).toEqual(['api.load(2)', 'api.load(1)']);
    await scheduler.runUntilIdle();
    expect(log).toEqual(['quick@7', 'slow@107']);
    scheduler.didNotReceiveWithAnyArgs().schedule();
  });

  test('is about the steps of the verb before it', async () => {
    const { scheduler, api } = setUp();
    api.load(1).resolves('at once').rejects('a', 'b').via(scheduler, { delay: 10 }).resolves('again');
    expect(await api.load(1)).toBe('at once');
    await expect(scheduler.runUntil(api.load(1))).rejects.toBe('a');
    await expect(scheduler.runUntil(api.load(1))).rejects.toBe('b');
    expect([await api.load(1), scheduler.now()]).toEqual(['again', 20]);
  });

  test('works on a dispatcher, until that shuts down', async () => {
    const [{ api }, ui] = [setUp(), Substitute.forDispatcher()];
    api.load(1).resolves('a').via(ui, { delay: 5 });
    expect(await ui.runUntil(api.load(1))).toBe('a');
    const lost = api.load(1);
    ui.shutdown();
    await expect(ui.runUntil(lost, { timeout: 0 })).rejects.toThrow('still pending');
  });

  test('a misuse is refused, and leaves the answer as it was', async () => {
    const { scheduler, api } = setUp();
    const answer = api.load(1).resolves('a');
    expect(() => answer.via(api as never)).toThrow('.via takes a scheduler or dispatcher substitute');
    for (const options of [{ delay: -1 }, { delay: NaN }, { wait: 1 }, 100]) {
      expect(() => answer.via(scheduler, options as never)).toThrow(UsageError);
    }
    expect(await api.load(1)).toBe('a');
  });
});

describe('Arg.invokeOn', () => {
  test('queues the function with these arguments, and it has access', () => {
    const [{ api }, ui] = [setUp(), Substitute.forDispatcher()];
    api.post(Arg.invokeOn(ui, 1, 2));
    const seen: unknown[] = [];
    const show = (...args: unknown[]) => seen.push(...args, ui.checkAccess());
    api.post(show);

    expect([ui.pending, seen]).toEqual([[{ description: 'Arg.invokeOn(show)', dueAt: 0, priority: 'normal' }], []]);
    ui.doEvents();
    expect(seen).toEqual([1, 2, true]);
  });

  test('its error is thrown by the control, also from async work', async () => {
    const { scheduler, api } = setUp();
    api.post(Arg.invokeOn(scheduler));
    api.post(() => expect.fail('first'));
    api.post(async () => expect.fail('second'));
    await expect(scheduler.runUntilIdle()).rejects.toThrow('first');
    await expect(scheduler.runUntilIdle()).rejects.toThrow('second');
  });

  test('takes a scheduler or a dispatcher', () => {
    expect(() => Arg.invokeOn({} as never)).toThrow('Arg.invokeOn takes a scheduler or dispatcher substitute');
  });
});
