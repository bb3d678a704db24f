import assert from 'node:assert';
import { CheckError, Substitute } from 'tsubstitute';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { LateFailures } from '../../src/checks/late-failures.js';
import { setUp } from '../../src/core/runner.js';
import { thrownBy } from '../matching/comparing.js';
import { untyped, type Untyped } from '../substitute/cast.js';

/** What `checks` leave behind as uncaught errors. Vitest's own listeners would fail the run, so they step aside. */
async function uncaughtAfter(checks: () => unknown) {
  const uncaught: (Error & { event: string })[] = [];
  const realImmediate = setImmediate;
  const restorers = ['uncaughtException', 'unhandledRejection'].map((event) => {
    const listeners = (process as Untyped).listeners(event);
    process.removeAllListeners(event).on(event, (error) => uncaught.push(Object.assign(error, { event })));
    return () =>
      listeners.reduce((self: Untyped, each: unknown) => self.on(event, each), process.removeAllListeners(event));
  });
  try {
    checks();
    await new Promise(realImmediate);
  } finally {
    vi.useRealTimers();
    for (const restore of restorers) restore();
  }
  return uncaught;
}

const topFrameOf = (error?: Error) => error?.stack?.split('\n').find((line) => /^ +at /.test(line));

describe('a bare check on a member that may be a method', () => {
  test('fails just after the synchronous code, at its own line', async () => {
    const [failure, ...others] = await uncaughtAfter(() => untyped().received().mode);
    expect(failure).toBeInstanceOf(CheckError);
    expect(failure).toMatchObject({
      event: 'uncaughtException',
      message: expect.stringContaining('sub.mode\nbut received none'),
    });
    expect(topFrameOf(failure)).toContain('late-failures.test.ts');
    expect(others).toEqual([]);
  });

  test('passes when the reads fit, or when a call follows', async () => {
    const sub = untyped();
    sub.mode;
    sub.run(1);
    sub.run(2);
    const checks = () => {
      const kept = sub.received(1).run;
      void [sub.received(1).mode, sub.didNotReceive().level, sub.didNotReceive().run(3)];
      kept(1);
    };
    expect(await uncaughtAfter(checks)).toEqual([]);
  });

  test('counts the reads up to the check, and not those after it', async () => {
    const sub = untyped();
    expect(await uncaughtAfter(() => [sub.received().mode, sub.mode])).toHaveLength(1);
  });

  test('fails once for each, also when a finished check comes between', async () => {
    const sub = untyped();
    const failures = await uncaughtAfter(() => {
      const kept = sub.received(1).run;
      void sub.received().first;
      sub.run();
      kept();
      void sub.received().second;
    });
    expect(failures.map(({ message }) => /sub\.\w+/.exec(message)?.[0])).toEqual(['sub.first', 'sub.second']);
  });

  test('catches forgotten parentheses, and says how to see the line', async () => {
    const [plain, sited] = [untyped(), untyped({ callSites: true })];
    for (const sub of [plain, sited]) sub.run();
    const [first, second] = await uncaughtAfter(() => [plain.didNotReceive().run, sited.didNotReceive().run]);
    expect(first?.message).toMatch(/lacks its parentheses[^]*callSites: true/);
    expect(second?.message).not.toContain('callSites');
    expect(topFrameOf(second)).toContain('late-failures.test.ts');
  });

  test('fails under fake timers too', async () => {
    const failures = await uncaughtAfter(() => {
      vi.useFakeTimers({ toFake: ['queueMicrotask', 'setTimeout'] });
      void untyped().received().mode;
    });
    expect(failures).toEqual([expect.any(CheckError)]);
  });

  test('does not fail again after it was refused', async () => {
    const checks = () => expect(() => untyped().received().child.run()).toThrow('one member deep');
    expect(await uncaughtAfter(checks)).toEqual([]);
  });
});

describe("with a runner's setup file", () => {
  /** Takes the place of that file. What `take` gives would fail the test as it ends. */
  function lendRunner() {
    const [failures, { runner }] = [new LateFailures(), setUp];
    setUp.runner = {
      countCheck() {},
      watch: (failure) => failures.watch(failure),
      noteStrictError: (error) => failures.noteStrictError(error),
    };
    onTestFinished(() => void (setUp.runner = runner));
    return failures;
  }
  const send = (to = 'ada') => Substitute.for<Untyped>({ name: 'mailer', strict: true }).send(to);
  const saying = (text: string) => expect.objectContaining({ message: expect.stringContaining(text) });

  test.each([false, true])('a bare check fails the test once (which goes on after it: %s)', async (goesOn) => {
    const [failures, sub] = [lendRunner(), untyped()];
    const checks = () => [sub.received().mode, sub.didNotReceive().level];
    if (goesOn) expect(await uncaughtAfter(checks)).toEqual([]);
    else checks();
    expect(failures.take([])).toEqual([saying('sub.mode')]);
    expect(failures.take([])).toEqual([]);
  });

  test('each strict error that was swallowed fails it once', () => {
    const failures = lendRunner();
    for (const to of ['ada', 'bob', 'ada']) thrownBy(() => send(to));
    expect(failures.take([])).toEqual([saying("send('ada')"), saying("send('bob')")]);
    expect(failures.take([])).toEqual([]);
  });

  test('one that was swallowed below assert.doesNotThrow or doesNotReject does', async () => {
    const failures = lendRunner();
    assert.doesNotThrow(() => thrownBy(() => send('ada')));
    await assert.doesNotReject(async () => thrownBy(() => send('bob')));
    expect(failures.take([])).toEqual([saying("send('ada')"), saying("send('bob')")]);
  });

  test('one that assert.throws expected does not', () => {
    const failures = lendRunner();
    assert.throws(() => send());
    expect(failures.take([])).toEqual([]);
  });

  test.each<[string, (error: Error) => unknown, number]>([
    ['the error', (error) => error, 0],
    ['its message', (error) => error.message, 0],
    ["a runner's copy of it", ({ message }) => ({ message }), 0],
    ['a failed check that it caused', (cause) => Object.assign(new CheckError('failed'), { cause }), 0],
    ["a runner's copy of such a check", (cause) => ({ name: 'CheckError', cause }), 0],
    ['an error that replaced it', (cause) => new Error('could not send', { cause }), 1],
    ['something else', () => undefined, 1],
    ['what cannot be read', () => new Proxy({}, { getOwnPropertyDescriptor: () => expect.unreachable() }), 1],
  ])('when %s is reported or asserted on', (_, seenAs, count) => {
    const failures = lendRunner();
    expect(failures.take([seenAs(thrownBy(send))])).toHaveLength(count);

    const error = thrownBy(send);
    failures.noteAsserted(() => seenAs(error));
    expect(failures.take([])).toHaveLength(count);
  });

  test('an assertion that came before the error does not excuse it', () => {
    const { message } = thrownBy(send);
    const failures = lendRunner();
    failures.noteAsserted(() => message);
    thrownBy(send);
    expect(failures.take([])).toEqual([saying('thrown and caught')]);
  });
});
