import { Arg, CheckError, deferred, Substitute, UsageError } from 'tsubstitute';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { failureOf, topFrameOf } from '../checks/failure.js';

const aStore = () => Substitute.for<{ save(id: number): Promise<string> }>({ name: 'store' });

async function hops(count: number) {
  for (let hop = 0; hop < count; hop++) await undefined;
}

afterEach(() => void vi.useRealTimers());

describe('deferred', () => {
  test('is pending until it is resolved, and only the first settling counts', async () => {
    const reply = deferred<number>();
    expect(reply.status).toBe('pending');
    reply.resolve(1);
    reply.reject(new Error('late'));
    expect(reply.status).toBe('resolved');
    expect(await reply.promise).toBe(1);
  });

  test('rejects, also through a method that was taken off it', async () => {
    const reply = deferred();
    const { reject } = reply;
    reject('broken');
    expect(reply.status).toBe('rejected');
    await expect(reply.promise).rejects.toBe('broken');
  });
});

describe('defers()', () => {
  test('gives each call its own promise, in a live list', async () => {
    const store = aStore();
    const saves = store.save(Arg.any()).defers();
    expect(saves).toEqual([]);
    const [first, second] = [store.save(1), store.save(1)];
    saves[1]!.resolve('second');
    expect(saves.map(({ status }) => status)).toEqual(['pending', 'resolved']);
    expect(await Promise.race([first, second])).toBe('second');
  });

  test('can end a sequence', async () => {
    const store = aStore();
    const saves = store.save(1).resolves('at once').defers();
    expect(await store.save(1)).toBe('at once');
    expect(store.save(1)).toBe(saves[0]!.promise);
  });
});

describe('verifyAwaitedBy', () => {
  test.each([false, true])("resolves with the value, and gives the work's result (fake timers: %s)", async (fake) => {
    if (fake) vi.useFakeTimers();
    const saved = deferred<number>();
    const work = async () => {
      await hops(500);
      const id = await saved.promise;
      await hops(5_000);
      return id + 1;
    };
    expect(await saved.verifyAwaitedBy(work(), 6)).toBe(7);
    expect(saved.status).toBe('resolved');
  });

  test('sets no timer, which would cost each wait a millisecond', async () => {
    const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;
    const [saved, before] = [deferred(), timers()];
    const verified = saved.verifyAwaitedBy(saved.promise);
    expect(timers()).toBe(before);
    await verified;
  });

  test('passes on an error that the work throws afterwards', async () => {
    const [saved, error] = [deferred(), new Error('later')];
    await expect(saved.verifyAwaitedBy(saved.promise.then(() => Promise.reject(error)))).rejects.toBe(error);
  });

  test("fails at the user's line if the work ends first, however late, and leaves the promise pending", async () => {
    const saved = deferred();
    void saved.promise.then(() => {});
    const error = await failureOf(() => saved.verifyAwaitedBy(hops(500)));
    expect(error).toBeInstanceOf(CheckError);
    expect(error.message).toMatchInlineSnapshot(`
      "Expected the work to await
        the deferred promise
      but it ended while that was still pending.

      Look for a missing await or return. A .then(…) that nobody waits for is not awaiting."
    `);
    expect(topFrameOf(error)).toContain('deferred.test.ts');
    expect(saved.status).toBe('pending');
  });

  test('fails if the work rejects first, with that error as its cause, and names the call', async () => {
    const [store, cause] = [aStore(), new Error('no id')];
    const saves = store.save(Arg.any()).defers();
    void store.save(7);
    const error = await failureOf(() => saves[0]!.verifyAwaitedBy(Promise.reject(cause)));
    expect(error.message).toMatchInlineSnapshot(`
      "Expected the work to await
        store.save(7)
      but it failed while that was still pending, with
        Error('no id')"
    `);
    expect(error.cause).toBe(cause);
  });

  test('fails if the work still waits', async () => {
    const saved = deferred();
    const error = await failureOf(() => saved.verifyAwaitedBy(new Promise(() => {})));
    expect(error).toBeInstanceOf(CheckError);
    expect(error.message).toMatchInlineSnapshot(`
      "Expected the work to await
        the deferred promise
      and then to end, but it still waits now that this is resolved.

      It waits for something else, such as a timer, I/O or another pending promise. Substitute that too, with resolves(…)."
    `);
  });

  test('fails if the work ends just after, but for another reason', async () => {
    const [saved, other] = [deferred(), deferred()];
    void saved.promise.then(() => setImmediate(other.resolve));
    await expect(saved.verifyAwaitedBy(other.promise)).rejects.toThrow('it still waits');
  });

  test.each([undefined, async () => {}, {}])('refuses %s for work, and stays usable', async (work) => {
    const saved = deferred();
    const error = await failureOf(() => saved.verifyAwaitedBy(work as never));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(/^verifyAwaitedBy takes the promise of work that has started, but got /);
    expect(error.message).toContain('await saved.verifyAwaitedBy(service.run())');
    await saved.verifyAwaitedBy(saved.promise);
  });

  test('refuses a promise that is settled, before the check or during it', async () => {
    const [before, during] = [deferred(), deferred()];
    before.resolve();
    const error = await failureOf(() => before.verifyAwaitedBy(before.promise));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatchInlineSnapshot(`
      "The deferred promise is already resolved, so verifyAwaitedBy cannot tell whether the work waits for it.
      Leave it pending, and let the check resolve it:
        await saved.verifyAwaitedBy(service.run(), value)"
    `);

    const verified = during.verifyAwaitedBy(during.promise);
    during.reject(new Error('broken'));
    await expect(verified).rejects.toThrow('is already rejected');
  });
});
