import { Arg, CheckError, Received, Substitute, UsageError } from 'tsubstitute';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { observersOfAll } from '../../src/core/observers.js';
import { setUp } from '../../src/core/runner.js';
import { failureOf, topFrameOf } from './failure.js';

interface Mailer {
  enabled: boolean;
  send(to: string): void;
}

const aMailer = () => Substitute.for<Mailer>({ name: 'mailer' });
const openHandles = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;

async function hops(count: number) {
  for (let hop = 0; hop < count; hop++) await undefined;
}

/** Takes the place of a runner's setup file. */
function lendRunner() {
  const runner = { countCheck: vi.fn(), watch: vi.fn(), noteStrictError: vi.fn() };
  setUp.runner = runner;
  return runner;
}

// The first substitute adds the observer that hears of the runner's clearAllMocks, which stays.
aMailer();
const [ownRunner, observers] = [setUp.runner, observersOfAll.list];
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  setUp.runner = ownRunner;
});

describe('passing', () => {
  test('checks that hold run once, at once', async () => {
    const checks = vi.fn();
    const waiting = Received.eventually(checks);
    expect(checks).toHaveBeenCalledOnce();
    await expect(waiting).resolves.toBeUndefined();
    expect(checks).toHaveBeenCalledOnce();
  });

  test('each call wakes every waiting check before any timer, and nothing stays behind', async () => {
    const [mailer, passed] = [aMailer(), [] as string[]];
    const before = openHandles();
    for (const to of ['ada', 'bob', 'cy']) {
      void Received.eventually(() => mailer.received().send(to)).then(() => passed.push(to));
    }
    for (const [earlier, to] of ['bob', 'cy', 'ada'].entries()) {
      mailer.send(to);
      await hops(20);
      expect(passed.slice(earlier)).toEqual([to]);
    }
    expect(openHandles()).toBe(before);
    expect(observersOfAll.list).toEqual(observers);
  });

  test('a check that times out leaves another listening', async () => {
    const [mailer, passed] = [aMailer(), vi.fn()];
    void Received.eventually(() => mailer.received().send('ada'), { timeout: 30_000 }).then(passed);
    await failureOf(() => Received.eventually(() => mailer.received().send('bob'), { timeout: 1 }));
    mailer.send('ada');
    await hops(20);
    expect(passed).toHaveBeenCalled();
  });

  test('it sees the effects of the call that woke it', async () => {
    const [mailer, sent] = [aMailer(), [] as string[]];
    mailer.send(Arg.do((to: string) => sent.push(to)));
    const checks = vi.fn(() => expect(sent).toEqual(['ada']));
    const waiting = Received.eventually(checks);
    mailer.send('ada');
    await waiting;
    expect(checks).toHaveBeenCalledTimes(2);
  });

  test('an effect that is no call is found too, long before the timeout', async () => {
    let isReady = false;
    setImmediate(() => (isReady = true));
    await Received.eventually(() => expect(isReady).toBe(true), { timeout: 3_600_000 });
  });

  test('a check of a setter may have a boolean for its result', async () => {
    const mailer = aMailer();
    const waiting = Received.eventually(() => (mailer.received().enabled = true));
    mailer.enabled = true;
    await expect(waiting).resolves.toBeUndefined();
  });

  test('a bare check of reads fails its attempt, and not the test', async () => {
    const mailer = aMailer();
    const checks = vi.fn(() => {
      mailer.didNotReceive().send('bob');
      mailer.received().enabled;
    });
    const waiting = Received.eventually(checks);
    mailer.enabled;
    await waiting;
    expect(checks).toHaveBeenCalledTimes(2);
  });
});

describe('timing out', () => {
  test.each([false, true])("it throws the last failure, at the user's line (fake timers: %s)", async (fake) => {
    if (fake) vi.useFakeTimers();
    const mailer = aMailer();
    const waiting = Received.eventually(() => mailer.received().send('ada'), { timeout: 15 });
    mailer.send('bob');
    const error = await failureOf(() => waiting);
    expect(error).toBeInstanceOf(CheckError);
    expect(error.message).toContain("expected 'ada', was 'bob'");
    expect(topFrameOf(error)).toContain('eventually.test.ts');
    expect(observersOfAll.list).toEqual(observers);
  });

  test('it needs no SharedArrayBuffer, which browsers withhold', async () => {
    vi.stubGlobal('SharedArrayBuffer', undefined);
    const error = await failureOf(() => Received.eventually(() => aMailer().received().send('ada'), { timeout: 15 }));
    expect(error).toBeInstanceOf(CheckError);
  });

  test('a timeout of 0 is one attempt, and any error passes untouched', async () => {
    const error = new TypeError('not yet');
    const checks = vi.fn(() => {
      throw error;
    });
    await expect(Received.eventually(checks, { timeout: 0 })).rejects.toBe(error);
    expect(checks).toHaveBeenCalledOnce();
  });

  test('the timeout is 1,000 ms by default', async () => {
    let seconds = 50;
    vi.spyOn(process, 'uptime').mockImplementation(() => seconds);
    const mailer = aMailer();
    const checks = vi.fn(() => mailer.received().send('ada'));
    const ended = vi.fn();
    Received.eventually(checks).catch(ended);
    for (seconds of [50.999, 51]) {
      expect(ended).not.toHaveBeenCalled();
      mailer.send('bob');
      await hops(20);
    }
    expect(ended).toHaveBeenCalled();
  });

  test('checks that make calls themselves do not keep timers from their turn', async () => {
    const mailer = aMailer();
    let attempts = 0;
    let attemptsBeforeTimer: number | undefined;
    // From a continuation, the next tick comes once no continuation is left, which is when timers get their turn.
    await hops(1);
    process.nextTick(() => (attemptsBeforeTimer = attempts));
    await Received.eventually(
      () => {
        attempts++;
        void Promise.resolve().then(() => mailer.send('ada'));
        if (attempts < 150) throw new Error('not yet');
      },
      { timeout: 30_000 },
    );
    expect(attemptsBeforeTimer).toBe(101);
  });
});

describe('with a runner', () => {
  test('all attempts count as one check, and leave it nothing to watch', async () => {
    const [mailer, runner] = [aMailer(), lendRunner()];
    const waiting = Received.eventually(() => mailer.received().send('ada'));
    mailer.send('ada');
    await waiting;
    expect(runner.countCheck).toHaveBeenCalledOnce();
    expect(runner.watch).not.toHaveBeenCalled();
    expect(setUp.runner).toBe(runner);
  });

  test("a strict substitute's error reaches it", async () => {
    const mailer = Substitute.for<Mailer>({ strict: true });
    const sending = () => Received.eventually(() => void mailer.send('ada'), { timeout: 0 });
    setUp.runner = undefined;
    expect(await failureOf(sending)).toBeInstanceOf(CheckError);
    const runner = lendRunner();
    const error = await failureOf(sending);
    expect(runner.noteStrictError).toHaveBeenCalledExactlyOnceWith(error);
  });
});

describe('bad input', () => {
  async function refusalOf(checks: unknown, options?: unknown) {
    const error = await failureOf(() => Received.eventually(checks as never, options as never));
    expect(error).toBeInstanceOf(UsageError);
    expect(topFrameOf(error)).toContain('eventually.test.ts');
    return error.message;
  }

  test('a UsageError is never retried', async () => {
    const checks = vi.fn(() => aMailer().received(-1));
    expect(await refusalOf(checks)).toContain('takes a whole number');
    expect(checks).toHaveBeenCalledOnce();
  });

  test('received() with nothing after it', async () => {
    expect(await refusalOf(() => void aMailer().received())).toContain('names no member');
  });

  test('a condition', async () => {
    expect(await refusalOf(() => false)).toMatchInlineSnapshot(`
      "The function given to Received.eventually returns a boolean, but only a throw makes it try again. Assert instead:
        await Received.eventually(() => expect(list).toHaveLength(3))"
    `);
  });

  test('a call that lacks received()', async () => {
    const mailer = Substitute.for<{ draft(): Mailer }>();
    expect(await refusalOf(() => mailer.draft())).toMatchInlineSnapshot(`
      "The function given to Received.eventually uses a substitute, but does not check it. Add received():
        await Received.eventually(() => mailer.received().send(Arg.any()))"
    `);
  });

  test('an async function, whose rejection is not left unhandled', async () => {
    expect(await refusalOf(async () => aMailer().received().send('ada'))).toMatchInlineSnapshot(`
      "The function given to Received.eventually is async. It only checks, so it awaits nothing. Await outside it:
        await Received.eventually(() => mailer.received().send(Arg.any()))"
    `);
  });

  test('what is no function', async () => {
    expect(await refusalOf(undefined)).toMatchInlineSnapshot(`
      "Received.eventually takes a function that makes checks, but got undefined. Write it like this:
        await Received.eventually(() => mailer.received().send(Arg.any()), { timeout: 500 })"
    `);
  });

  test.each([500, null, []])('the options %o', async (options) => {
    expect(await refusalOf(() => {}, options)).toMatch(/^Received.eventually takes an object of options/);
  });

  test.each([-1, NaN, Infinity, '5'])('the timeout %o', async (timeout) => {
    expect(await refusalOf(() => {}, { timeout })).toMatch(/^The option timeout takes a finite number of milliseconds/);
  });

  test('an unknown option', async () => {
    expect(await refusalOf(() => {}, { interval: 5 })).toMatchInlineSnapshot(
      `"Received.eventually has no option 'interval'. Its options are timeout."`,
    );
  });
});
