import { AsyncResource } from 'node:async_hooks';
import { execFile } from 'node:child_process';
import { pbkdf2, pbkdf2Sync, randomBytes, webcrypto } from 'node:crypto';
import { createReadStream, readFile, watch } from 'node:fs';
import * as files from 'node:fs/promises';
import * as http from 'node:http';
import * as net from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { gzip, gzipSync } from 'node:zlib';
import { Arg, CheckError, deferred, Received, runToEnd, Substitute, UsageError } from 'tsubstitute';
import { installTimers } from 'tsubstitute/timers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const thisFile = fileURLToPath(import.meta.url);

/** Work that ends has all the time that a busy machine may need. */
const patiently = { timeout: 30_000 };

/** The message for work that does not end, with each place in this file replaced by the code on that line. */
async function complaintAbout(start: () => unknown) {
  const error = await runToEnd(start, { timeout: 30 }).then(
    () => expect.fail('It resolved.'),
    (error) => error,
  );
  expect(error).toBeInstanceOf(CheckError);
  const lines = (await files.readFile(thisFile, 'utf8')).split('\n');
  return (error.message as string)
    .replaceAll(thisFile, '')
    .replace(/ at :(\d+)/g, (_, line) => ` at «${lines[line - 1]?.trim()}»`);
}

async function loopbackServer() {
  const server = http.createServer((_, response) => void setTimeout(() => response.end('pong'), 20));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as net.AddressInfo).port}/`;
}

describe('it waits for', () => {
  const WORK: Record<string, (done: () => void) => unknown> = {
    'a long run of awaits': async (done) => {
      for (let count = 0; count < 1_000; count++) await undefined;
      done();
    },
    'a timer': (done) => setTimeout(done, 20),
    'a timer that is refreshed after it has fired': (done) => {
      let runs = 0;
      const timer = setTimeout(() => (++runs === 2 ? done() : setImmediate(() => timer.refresh())), 10);
    },
    'an interval that is cleared': (done) => {
      let runs = 0;
      const interval = setInterval(() => ++runs === 3 && [clearInterval(interval), done()], 10);
    },
    'one kind of work after another': (done) =>
      process.nextTick(() => setImmediate(() => readFile(thisFile, () => delay(10).then(() => setTimeout(done, 10))))),
    'a file stream': (done) => createReadStream(thisFile, { highWaterMark: 64 }).on('close', done).resume(),
    'a file handle': async (done) => {
      const file = await files.open(thisFile);
      await file.readFile();
      await file.close();
      done();
    },
    hashing: (done) => pbkdf2('a', 'b', 200_000, 8, 'sha256', done),
    'web crypto': (done) => webcrypto.subtle.digest('SHA-256', new Uint8Array(1e7)).then(done),
    compression: (done) => gzip(randomBytes(2e6), done),
    'a child process': (done) => execFile(process.execPath, ['--version'], done),
    'a worker': (done) => new Worker('', { eval: true }).on('exit', done),
    'a server that closes after one connection': (done) => {
      const server = net.createServer((socket) => {
        server.close();
        socket.resume().on('close', () => setTimeout(done, 20));
      });
      server.listen(0, '127.0.0.1', () => net.connect((server.address() as net.AddressInfo).port, '127.0.0.1').end());
    },
    'the work of an inner runToEnd': (done) => runToEnd(() => setTimeout(done, 20), patiently),
  };

  test.each(Object.entries(WORK))('%s', async (_, start) => {
    const done = Substitute.for<() => void>();
    await runToEnd(() => void start(() => done()), patiently);
    done.received(1)();
  });

  test('requests to a server, also on a socket that earlier ones left open', async () => {
    const url = await loopbackServer();
    const agent = new http.Agent({ keepAlive: true });
    const replies: string[] = [];
    for (let round = 1; round <= 3; round++) {
      await runToEnd(
        () => http.get(url, { agent }, (reply) => reply.on('data', (it) => replies.push(`${it}`))),
        patiently,
      );
      await runToEnd(() => void fetch(url).then(async (reply) => replies.push(await reply.text())), patiently);
      expect(replies).toEqual(Array(round * 2).fill('pong'));
    }
  });

  test('code that awaits a promise which someone else settles, and what it then starts', async () => {
    const [saved, done] = [deferred(), Substitute.for<() => void>()];
    setTimeout(saved.resolve, 50);
    await runToEnd(() => void saved.promise.then(() => setTimeout(() => done(), 20)), patiently);
    done.received(1)();
  });
});

describe('it does not wait for', () => {
  const sleep = (ms: number, onTimer: (timer: NodeJS.Timeout) => void) =>
    new Promise((resolve) => onTimer(setTimeout(resolve, ms)));
  const forever = new Promise(() => {});

  const LEFT: Record<string, () => unknown> = {
    'a cleared timer': () => clearTimeout(setTimeout(() => {}, 60_000)),
    "an unref'ed interval": () => onTestFinished(clearInterval.bind(null, setInterval(() => {}, 1).unref())),
    "a timer that is unref'ed later": () => {
      const timer = setTimeout(() => {}, 60_000);
      setTimeout(() => timer.unref(), 5);
    },
    "code that awaits an unref'ed timer": async () => {
      const pause = async () => {
        await delay(1);
        await delay(60_000, undefined, { ref: false });
      };
      void sleep(60_000, (timer) => timer.unref())
        .then(() => 1)
        .then(() => 2);
      await pause();
    },
    "an unref'ed server": () => {
      const server = net.createServer().listen(0, '127.0.0.1').unref();
      onTestFinished(() => void server.close());
    },
    'a promise that nobody waits for': () => deferred(),
    'the loser of a race': () => Promise.race([forever, delay(1)]),
    'code that awaits a timer which was cleared': async () => {
      let timer: NodeJS.Timeout | undefined;
      const expire = async () => {
        await sleep(60_000, (made) => (timer = made)).then(() => {});
        throw new Error('too slow');
      };
      await Promise.race([delay(1), expire()]).finally(() => clearTimeout(timer));
    },
    'synchronous hashing and compression': () => [pbkdf2Sync('a', 'b', 1, 8, 'sha256'), gzipSync(randomBytes(8))],
    'a function that is bound to its context': () => onTestFinished(AsyncResource.bind(() => {})),
  };

  test.each(Object.entries(LEFT))('%s', async (_, start) => {
    await expect(runToEnd(() => void start(), { timeout: 10_000 })).resolves.toBeUndefined();
  });

  test('work that others start, before or meanwhile', async () => {
    const timers = [setInterval(() => timers.push(setTimeout(() => {}, 60_000)), 1)] as NodeJS.Timeout[];
    onTestFinished(() => timers.forEach(clearTimeout));
    await runToEnd(() => setTimeout(() => {}, 20), patiently);
    expect(timers.length).toBeGreaterThan(1);
  });

  test('the work of another runToEnd', async () => {
    const slow = deferred();
    const ended: string[] = [];
    const other = runToEnd(() => void slow.promise.then(() => ended.push('slow')), patiently);
    await runToEnd(() => setTimeout(() => ended.push('quick'), 10), patiently);
    expect(ended).toEqual(['quick']);
    setTimeout(slow.resolve, 10);
    await other;
    expect(ended).toEqual(['quick', 'slow']);
  });
});

describe('the result', () => {
  test("is the function's, awaited", async () => {
    const results: number[] = [await runToEnd(() => 1), await runToEnd(() => delay(5, 2), patiently)];
    expect(results).toEqual([1, 2]);
  });

  test.each([
    ['throws', () => expect.fail('broken')],
    ['rejects', () => Promise.reject(new Error('broken'))],
  ])('is the error of a function that %s, once its work has ended', async (_, fail) => {
    const done = Substitute.for<() => void>();
    await expect(runToEnd(() => setTimeout(() => done(), 20) && fail(), patiently)).rejects.toThrow('broken');
    done.received(1)();
  });

  test('is that error also where the work never ends', async () => {
    const start = () => {
      onTestFinished(
        clearInterval.bind(
          null,
          setInterval(() => {}, 1_000),
        ),
      );
      throw new Error('broken');
    };
    await expect(runToEnd(start, { timeout: 5 })).rejects.toThrow('broken');
  });
});

describe('at the timeout, it names', () => {
  test('an interval, and where it began', async () => {
    const heartbeat = () => {};
    const start = () => {
      const beating = setInterval(heartbeat, 5);
      onTestFinished(() => clearInterval(beating));
    };
    expect(await complaintAbout(start)).toMatchInlineSnapshot(`
      "Expected the work to end within 30 ms, but this is still open:
        setInterval(heartbeat, 5), started at «const beating = setInterval(heartbeat, 5);»

      If it needs longer, raise the option timeout.
      If it is meant to go on, unref() it, or wait for one outcome with Received.eventually(…)."
    `);
  });

  test('a listening server and a file watcher', async () => {
    const start = () => {
      const server = http.createServer().listen(0, '127.0.0.1');
      const watcher = watch(thisFile);
      onTestFinished(() => void [server.close(), watcher.close()]);
    };
    const message = await complaintAbout(start);
    expect(message).toContain(
      "a listening server, started at «const server = http.createServer().listen(0, '127.0.0.1');»",
    );
    expect(message).toContain('a file watcher, started at «const watcher = watch(thisFile);»');
  });

  test('code that awaits a call which is never answered', async () => {
    const store = Substitute.for<{ save(id: number): Promise<void> }>();
    const saves = store.save(Arg.any()).defers();
    const save = async (id: number) => {
      await store.save(id);
    };
    expect(await complaintAbout(() => [1, 2].forEach(save))).toMatchInlineSnapshot(`
      "Expected the work to end within 30 ms, but this is still open:
        a wait for a pending promise, started at «await store.save(id);» (2 times)

      Look for a promise that nobody settles, such as a deferred one."
    `);
    expect(saves).toHaveLength(2);
  });

  test("the function's own promise", async () => {
    expect(await complaintAbout(() => new Promise(() => {}))).toContain('\n  the promise that the function returned\n');
  });

  test("an await beside that of an unref'ed timer", async () => {
    const reply = deferred();
    const start = () => {
      void delay(60_000, undefined, { ref: false }).then(() => {});
      void reply.promise.then(() => {});
    };
    const message = await complaintAbout(start);
    expect(message.match(/«.*»/g)).toEqual(['«void reply.promise.then(() => {});»']);
  });

  test('an await, even where stacks are not text', async () => {
    const { prepareStackTrace } = Error;
    const reply = deferred();
    Error.prepareStackTrace = (_, frames) => frames;
    onTestFinished(() => void (Error.prepareStackTrace = prepareStackTrace));
    const error = await runToEnd(() => void reply.promise.then(() => {}), { timeout: 5 }).catch((error) => error);
    Error.prepareStackTrace = prepareStackTrace;
    expect([error.message.split('\n')[1], reply.status]).toEqual(['  a wait for a pending promise', 'pending']);
  });

  test("an await that has an unref'ed timer only as its deadline", async () => {
    const reply = deferred();
    const deadline = async () => await delay(60_000, undefined, { ref: false });
    const guarded = (resolve: () => void, reject: (error: Error) => void) => {
      setTimeout(() => reject(new Error('too slow')), 60_000).unref();
      onTestFinished(() => resolve());
    };
    const waits = [
      async () => await Promise.race([reply.promise, delay(60_000, undefined, { ref: false })]),
      async () => await Promise.any([reply.promise, deadline()]),
      async () => await new Promise<void>(guarded),
    ];
    for (const wait of waits)
      expect(await complaintAbout(() => void wait())).toMatch(/started at «async \(\) => await (new )?Promise/);
  });

  test('the line of the test', async () => {
    const error = await runToEnd(() => new Promise(() => {}), { timeout: 0 }).catch((error) => error);
    expect(/^ +at .*/m.exec((error as Error).stack ?? '')?.[0]).toContain(thisFile);
  });
});

describe('with a virtual clock', () => {
  function fakeTimers() {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
  }

  test('it still waits for real work', async () => {
    fakeTimers();
    const done = Substitute.for<() => void>();
    await runToEnd(() => readFile(thisFile, () => done()), patiently);
    done.received(1)();
  });

  test('a fake timer that nobody advances fails it, in real time', async () => {
    fakeTimers();
    const retry = () => {};
    const start = () => {
      setTimeout(retry, 10);
      setTimeout(() => {}, 10).unref();
      clearTimeout(setTimeout(() => {}, 10));
    };
    expect(await complaintAbout(start)).toMatchInlineSnapshot(`
      "Expected the work to end within 30 ms, but this is still open:
        setTimeout(retry), on a virtual clock, started at «setTimeout(retry, 10);»

      runToEnd does not move a virtual clock. Move it while runToEnd waits:
        await scheduler.runUntil(runToEnd(…));
        await Promise.all([runToEnd(…), vi.runAllTimersAsync()]);"
    `);
  });

  test('so does a faked microtask, until the test runs it', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'queueMicrotask'] });
    onTestFinished(() => void vi.useRealTimers());
    const flush = () => {};
    expect(await complaintAbout(() => queueMicrotask(flush))).toContain('nextTick(flush), on a virtual clock');
    await Promise.all([runToEnd(() => queueMicrotask(flush), patiently), vi.runAllTicks()]);
  });

  test('it waits for what a fake timer starts when the test advances it', async () => {
    fakeTimers();
    const done = Substitute.for<() => void>();
    const start = () => setTimeout(() => pbkdf2('a', 'b', 200_000, 8, 'sha256', () => done()), 60_000);
    await Promise.all([runToEnd(start, patiently), vi.runAllTimersAsync()]);
    done.received(1)();
  });

  test("a scheduler's task that nobody runs fails it", async () => {
    const ui = Substitute.forDispatcher({ name: 'ui' });
    const redraw = () => {};
    const start = () => {
      ui.beginInvoke(redraw);
    };
    expect(await complaintAbout(start)).toContain(
      'ui.beginInvoke(redraw), on a virtual clock, started at «ui.beginInvoke(redraw);»',
    );
  });

  test('a scheduler can run until it ends, through tasks, global timers and real work', async () => {
    const scheduler = Substitute.forScheduler();
    onTestFinished(installTimers(scheduler).uninstall);
    const done = Substitute.for<(time: number) => void>();
    const finish = () => readFile(thisFile, () => done(Date.now()));
    const start = () => scheduler.schedule(() => readFile(thisFile, () => setTimeout(finish, 60_000)), 500);
    await scheduler.runUntil(runToEnd(start, patiently), patiently);
    done.received(1)(60_500);

    await runToEnd(() => setInterval(() => {}, 10).unref(), patiently);
    expect(scheduler.pending).toHaveLength(1);
  });
});

describe('it leaves nothing behind', () => {
  test('on a fake clock, whichever of two ends first', async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { clock } = setTimeout as unknown as { clock: object };
    const members = { ...clock };
    await Promise.all([runToEnd(() => {}), runToEnd(() => files.readFile(thisFile), patiently)]);
    expect({ ...clock }).toEqual(members);
  });

  test('among the async hooks, however it ends', async () => {
    const hooks = process.getBuiltinModule('node:async_hooks');
    const { createHook } = hooks;
    const enabled = new Set();
    const spy = vi.spyOn(hooks, 'createHook').mockImplementation((callbacks) => {
      const real = createHook(callbacks);
      const hook = {
        enable: () => (enabled.add(real.enable()), hook),
        disable: () => (enabled.delete(real.disable()), hook),
      };
      return hook;
    });
    onTestFinished(() => spy.mockRestore());

    expect(await runToEnd(() => enabled.size)).toBe(1);
    await expect(runToEnd(() => expect.fail('broken'))).rejects.toThrow('broken');
    await expect(runToEnd(() => new Promise(() => {}), { timeout: 1 })).rejects.toThrow(CheckError);
    expect(enabled.size).toBe(0);
  });
});

describe('a UsageError', () => {
  test.each([
    [[Promise.resolve()], 'runToEnd takes a function'],
    [[() => {}, 500], 'takes an object of options'],
    [[() => {}, { timeout: -1 }], 'The option timeout'],
    [[() => {}, { timeOut: 1 }], "no option 'timeOut'"],
  ])('for %o', async (args, message) => {
    const ending = runToEnd(...(args as [never]));
    await expect(ending).rejects.toThrow(UsageError);
    await expect(ending).rejects.toThrow(message);
  });

  test('inside the block of a check', async () => {
    const door = Substitute.for<{ open(): void }>();
    let ending;
    door.open();
    Received.inOrder(() => void (ending = [door.open(), runToEnd(() => {})][1]));
    await expect(ending).rejects.toThrow(UsageError);
  });

  test('outside Node, where the function does not run', async () => {
    const spy = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    onTestFinished(() => spy.mockRestore());
    const start = Substitute.for<() => void>();
    await expect(runToEnd(start)).rejects.toThrow('runToEnd needs Node');
    start.didNotReceive()();
  });
});
