import { Subscription, type Observer } from 'rxjs';
import { Arg, Raise, Substitute } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';

type Listener = (state: number) => void;

interface Handle extends Disposable, AsyncDisposable {
  (): void;
  unsubscribe(): void;
  dispose(): void;
  pause(): void;
}

interface Store {
  subscribe(listener: Listener | Partial<Observer<number>>, onError?: Listener): Handle;
  unsubscribe(listener: Listener): void;
  listen(listener: Listener): { unsubscribe(): void };
  watch(context: object, listener: Listener): Promise<Handle>;
  onOpen(listener: Listener): Store;
  onClose(listener: Listener): Store;
  on(name: string, listener: Listener): Handle;
}

const aStore = () => Substitute.for<Store>({ name: 'store' });

describe('a method named as the event', () => {
  test('subscribes its first function', () => {
    const [store, next, onError] = [aStore(), vi.fn(), vi.fn()];
    store.subscribe(next, onError);
    expect(Raise.event(store, 'subscribe', 3)).toBe(1);
    expect(next).toHaveBeenCalledExactlyOnceWith(3);
    expect(onError).not.toHaveBeenCalled();
  });

  test("subscribes an observer's next, with the observer as this", () => {
    const [store, observer] = [aStore(), { next: vi.fn() }];
    store.subscribe(observer);
    store.subscribe({ complete() {} });
    expect(Raise.event(store, 'subscribe', 3)).toBe(1);
    expect(observer.next.mock.contexts[0]).toBe(observer);
  });

  test('the function or observer may be a substitute', () => {
    const store = aStore();
    const listener = Substitute.for<Listener>();
    const observer = Substitute.for<Observer<number>>({ callable: false });
    store.subscribe(listener);
    store.subscribe(observer);
    expect(Raise.event(store, 'subscribe', 3)).toBe(2);
    listener.received(1)(3);
    observer.received(1).next(3);
  });

  test('a real function is preferred to a substitute that comes before it', () => {
    const [store, listener] = [aStore(), vi.fn()];
    void store.watch(Substitute.for<object>(), listener);
    Raise.event(store, 'watch', 3);
    expect(listener).toHaveBeenCalledExactlyOnceWith(3);
  });

  test('onOpen(…).onClose(…) is a chain', () => {
    const store = aStore();
    store.onOpen(vi.fn()).onClose(vi.fn());
    expect(Raise.event(store, 'onClose')).toBe(1);
  });

  test('unsubscribe(topic, listener) ends subscribe(topic, listener)', () => {
    const bus = Substitute.for<Record<'subscribe' | 'unsubscribe', (topic: string, listener: Listener) => void>>();
    const listener = vi.fn();
    bus.subscribe('news', listener);
    expect(Raise.event(bus, 'subscribe')).toBe(1);
    bus.unsubscribe('news', listener);
    expect(Raise.event(bus, 'subscribe')).toBe(0);
  });

  test('removeAllListeners() ends it, and a bare off() does not', () => {
    const lamp = Substitute.for<{ onChange(listener: Listener): void; off(): void; removeAllListeners(): void }>();
    lamp.onChange(() => {});
    lamp.off();
    expect(Raise.event(lamp, 'onChange')).toBe(1);
    lamp.removeAllListeners();
    expect(Raise.event(lamp, 'onChange')).toBe(0);
  });

  test('unsubscribe(listener) ends it', () => {
    const [store, listener] = [aStore(), vi.fn()];
    store.subscribe(listener);
    store.subscribe(() => {});
    store.unsubscribe(listener);
    expect(Raise.event(store, 'subscribe')).toBe(1);
  });
});

describe('what the subscription returned', () => {
  const endings: [string, (handle: Handle) => unknown][] = [
    ['calling it', (handle) => handle()],
    ['unsubscribe()', (handle) => handle.unsubscribe()],
    ['dispose()', (handle) => handle.dispose()],
    ['Symbol.dispose', (handle) => handle[Symbol.dispose]()],
    ['Symbol.asyncDispose', (handle) => handle[Symbol.asyncDispose]()],
  ];

  test.each(endings)('%s ends that subscription alone', (_, end) => {
    const [store, kept] = [aStore(), vi.fn()];
    const [early, late] = [store.subscribe(() => {}), store.on('subscribe', vi.fn())];
    store.subscribe(kept).pause();
    end(early);
    store.clearReceivedCalls();
    expect(Raise.event(store, 'subscribe')).toBe(2);
    end(late);
    expect(Raise.event(store, 'subscribe')).toBe(1);
    expect(kept).toHaveBeenCalledTimes(2);
  });

  test('a shared handle ends one subscription at each use, and none that comes later', () => {
    const [store, listener] = [aStore(), vi.fn()];
    const handle = store.subscribe(listener);
    store.subscribe(listener);
    handle();
    expect(Raise.event(store, 'subscribe')).toBe(1);
    handle();
    handle();
    store.subscribe(listener);
    expect(Raise.event(store, 'subscribe')).toBe(1);
  });

  test('a listener that an earlier one unsubscribes does not run', () => {
    const store = aStore();
    store.subscribe(() => handle());
    const handle = store.subscribe(() => {});
    expect(Raise.event(store, 'subscribe')).toBe(1);
  });

  test.each([false, true])('it may be awaited first (stubbed: %s)', async (stubbed) => {
    const store = aStore();
    if (stubbed) store.watch(Arg.any(), Arg.any()).resolves(Substitute.for<Handle>());
    const handle = await store.watch({}, vi.fn());
    expect(Raise.event(store, 'watch')).toBe(1);
    handle.dispose();
    expect(Raise.event(store, 'watch')).toBe(0);
  });

  test("a stub's substitute ends the oldest subscription first", () => {
    const [store, handle, newer] = [aStore(), Substitute.for<Handle>(), vi.fn()];
    store.subscribe(Arg.any()).returns(handle);
    store.subscribe(() => {});
    store.subscribe(newer);
    handle.unsubscribe();
    expect(Raise.event(store, 'subscribe')).toBe(1);
    expect(newer).toHaveBeenCalledOnce();
  });

  test("a stub's object may hold a function substitute, or a method of another substitute", () => {
    const [store, unsubscribe, other] = [aStore(), Substitute.for<() => void>(), Substitute.for<Handle>()];
    store.listen(Arg.any()).returns({ unsubscribe }, { unsubscribe: other.pause });
    const handles = [store.listen(vi.fn()), store.listen(vi.fn())];
    other.dispose();
    expect(Raise.event(store, 'listen')).toBe(2);
    for (const handle of handles) handle.unsubscribe();
    expect(Raise.event(store, 'listen')).toBe(0);
  });

  test("a stub's RxJS Subscription ends it when it closes", () => {
    const store = aStore();
    store.listen(Arg.any()).returnsFrom(() => new Subscription());
    const subscription = store.listen(vi.fn());
    expect(Raise.event(store, 'listen')).toBe(1);
    subscription.unsubscribe();
    expect(Raise.event(store, 'listen')).toBe(0);
  });

  test('an action may raise the event before the subscription has returned', () => {
    const [store, listener] = [aStore(), vi.fn()];
    store.subscribe(Arg.any()).does(() => Raise.event(store, 'subscribe', 0));
    store.subscribe(listener)();
    expect(Raise.event(store, 'subscribe', 1)).toBe(0);
    expect(listener).toHaveBeenCalledExactlyOnceWith(0);
  });

  test('so may an answer', () => {
    const [store, handle] = [aStore(), Substitute.for<Handle>()];
    store.subscribe(Arg.any()).returnsFrom(() => {
      expect(Raise.event(store, 'subscribe', 0)).toBe(1);
      return handle;
    });
    store.subscribe(() => {})();
    expect(Raise.event(store, 'subscribe', 1)).toBe(0);
  });

  test('a plain function is not seen to be called', () => {
    const store = aStore();
    store.listen(Arg.any()).returns({ unsubscribe() {} });
    store.listen(() => {}).unsubscribe();
    expect(Raise.event(store, 'listen')).toBe(1);
  });
});

describe("with the type's shape, as the plugin gives it", () => {
  const shape = [
    {
      kind: 'object',
      methods: [
        ['on', 1],
        ['subscribe', 2],
        ['watch', 3],
        ['onOpen', 4],
      ],
    },
    { kind: 'self' },
    { kind: 'object', call: 4, methods: [['dispose', 4]] },
    { kind: 'promise', of: 2 },
    { kind: 'undefined' },
  ];
  const aShapedStore = () => Substitute.for<Store>({ [Symbol.for('tsubstitute.shape')]: shape } as object);

  test('a chain stays on the substitute, and a method may return nothing', () => {
    const store = aShapedStore();
    expect(store.on('x', vi.fn())).toBe(store);
    expect(store.onOpen(vi.fn())).toBeUndefined();
    expect([Raise.event(store, 'x'), Raise.event(store, 'onOpen')]).toEqual([1, 1]);
  });

  test('a shaped handle ends the subscription, awaited or not', async () => {
    const store = aShapedStore();
    const handles = [store.subscribe(() => {}), await store.watch({}, vi.fn())];
    expect([Raise.event(store, 'subscribe'), Raise.event(store, 'watch')]).toEqual([1, 1]);
    for (const handle of handles) handle.dispose();
    expect([Raise.event(store, 'subscribe'), Raise.event(store, 'watch')]).toEqual([0, 0]);
  });
});
