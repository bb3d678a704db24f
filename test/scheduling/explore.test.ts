import { readFile } from 'node:fs/promises';
import { Arg, CheckError, explore, Substitute, UsageError, type SchedulerSubstitute } from 'tsubstitute';
import { describe, expect, test } from 'vitest';

function apiOn(scheduler: SchedulerSubstitute, delay = 0) {
  const api = Substitute.for<{ get(name: string): Promise<void> }>({ name: 'api' });
  api.get(Arg.any()).resolves().via(scheduler, { delay });
  return api;
}

/** Calls all at once, and gives the order in which they settled. */
async function settling(scheduler: SchedulerSubstitute, names: string) {
  const api = apiOn(scheduler);
  let order = '';
  await Promise.all([...names].map((name) => api.get(name).then(() => (order += name))));
  return order;
}

const failureOf = (exploring: Promise<unknown>) =>
  exploring.then(
    () => expect.fail('Nothing was found.'),
    (error) => error,
  );

describe('the orders', () => {
  test('five concurrent calls run in exactly their 120 orders, the natural one first', async () => {
    const orders: string[] = [];
    const result = await explore(async (scheduler) => orders.push(await settling(scheduler, 'abcde')));
    expect(result).toEqual({ runs: 120, exhaustive: true });
    expect([orders.length, new Set(orders).size, orders[0]]).toEqual([120, 120, 'abcde']);
  });

  test('it is exhaustive only if all fit in runs', async () => {
    const body = (scheduler: SchedulerSubstitute) => settling(scheduler, 'abc');
    expect(await explore(body, { runs: 6 })).toEqual({ runs: 6, exhaustive: true });
    expect(await explore(body, { runs: 5 })).toEqual({ runs: 5, exhaustive: false });
    expect(await explore(() => {})).toEqual({ runs: 1, exhaustive: true });
  });

  test('the seed decides the sample', async () => {
    const sample = async (seed?: number) => {
      const orders: string[] = [];
      await explore(async (scheduler) => orders.push(await settling(scheduler, 'abcdef')), { runs: 5, seed });
      return orders;
    };
    expect(await sample()).toEqual(await sample());
    expect(await sample(1)).not.toEqual(await sample(2));
  });

  test('a reply moves against other work, which keeps its own order', async () => {
    const orders: string[] = [];
    await explore(async (scheduler) => {
      const ui = Substitute.forDispatcher({ scheduler });
      let order = '';
      scheduler.schedule(() => (order += '1'));
      const work = [ui.invokeAsync(() => (order += '2')), scheduler.postTask(() => (order += '3'))];
      await Promise.all([...work, settling(scheduler, 'r').then(() => (order += 'r'))]);
      orders.push(order);
    });
    expect(orders.sort()).toEqual(['123r', '12r3', '1r23', 'r123']);
  });

  test('only what is due moves', async () => {
    const body = (scheduler: SchedulerSubstitute) =>
      Promise.all([5, 10, 10].map((delay) => apiOn(scheduler, delay).get('a')));
    expect(await explore(body)).toEqual({ runs: 2, exhaustive: true });
  });

  test('the body may use the controls, whose tasks are explored too', async () => {
    const orders = new Set();
    await explore(async (scheduler) => {
      const order = settling(scheduler, 'abc');
      await scheduler.runNext();
      await scheduler.advanceBy(10);
      await scheduler.sleep(5);
      orders.add(`${await order}@${scheduler.now()}`);
    });
    expect([orders.size, orders.has('cba@15')]).toEqual([6, true]);
  });

  test('a loop that polls for a reply does not starve it', async () => {
    const body = async (scheduler: SchedulerSubstitute) => {
      let isDone = false;
      void settling(scheduler, 'a').then(() => (isDone = true));
      while (!isDone) await scheduler.sleep(0);
    };
    expect(await explore(body, { runs: 10 })).toEqual({ runs: 10, exhaustive: false });
  });

  test('the body may wait for real I/O', async () => {
    const body = (scheduler: SchedulerSubstitute) =>
      readFile(new URL(import.meta.url)).then(() => settling(scheduler, 'ab'));
    expect(await explore(body)).toEqual({ runs: 2, exhaustive: true });
  });
});

describe('one call that outlasts a chain of ten, among four others', () => {
  function upload(awaitsToken: boolean, onRun = () => {}) {
    return async (scheduler: SchedulerSubstitute) => {
      onRun();
      const api = apiOn(scheduler);
      let hasToken = false;
      const token = api.get('token').then(() => (hasToken = true));
      const others = ['w', 'x', 'y', 'z'].map((name) => api.get(name));
      for (let part = 1; part <= 10; part++) await api.get(`part ${part}`);
      if (awaitsToken) await token;
      if (!hasToken) throw new Error('no token');
      await Promise.all(others);
    };
  }

  test('is found within 100 runs for each of 20 seeds, and explained in one line', async () => {
    for (let seed = 1; seed <= 20; seed++) {
      const { message } = await failureOf(explore(upload(false), { runs: 100, seed }));
      expect(message).toMatch(/^The body fails .*\n {2}api.get\('part 10'\) settled before api.get\('token'\)\n\n/);
    }
  });

  test('is not reported in the corrected code', async () => {
    expect(await explore(upload(true), { runs: 100 })).toEqual({ runs: 100, exhaustive: false });
  });

  test('is repeated by its replay string in one run', async () => {
    const { replay } = await failureOf(explore(upload(false)));
    let runs = 0;
    const body = upload(false, () => runs++);
    expect(await failureOf(explore(body, { replay }))).toMatchObject({ replay, cause: { message: 'no token' } });
    expect(runs).toBe(1);
  });
});

describe('a failure', () => {
  test("is shrunk, put in words, and has the body's error as its cause", async () => {
    const cause = new Error('b came too late');
    const error = await failureOf(
      explore(async (scheduler) => {
        if (/d.*b/.test(await settling(scheduler, 'abcde'))) throw cause;
      }),
    );
    expect(error).toBeInstanceOf(CheckError);
    expect(error.cause).toBe(cause);
    expect(/^ +at .*/m.exec(error.stack)?.[0]).toContain('explore.test.ts');
    expect(error.message).toMatchInlineSnapshot(`
      "The body fails in an order found in run 2:
        api.get('d') settled before api.get('b')

      Its error:
        b came too late

      The whole order:
        api.get('a')
        api.get('c')
        api.get('d')
        api.get('b')
        api.get('e')

      To repeat it:
        explore(body, { replay: 'v1:0.1.1' })"
    `);
  });

  test('in the natural order says so', async () => {
    const error = await failureOf(explore((scheduler) => settling(scheduler, 'ab').then(() => Promise.reject(7))));
    expect(error).toMatchObject({ cause: 7, replay: 'v1:0', message: expect.stringContaining('in the natural order') });
  });

  test('can be the error of a task', async () => {
    const error = await failureOf(
      explore(async (scheduler) => {
        let isLoaded = false;
        void settling(scheduler, 'a').then(() => (isLoaded = true));
        const render = () => expect(isLoaded).toBe(true);
        scheduler.schedule(render);
        await scheduler.sleep(1);
      }),
    );
    expect(error.message).toContain("scheduler.schedule(render) ran before api.get('a') settled");
  });

  test('can be a body that waits for ever', async () => {
    const error = await failureOf(
      explore(async (scheduler) => {
        if ((await settling(scheduler, 'abc')).endsWith('b')) await new Promise(() => {});
      }),
    );
    expect(error.message).toMatchInlineSnapshot(`
      "The body waits for ever in an order found in run 2:
        api.get('c') settled before api.get('b')

      Nothing is left to run, and 1,000 ms of real time brought nothing new.

      Look for a promise that nobody settles, a global timer, or work on another scheduler or dispatcher.

      The whole order:
        api.get('a')
        api.get('c')
        api.get('b')

      To repeat it:
        explore(body, { replay: 'v1:0.1' })"
    `);
  });

  test('can be work without end', async () => {
    const error = await failureOf(
      explore(async (scheduler) => {
        for (;;) await scheduler.sleep(1);
      }),
    );
    expect(error.cause.message).toContain('scheduler.sleep(1), 100 times');
  });

  test('that is a misuse is thrown as it is', async () => {
    await expect(explore((scheduler) => scheduler.advanceBy(-1))).rejects.toThrow(UsageError);
  });
});

describe('a body that acts differently on the same order', () => {
  test('by making other calls', async () => {
    let names = 'a';
    const error = await failureOf(explore((scheduler) => settling(scheduler, (names += 'b'))));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatchInlineSnapshot(`
      "The body acts differently on the same order, so its orders cannot be explored.
        One run came to a choice among 2 tasks (api.get).
        Another came to a choice among 3 tasks (api.get).

      Make all that it uses inside the body, and keep random numbers, the real clock and racing real I/O out of it."
    `);
  });

  test.each([
    ['from its second run on', (run: number) => run > 1],
    ['in its second run only', (run: number) => run === 2],
    ['in its first run only', (run: number) => run === 1],
  ])('by failing %s', async (_, fails) => {
    let run = 0;
    const error = await failureOf(
      explore(async (scheduler) => {
        await settling(scheduler, 'ab');
        if (fails(++run)) throw new Error('shared state');
      }),
    );
    expect(error).toMatchObject({ name: 'UsageError', cause: { message: 'shared state' } });
    expect(error.message).toContain('acts differently on the same order');
  });

  test('is not one whose arguments differ', async () => {
    let id = 0;
    const body = (scheduler: SchedulerSubstitute) => settling(scheduler, `${id++}a`);
    expect(await explore(body)).toEqual({ runs: 2, exhaustive: true });
  });
});

describe('a replay string', () => {
  // Users keep these in their tests: a change here needs a new format version.
  test.each([
    ['v1:0', 'abcd'],
    ['v1:1', 'bacd'],
    ['v1:1.0.1', 'badc'],
    ['v1:3.2.1', 'dcba'],
  ])('%s stands for the order %s', async (replay, expected) => {
    const body = async (scheduler: SchedulerSubstitute) => expect(await settling(scheduler, 'abcd')).toBe(expected);
    expect(await explore(body, { replay })).toEqual({ runs: 1, exhaustive: false });
  });

  test.each(['v1:2', 'v1:1.1'])('%s does not pass where it does not fit', async (replay) => {
    await expect(explore((scheduler) => settling(scheduler, 'ab'), { replay })).rejects.toThrow(
      'names an order that this body does not have',
    );
  });
});

test.each<unknown[]>([
  ...['', '1.2', 'v1:', 'v1:1..2', 'v1:-1', 'v1:1 ', 'v1:a', 7, null].map((replay) => [{ replay }, 'no replay string']),
  [{ replay: 'v2:1' }, 'from another version'],
  [{ runs: 0 }, 'runs takes a whole number from 1 up'],
  [{ seed: 0.5 }, 'seed takes a whole number'],
  [{ run: 5 }, "explore has no option 'run'"],
  [100, 'explore takes an object of options'],
])('the options %o are refused, and nothing runs', async (options, message) => {
  const error = await failureOf(explore(() => expect.fail('It ran.'), options as never));
  expect(error).toMatchObject({ name: 'UsageError', message: expect.stringContaining(message as string) });
});

test('the body is a function', async () => {
  await expect(explore(Promise.resolve() as never)).rejects.toThrow('explore takes a function');
});

test('a body that had to wait for real time is not called exhausted', async () => {
  const after = (step: () => Promise<unknown>) =>
    explore(async (scheduler) => {
      const api = Substitute.for<{ get(id: number): Promise<void> }>();
      api.get(1).resolves().via(scheduler);
      await api.get(1);
      await step();
    });

  expect(await after(async () => {})).toEqual({ runs: 1, exhaustive: true });
  expect(await after(() => new Promise((resolve) => setTimeout(resolve, 200)))).toEqual({ runs: 1, exhaustive: false });
});
