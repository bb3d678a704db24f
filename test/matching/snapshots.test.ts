import { runInNewContext } from 'node:vm';
import { Arg, Substitute } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';
import { matches, newSink, passes, thrownBy, times, type Sink } from './comparing.js';

class Box {
  constructor(public content: unknown) {}
}

class Registry extends Map<string, number> {}

const KEY = Symbol('key');

type Case = [name: string, make: () => unknown, change: (value: never) => unknown];
const changing = <Value>(name: string, make: () => Value, change: (value: Value) => unknown): Case => [
  name,
  make,
  change,
];

const COPIED = [
  changing(
    'a value',
    () => ({ a: 1, b: 2 }),
    (value) => value.a++,
  ),
  changing(
    'a deep value',
    () => ({ a: [{ b: 1 }] }),
    (value) => value.a[0]!.b++,
  ),
  changing(
    'a new key',
    () => ({}),
    (value) => Object.assign(value, { a: 1 }),
  ),
  changing(
    'a deleted key',
    () => ({ a: 1, b: 2 }),
    (value) => Reflect.deleteProperty(value, 'b'),
  ),
  changing(
    'a renamed key',
    () => ({ a: 1 }),
    (value) => Reflect.deleteProperty(Object.assign(value, { b: 1 }), 'a'),
  ),
  changing(
    'a symbol key',
    () => ({ [KEY]: 1 }),
    (value) => value[KEY]++,
  ),
  changing(
    'a key named __proto__',
    () => JSON.parse('{"__proto__":{"a":1}}'),
    (value) => value.__proto__.a++,
  ),
  changing(
    'an object with no prototype',
    () => Object.assign(Object.create(null), { a: 1 }),
    (value) => value.a++,
  ),
  changing(
    'an array',
    () => [1, 2],
    (value) => value.reverse(),
  ),
  changing(
    "an array's length",
    () => new Array(2),
    (value) => value.length++,
  ),
  changing(
    "a Map's entries",
    () => new Map([['a', 1]]),
    (value) => value.set('a', 2),
  ),
  changing(
    "a Map's value",
    () => new Map([['a', [1]]]),
    (value) => value.get('a')!.pop(),
  ),
  changing(
    "a Map's key",
    () => new Map([[[1], 'a']]),
    (value) => [...value.keys()][0]!.pop(),
  ),
  changing(
    'a Set',
    () => new Set([1]),
    (value) => value.add(2),
  ),
  changing(
    "a Set's member",
    () => new Set([[1]]),
    (value) => [...value][0]!.pop(),
  ),
  changing(
    'a Date',
    () => new Date(1),
    (value) => value.setTime(2),
  ),
  changing(
    "a Date's property",
    () => Object.assign(new Date(1), { a: 1 }),
    (value) => value.a++,
  ),
  changing(
    'data from another realm',
    () => runInNewContext('[new Map([[1, { a: 1 }]])]'),
    (value) => value[0].get(1).a++,
  ),
  changing(
    'the last of 1,000 values',
    () => times(1_000, () => 0),
    (value) => value[999]!++,
  ),
  changing(
    'a Set of 1,000 values',
    () => new Set(times(1_000, (n) => n)),
    (value) => value.delete(0),
  ),
  changing(
    'the last of many objects',
    () => times(100, () => ({ a: 1 })),
    (value) => value[99]!.a++,
  ),
  changing(
    'a cycle',
    () => {
      const value = { self: {}, a: 1 };
      return (value.self = value);
    },
    (value) => value.a++,
  ),
  changing(
    'an instance',
    () => new Box(1),
    (value) => (value.content = 2),
  ),
  changing(
    'a Buffer',
    () => Buffer.of(1),
    (value) => value.fill(2),
  ),
  changing(
    'a subclass of Array',
    (
      (List) => () =>
        List.of(1)
    )(class extends Array {}),
    (value) => value.pop(),
  ),
  changing(
    'an instance in plain data',
    () => ({ box: new Box(1) }),
    (value) => (value.box.content = 2),
  ),
  changing(
    'plain data in an instance',
    () => new Box([1]),
    (value) => (value.content as number[]).pop(),
  ),
  changing(
    "an instance's new field",
    () => new Box(undefined),
    (value) => Object.assign(value, { id: 7 }),
  ),
  changing(
    'a field that is not enumerable',
    () => Object.defineProperty(new Box(1), 'id', { value: 1, writable: true }),
    (value) => Object.assign(value, { id: 2 }),
  ),
  changing(
    'an error',
    () => Object.assign(new RangeError('late'), { status: 500 }),
    (value) => value.status++,
  ),
  changing(
    "an error's message",
    () => new Error('late', { cause: [1] }),
    (value) => (value.message = 'early'),
  ),
  changing(
    'a subclass of Map',
    () => new Registry().set('a', 1),
    (value) => value.clear(),
  ),
  changing(
    'a typed array',
    () => Float64Array.of(0, 1.5).subarray(1),
    (value) => value.fill(2),
  ),
  changing(
    'an ArrayBuffer',
    () => new ArrayBuffer(2),
    (value) => new Uint8Array(value).fill(1),
  ),
  changing(
    'a DataView',
    () => new DataView(new ArrayBuffer(4), 1),
    (value) => value.setInt8(0, 1),
  ),
  changing(
    'a Buffer of 64 KiB',
    () => Buffer.alloc(65_536),
    (value) => value.fill(1, 65_535),
  ),
  changing(
    'a URL',
    () => new URL('https://example.com/?page=1'),
    (value) => value.searchParams.set('page', '2'),
  ),
  changing(
    'URLSearchParams',
    () => new URLSearchParams('a=1&a=2'),
    (value) => value.append('b', '3'),
  ),
  changing(
    'Headers',
    () => new Headers({ accept: 'text/plain' }),
    (value) => value.set('accept', '*/*'),
  ),
];

const BY_REFERENCE = [
  changing(
    'a Buffer of more than 64 KiB',
    () => Buffer.alloc(65_537),
    (value) => value.fill(1),
  ),
  changing(
    'the second Buffer of 40 KiB',
    () => [Buffer.alloc(40_960), Buffer.alloc(40_960)],
    (value) => value[1]!.fill(1),
  ),
  changing(
    'an array of 1,001 values',
    () => times(1_001, () => 0),
    (value) => value[0]!++,
  ),
  changing(
    'a large object',
    () => ({ ...times(1_001, () => 0) }),
    (value) => value[0]!++,
  ),
  changing(
    'a large Map',
    () => new Map(times(1_001, (n) => [n, n])),
    (value) => value.set(0, 1),
  ),
  changing(
    'a large Set',
    () => new Set(times(1_001, (n) => n)),
    (value) => value.add(-1),
  ),
  changing(
    'a Date past 1,000 values',
    () => [times(998, () => 0), new Date(1)] as const,
    (value) => value[1].setTime(2),
  ),
];

function calledThenChanged(make: Case[1], change: Case[2], sink = newSink()) {
  const [argument, changed] = [make(), make()];
  sink.take(argument);
  change(argument as never);
  change(changed as never);
  return { sink, argument, changed };
}

describe.each(COPIED)('after a change to %s', (_, make, change) => {
  test('a check sees the argument as it was, and says that it changed', () => {
    const { sink, changed } = calledThenChanged(make, change);
    sink.received(1).take(make());
    expect(thrownBy(() => sink.received().take(changed)).message).toContain('argument 1 changed after the call');
  });

  test('the very same object still matches', () => {
    const { sink, argument } = calledThenChanged(make, change);
    sink.received(1).take(argument);
    sink.received(1).take(Arg.same(argument));
  });

  test('a predicate knows the very object before and after the change, and sees it as it was', () => {
    const sink = newSink();
    const argument = make();
    sink.take(argument);
    sink.received(1).take(Arg.is((value) => value === argument));
    expect(thrownBy(() => sink.received().take(0)).message).not.toContain('changed');

    change(argument as never);
    sink.received(1).take(Arg.is((value) => value === argument));
    expect(passes(() => sink.didNotReceive().take(Arg.is((value) => value === argument)))).toBe(false);
    expect(passes(() => sink.received().take(Arg.is((value) => value !== argument)))).toBe(false);
    const seen = vi.fn((value: unknown) => value !== undefined);
    sink.received(1).take(Arg.is(seen));
    expect(matches(make(), seen.mock.lastCall![0])).toBe(true);
  });

  test('a stub still answers the arguments as they were configured', () => {
    const sink = newSink();
    const [expected, changed] = [make(), make()];
    sink.take(expected).returns('answered');
    change(expected as never);
    change(changed as never);
    expect([make(), changed, expected].map((value) => Object.is(sink.take(value), 'answered'))).toEqual([
      true,
      false,
      true,
    ]);
  });
});

test.each(BY_REFERENCE)('%s is kept by reference', (_, make, change) => {
  const { sink, changed } = calledThenChanged(make, change);
  sink.received(1).take(changed);
  expect(passes(() => sink.received().take(make()))).toBe(false);
});

test('the 1,000 values are for the whole call', () => {
  const sink = newSink();
  const [first, second] = [times(600, () => 0), times(600, () => 0)];
  sink.take(first, second);
  first.fill(1);
  second.fill(1);
  sink.received().take(
    times(600, () => 0),
    times(600, () => 1),
  );
});

test("a stub's arguments are fixed well past 1,000 values", () => {
  const sink = newSink();
  const expected = times(5_000, () => 0);
  sink.take(expected).returns('answered');
  expected.fill(1);
  expect(sink.take(times(5_000, () => 0))).toBe('answered');
});

test('snapshotArguments: false keeps everything by reference', () => {
  const sink = Substitute.for<Sink>({ snapshotArguments: false });
  const list: number[] = [];
  sink.take(list);
  list.push(1);
  sink.take({ id: Arg.any() });
  sink.received(1).take([1]);
  expect(sink.receivedCalls()).toHaveLength(1);
});

test('the very same object matches inside another, and among many stubs', () => {
  const sink = newSink();
  const user = { name: 'Ada' };
  for (let id = 0; id < 20; id++) sink.take({ id }).returns(id);
  sink.take({ user }).returns('answered');
  sink.take('build the index');
  user.name = 'Bob';
  expect(sink.take({ user })).toBe('answered');
});

test('the unchanged parts of a changed argument reach a predicate as themselves', () => {
  const sink = newSink();
  const ada = { name: 'Ada' };
  const order = {
    user: ada,
    byId: new Map([[ada, ada]]),
    all: new Set([ada]),
    get total() {
      return 7;
    },
  };
  sink.take(order);
  order.byId.clear();
  order.all.clear();

  const isAsItWas = ({ user, byId, all, total }: typeof order) =>
    user === ada && byId.get(ada) === ada && all.has(ada) && total === 7;
  sink.received(1).take(Arg.is(isAsItWas));
});

test('a part that two others share changes both', () => {
  const sink = newSink();
  const shared = { n: 1 };
  const argument = { a: { shared }, b: { shared } };
  sink.take(argument);
  shared.n = 2;
  sink.received().take(Arg.is(({ a, b }: typeof argument) => a.shared === b.shared && b.shared.n === 1));
});

test('so does one among many objects', () => {
  const sink = newSink();
  const shared = new Set([1]);
  const argument = [shared, ...times(40, () => ({})), shared];
  sink.take(argument);
  shared.clear();
  sink.received().take(Arg.is((was: unknown[]) => (was[0] as Set<number>).has(1) && was[0] === was.at(-1)));
});

test.each([null, Object.prototype])("a predicate's copy has the prototype of its original: %o", (prototype) => {
  const sink = newSink();
  const argument = Object.assign(Object.create(prototype), { at: new Date(0) });
  sink.take(argument);
  delete argument.at;
  sink.received().take(Arg.is((was: object) => 'at' in was && Object.getPrototypeOf(was) === prototype));
});

test('what cannot be read does not count as changed', () => {
  const sink = newSink();
  const { proxy, revoke } = Proxy.revocable(new Box(1), {});
  const argument = { proxy };
  sink.take(argument);
  revoke();
  sink.received().take(Arg.is((value) => value === argument));
});

test('a predicate that changes its copy spoils no later check', () => {
  const sink = newSink();
  const list = [2, 1];
  sink.take(list);
  list.length = 0;
  sink.received().take(Arg.is((numbers: number[]) => numbers.sort()[0] === 1));
  sink.received().take([2, 1]);
});

test('that copy is ordinary data', () => {
  const sink = newSink();
  const user = { name: 'Ada' };
  sink.take(user);
  user.name = 'Bob';
  const field = { value: 'Ada', writable: true, enumerable: true, configurable: true };
  sink.received().take(Arg.satisfies((was) => expect(Object.getOwnPropertyDescriptors(was)).toEqual({ name: field })));
});

test('Arg.like sees the properties as they were', () => {
  const sink = newSink();
  const user: { name: string; age?: number } = { name: 'Ada' };
  sink.take(user);
  Object.assign(user, { name: 'Bob', age: 36 });
  sink.received().take(Arg.like({ name: 'Ada' }));
  expect(passes(() => sink.received().take(Arg.like({ age: 36 })))).toBe(false);
});

test('actions, captors, answers and receivedCalls() get the originals', () => {
  const sink = newSink();
  const argument = { inner: { n: 1 } };
  const [captor, action] = [Arg.capture<unknown>(), vi.fn()];
  sink.take(Arg.do(action)).returnsFrom((value) => value);

  expect(sink.take(argument)).toBe(argument);
  argument.inner.n++;
  sink.received().take({ inner: captor });
  expect(captor.value).toBe(argument.inner);
  expect(action.mock.calls[0]![0]).toBe(argument);
  expect(sink.receivedCalls()[0]!.args[0]).toBe(argument);
});

test('a call runs no getter, however it is looked up', () => {
  const sink = newSink();
  const get = vi.fn();
  const watched = <Value>(value: Value, key: PropertyKey = 'secret') =>
    Object.defineProperty(value, key, { enumerable: true, get });
  for (let id = 0; id < 20; id++) sink.take(id).returns(id);

  for (const value of [
    watched({}),
    watched([], 0),
    watched(new Box(1)),
    watched(new Error(), 'message'),
    watched({}, KEY),
  ]) {
    sink.take(value);
    sink.take(new Box(value));
  }
  expect(get).not.toHaveBeenCalled();
});

test('a getter still gets its own object as this', () => {
  const sink = newSink();
  const totals = new WeakMap<object, number>();
  const order = {
    get total() {
      return totals.get(this);
    },
  };
  totals.set(order, 7);
  sink.take(order);
  sink.received().take({ total: 7 });
});

test.each([1, 2, 3, 4])(
  'a copy that breaks off at read %i is dropped, so it cannot pass for an empty object',
  (failing) => {
    const sink = newSink();
    let reads = 0;
    const flaky = new Proxy(
      { a: 1 },
      {
        getOwnPropertyDescriptor: (target, key) =>
          ++reads === failing ? expect.unreachable() : Reflect.getOwnPropertyDescriptor(target, key),
      },
    );
    sink.take(new Date(0), flaky, flaky);
    reads = Infinity;
    sink.didNotReceive().take(Arg.any(), Arg.any(), {});
    sink.received().take(Arg.any(), { a: 1 }, { a: 1 });
  },
);

test('a draft that is revoked after the call is seen as it was', () => {
  const sink = newSink();
  const { proxy, revoke } = Proxy.revocable({ n: 1 }, {});
  sink.take(proxy);
  revoke();
  sink.received().take({ n: 1 });
  sink.received().take(Arg.is(({ n }: typeof proxy) => n === 1));
  sink.received().take(Arg.like({ n: 1 }));
  sink.received().take(Arg.any('object'));
  sink.received().take(Arg.any(Object));
});

test('a predicate sees the keys that held undefined at the call, and no later ones', () => {
  const sink = newSink();
  const [lost, gained]: { note?: undefined }[] = [{ note: undefined }, {}];
  sink.take(lost);
  sink.other(gained);
  delete lost!.note;
  gained!.note = undefined;

  const hasNote = Arg.is((value: unknown) => 'note' in (value as object));
  sink.received().take(hasNote);
  sink.didNotReceive().other(hasNote);
});
