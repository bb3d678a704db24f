import { EventEmitter, once } from 'node:events';
import { Arg, deferred, Raise, Received, Substitute, UsageError, when } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';

const anEmitter = () => Substitute.for<EventEmitter>({ name: 'emitter' });
const aTarget = () => Substitute.for<EventTarget & { onchange: unknown; onChange: unknown }>({ name: 'target' });

function logging() {
  const log: string[] = [];
  return { log, note: (name: string) => () => void log.push(name) };
}

function failing(error: Error) {
  return () => {
    throw error;
  };
}

describe('an EventEmitter', () => {
  test("calls the event's handlers in order, with the arguments and the substitute as this", () => {
    const emitter = anEmitter();
    const [first, second, other] = [vi.fn(), vi.fn(), vi.fn()];
    emitter.on('data', first);
    emitter.addListener('data', second);
    emitter.on('end', other);

    expect(Raise.event(emitter, 'data', 'a', 1)).toBe(2);
    expect(first.mock.calls).toEqual([['a', 1]]);
    expect(first.mock.contexts[0]).toBe(emitter);
    expect(first).toHaveBeenCalledBefore(second);
    expect(other).not.toHaveBeenCalled();
  });

  test('with no handler it gives 0, for error too, and records nothing', () => {
    const emitter = anEmitter();
    expect(Raise.event(emitter, 'error', new Error('lost'))).toBe(0);
    expect(emitter.receivedCalls()).toEqual([]);
  });

  test('prepended handlers run first, and once handlers run once', () => {
    const emitter = anEmitter();
    const { log, note } = logging();
    emitter.on('x', note('on'));
    emitter.once('x', note('once'));
    emitter.prependListener('x', note('prepend'));
    emitter.prependOnceListener('x', note('prependOnce'));
    Raise.event(emitter, 'x');
    Raise.event(emitter, 'x');
    expect(log).toEqual(['prependOnce', 'prepend', 'on', 'once', 'prepend', 'on']);
  });

  test.each(['off', 'removeListener'] as const)('%s ends one subscription of a handler added twice', (remove) => {
    const emitter = anEmitter();
    const handler = vi.fn();
    emitter.on('x', handler);
    emitter.on('x', handler);
    emitter[remove]('x', handler);
    emitter[remove]('y', handler);
    emitter[remove]('x', () => {});
    expect(Raise.event(emitter, 'x')).toBe(1);
  });

  test('removeAllListeners ends those of one event, or of all', () => {
    const emitter = anEmitter();
    for (const name of ['x', 'x', 'y']) emitter.on(name, () => {});
    emitter.removeAllListeners('x');
    emitter.removeAllListeners(undefined);
    expect([Raise.event(emitter, 'x'), Raise.event(emitter, 'y')]).toEqual([0, 1]);
    emitter.removeAllListeners();
    expect(Raise.event(emitter, 'y')).toBe(0);
  });

  test('off without a handler ends all of that event', () => {
    const bus = Substitute.for<{ on(name: string, handler: () => void): void; off(name?: string): void }>();
    for (const name of ['x', 'x', 'y']) bus.on(name, () => {});
    bus.off('x');
    bus.clearReceivedCalls();
    expect([Raise.event(bus, 'x'), Raise.event(bus, 'y')]).toEqual([0, 1]);
    bus.off();
    expect(Raise.event(bus, 'y')).toBe(0);
  });

  test.each([Symbol('ready'), 7, '__proto__', ''])('an event may be named %s', (name) => {
    const emitter = anEmitter();
    emitter.on(name as string, () => {});
    expect(Raise.event(emitter, name)).toBe(1);
    expect(Raise.event(emitter, 'on')).toBe(0);
  });

  test('a handler that throws stops the rest, and its error passes untouched', () => {
    const emitter = anEmitter();
    const [error, later] = [new Error('broken'), vi.fn()];
    const { stack } = error;
    emitter.once('x', failing(error));
    emitter.once('x', later);
    expect(() => Raise.event(emitter, 'x')).toThrow(error);
    expect(error.stack).toBe(stack);
    expect(later).not.toHaveBeenCalled();
    expect(Raise.event(emitter, 'x')).toBe(1);
  });

  test("Node's own once() works on it", async () => {
    const emitter = anEmitter();
    const opened = once(emitter, 'open');
    Raise.event(emitter, 'open', 3);
    expect(await opened).toEqual([3]);
    expect(Raise.event(emitter, 'error', new Error('late'))).toBe(0);
  });

  test('a partial substitute, whose once calls its own on, runs the handler once', () => {
    const emitter = Substitute.forPartsOf(EventEmitter);
    emitter.once('x', () => {});
    expect([Raise.event(emitter, 'x'), Raise.event(emitter, 'x')]).toEqual([1, 0]);
    emitter.once('y', () => {});
    emitter.emit('y');
    expect(Raise.event(emitter, 'y')).toBe(0);
  });
});

describe('chains', () => {
  test('each link subscribes and unsubscribes on the substitute, in order', () => {
    const emitter = anEmitter();
    const { log, note } = logging();
    const dropped = note('dropped');
    emitter.setMaxListeners(5).on('x', note('a')).on('x', dropped).once('x', note('b')).off('x', dropped);
    emitter.on('x', note('c'));
    Raise.event(emitter, 'x');
    expect(log).toEqual(['a', 'b', 'c']);
  });

  test('a link that was kept can be used after a raise', () => {
    const emitter = anEmitter();
    const handler = vi.fn();
    const kept = emitter.on('x', handler);
    expect(Raise.event(emitter, 'x')).toBe(1);
    kept.off('x', handler).on('y', handler);
    expect([Raise.event(emitter, 'x'), Raise.event(emitter, 'y')]).toEqual([0, 1]);
  });

  test('equal calls share a placeholder, whose calls count once', () => {
    const emitter = anEmitter();
    const handler = vi.fn();
    emitter.on('x', handler).on('y', handler);
    emitter.on('x', handler).on('y', handler);
    expect([Raise.event(emitter, 'x'), Raise.event(emitter, 'y')]).toEqual([2, 2]);
  });

  test('an emitter that returns itself is no handle', () => {
    const emitter = Substitute.for<EventEmitter & { dispose(): void }>();
    emitter.on(Arg.any(), Arg.any()).returns(emitter);
    emitter.on('x', vi.fn()).on('x', vi.fn());
    emitter.dispose();
    expect(Raise.event(emitter, 'x')).toBe(2);
  });

  test('what another method returns is another emitter', () => {
    const http = Substitute.for<{ get(url: string, onResponse: () => void): EventEmitter }>();
    const request = http.get('/', () => {});
    request.on('error', () => {});
    expect([Raise.event(http, 'error'), Raise.event(request, 'error')]).toEqual([0, 1]);
  });
});

describe('an EventTarget', () => {
  test('a listener counts once for each phase, and is removed by phase', () => {
    const target = aTarget();
    const listener = vi.fn();
    for (const options of [undefined, false, { once: true }, true, { capture: true }]) {
      target.addEventListener('x', listener, options);
    }
    expect([Raise.event(target, 'x'), Raise.event(target, 'x')]).toEqual([2, 2]);
    target.removeEventListener('x', listener, true);
    target.removeEventListener('x', listener, { capture: true });
    expect(Raise.event(target, 'x')).toBe(1);
    target.removeEventListener('x', listener);
    expect(Raise.event(target, 'x')).toBe(0);
  });

  test('options count as they were at the call', () => {
    const target = aTarget();
    const options = { once: true };
    target.addEventListener('x', () => {}, options);
    options.once = false;
    expect([Raise.event(target, 'x'), Raise.event(target, 'x')]).toEqual([1, 0]);
  });

  test("an object's handleEvent gets the object as this, and null is no listener", () => {
    const target = aTarget();
    const listener = { handleEvent: vi.fn() };
    target.addEventListener('x', listener);
    target.addEventListener('x', null, { signal: new AbortController().signal });
    expect(Raise.event(target, 'x', 'event')).toBe(1);
    expect(listener.handleEvent.mock.calls).toEqual([['event']]);
    expect(listener.handleEvent.mock.contexts[0]).toBe(listener);
  });

  test('a signal ends a subscription, or keeps it from starting', () => {
    const target = aTarget();
    const controller = new AbortController();
    target.addEventListener('x', () => {}, { signal: controller.signal });
    target.addEventListener('x', () => {}, { signal: AbortSignal.abort() });
    expect(Raise.event(target, 'x')).toBe(1);
    controller.abort();
    expect(Raise.event(target, 'x')).toBe(0);
  });

  test('adding a listener again counts after its signal aborted, and not before', () => {
    const [early, late, listener] = [aTarget(), aTarget(), vi.fn()];
    const controller = new AbortController();
    for (const target of [early, late]) target.addEventListener('x', listener, { signal: controller.signal });
    early.addEventListener('x', listener);
    controller.abort();
    late.addEventListener('x', listener);
    expect([Raise.event(early, 'x'), Raise.event(late, 'x')]).toEqual([0, 1]);
  });

  test('options that throw when they are read do not make the call throw', () => {
    const target = aTarget();
    const options = Object.defineProperty({}, 'signal', { get: failing(new Error('unreadable')) });
    target.addEventListener('x', () => {}, options);
    expect(Raise.event(target, 'x')).toBe(1);
  });

  test('a listener added during a raise waits for the next, and one removed does not run', () => {
    const target = aTarget();
    const { log, note } = logging();
    const [added, removed] = [note('added'), note('removed')];
    target.addEventListener('x', () => {
      target.addEventListener('x', added);
      target.removeEventListener('x', removed);
    });
    target.addEventListener('x', removed);
    expect([Raise.event(target, 'x'), Raise.event(target, 'x')]).toEqual([1, 2]);
    expect(log).toEqual(['added']);
  });

  test('after an error the other listeners still run, and no error is lost', () => {
    const target = aTarget();
    const [first, second, last] = [new Error('first'), new Error('second'), vi.fn()];
    target.addEventListener('x', failing(first));
    target.addEventListener('x', last);
    expect(() => Raise.event(target, 'x')).toThrow(first);
    expect(last).toHaveBeenCalledOnce();

    target.onchange = failing(first);
    target.addEventListener('change', failing(second));
    expect(() => Raise.event(target, 'change')).toThrow(
      new AggregateError([first, second], "2 handlers threw. The first: Error('first')"),
    );
  });
});

describe('a handler property', () => {
  test('keeps its place when replaced, and loses it when cleared', () => {
    const target = aTarget();
    const { log, note } = logging();
    target.onchange = note('old');
    target.addEventListener('change', note('listener'));
    target.onchange = note('new');
    Raise.event(target, 'change');
    target.onchange = null;
    target.onchange = note('last');
    Raise.event(target, 'change');
    expect(log).toEqual(['new', 'listener', 'listener', 'last']);
  });

  test('may be in camel case, and may be raised by its own name', () => {
    const target = aTarget();
    target.onChange = () => {};
    expect(['change', 'onChange', 'input'].map((name) => Raise.event(target, name))).toEqual([1, 1, 0]);
  });
});

describe('clearing', () => {
  test.each([false, true])('clearReceivedCalls keeps what started and what ended (raised before: %s)', (raised) => {
    const [emitter, target, handler] = [anEmitter(), aTarget(), vi.fn()];
    if (raised) for (const substitute of [emitter, target]) Raise.event(substitute, 'x');
    emitter.on('x', handler).on('y', handler).on('z', handler).off('y', handler).removeAllListeners('z');
    target.onchange = handler;
    target.onchange = null;
    emitter.clearReceivedCalls();
    target.clearReceivedCalls();
    expect(['x', 'y', 'z'].map((name) => Raise.event(emitter, name))).toEqual([1, 0, 0]);
    expect(Raise.event(target, 'change')).toBe(0);
  });

  test.each<[string, string, unknown]>([
    ['an object with handleEvent', 'addEventListener', { handleEvent() {} }],
    ['a function substitute', 'addEventListener', Substitute.for()],
    ['an observer', 'subscribe', { next() {} }],
    ['a substitute for an observer', 'subscribe', Substitute.for({ callable: false })],
  ])('clearReceivedCalls keeps the subscription of %s', (_, method, listener) => {
    const source = Substitute.for<Record<'addEventListener' | 'subscribe', (...args: unknown[]) => void>>();
    if (method === 'subscribe') source.subscribe(listener);
    else source.addEventListener('subscribe', listener);
    source.clearReceivedCalls();
    expect(Raise.event(source, 'subscribe')).toBe(1);
  });

  test('clearReceivedCalls keeps a handler property, and a chain through setMaxListeners', () => {
    const [emitter, target] = [anEmitter(), aTarget()];
    emitter.setMaxListeners(5).on('x', () => {});
    target.onchange = () => {};
    emitter.clearReceivedCalls();
    target.clearReceivedCalls();
    expect([Raise.event(emitter, 'x'), Raise.event(target, 'change')]).toEqual([1, 1]);
  });

  test.each([false, true])('clearSubstitute ends all, and later ones count (raised before: %s)', (raised) => {
    const [emitter, handler] = [anEmitter(), vi.fn()];
    emitter.on('x', handler).on('x', handler);
    if (raised) Raise.event(emitter, 'x');
    emitter.on('x', handler);
    emitter.clearSubstitute();
    expect(Raise.event(emitter, 'x')).toBe(0);
    emitter.on('x', handler).on('x', handler);
    expect(Raise.event(emitter, 'x')).toBe(2);
  });
});

describe('beside stubs and checks', () => {
  test('a call that configures or checks subscribes nothing', () => {
    const [emitter, handler] = [anEmitter(), vi.fn()];
    Raise.event(emitter, 'x');
    emitter.on('x', handler).returns(emitter);
    when(emitter).once('x', handler).returns(emitter);
    emitter.didNotReceive().on('x', handler);
    expect(Raise.event(emitter, 'x')).toBe(0);
  });

  test('a call that its stub made throw subscribes nothing', () => {
    const [emitter, handler] = [anEmitter(), vi.fn()];
    emitter.on('x', Arg.any()).throws(new Error('closed')).returns(emitter);
    expect(() => emitter.on('x', handler)).toThrow('closed');
    emitter.on('x', handler);
    expect(Raise.event(emitter, 'x')).toBe(1);
  });

  test('raising does not count as checking the subscription', () => {
    const emitter = anEmitter();
    emitter.on('x', () => {});
    Raise.event(emitter, 'x');
    expect(() => Received.nothingElse(emitter)).toThrow("emitter.on('x'");
  });

  test('a raise does not look again at calls that an earlier one read', () => {
    const emitter = anEmitter();
    let looks = 0;
    const options = new Proxy(new (class Options {})(), { get: () => void looks++ });
    (emitter as unknown as EventTarget).addEventListener('x', () => {}, options);
    Raise.event(emitter, 'x');
    const afterFirst = looks;
    for (let round = 0; round < 10; round++) Raise.event(emitter, 'x');
    expect(afterFirst).toBeGreaterThan(0);
    expect(looks).toBe(afterFirst);
  });
});

describe('Raise.eventAsync', () => {
  test('awaits each handler before the next', async () => {
    const [emitter, gate, second] = [anEmitter(), deferred(), vi.fn()];
    emitter.on('x', () => gate.promise);
    emitter.on('x', second);
    const raised = Raise.eventAsync(emitter, 'x', 1);
    expect(second).not.toHaveBeenCalled();
    expect(await gate.verifyAwaitedBy(raised)).toBe(2);
    expect(second).toHaveBeenCalledExactlyOnceWith(1);
  });

  test("rejects with a handler's error", async () => {
    const [emitter, error, later] = [anEmitter(), new Error('broken'), vi.fn()];
    emitter.on('x', () => Promise.reject(error));
    emitter.on('x', later);
    await expect(Raise.eventAsync(emitter, 'x')).rejects.toBe(error);
    expect(later).not.toHaveBeenCalled();
  });
});

describe('bad input', () => {
  test('what is no substitute is refused', async () => {
    expect(() => Raise.event({}, 'x')).toThrow(
      new UsageError(
        "Raise.event takes a substitute, but got {}. Write it like this:\n  Raise.event(sub, 'change', …)",
      ),
    );
    await expect(Raise.eventAsync({}, 'x')).rejects.toThrow('Raise.eventAsync takes a substitute');
  });

  test("a missing name is refused at the user's line, and spends no handler", async () => {
    const emitter = anEmitter();
    emitter.once('x', () => {});
    const refusal = await Raise.eventAsync(emitter, undefined as never).catch((error: Error) => error.stack);
    expect(refusal).toMatch(/takes an event's name, but got undefined.*\n.*\n +at .*raise\.test\.ts/);
    expect(Raise.event(emitter, 'x')).toBe(1);
  });

  test('a raise inside a block is refused', () => {
    expect(() => Received.inOrder(() => Raise.event(anEmitter(), 'x'))).toThrow('Raise.event cannot be used inside');
  });
});
