import { Arg, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { expectFailure, expectMisuse, untyped } from './cast.js';

describe('a placeholder', () => {
  test('is the same for the same member, or for a call with equal arguments', () => {
    const sub = untyped();
    expect(sub.find).toBe(sub.find);
    expect(sub.find({ id: 1 })).toBe(sub.find({ id: 1 }, undefined));
    const others = [sub.find({ id: 2 }), sub.find({ id: 1 }, 1), sub.load({ id: 1 }), sub.find];
    expect(others).not.toContain(sub.find({ id: 1 }));
  });

  test('stays the same among many', () => {
    const sub = untyped();
    const ask = () => Array.from({ length: 30 }, (_, id) => [sub.find(id), sub.find({ id })]).flat();
    const first = ask();
    expect(new Set(first).size).toBe(60);
    expect(ask().every((placeholder, position) => placeholder === first[position])).toBe(true);
  });

  test('belongs to the arguments as they were', () => {
    const sub = untyped();
    const query = { page: 1 };
    const first = sub.find(query);
    query.page = 2;
    expect(sub.find(query)).not.toBe(first);
    expect(sub.find({ page: 1 })).toBe(first);
  });

  test('says where it came from, is NaN, and is truthy', () => {
    const sub = untyped({ name: 'users' });
    expect(`${sub.find(7)}`).toBe('[users.find(7) is not configured]');
    expect('' + sub.find(7).address.city).toBe('[users.find(7).address.city is not configured]');
    expect(JSON.stringify([sub.find(7)])).toBe('["[users.find(7) is not configured]"]');
    expect([Number(sub.count()), sub.size * 2, Boolean(sub.isAdmin())]).toEqual([NaN, NaN, true]);
  });

  test('is empty when iterated', async () => {
    const sub = untyped();
    const items = [...sub.all(), ...sub.items, ...sub];
    for await (const item of sub.stream()) items.push(item);
    expect(items).toEqual([]);
  });

  test('of a call can be awaited, and has then, catch and finally', async () => {
    const sub = untyped();
    const connection = await sub.connect();
    connection.query().returns(1);
    expect(await sub.connect()).toBe(connection);
    expect(await sub.connect().then((same: typeof connection) => same.query())).toBe(1);
    expect(await sub.connect().catch(() => 0)).toBe(connection);
    expect(await sub.connect().finally(() => 0)).toBe(connection);
    expect(sub.connect().receivedCalls()).toEqual([{ member: 'query', args: [] }]);
    expectMisuse(() => sub.connect().didNotReceive().catch(Arg.any()), 'is not recorded');
  });

  test('of a member is not thenable, and nor is a substitute', async () => {
    const sub = untyped();
    expect(await (async () => sub)()).toBe(sub);
    expect(await sub.child).toBe(sub.child);
  });
});

describe('probes', () => {
  const names = ['then', 'asymmetricMatch', '$$typeof', 'nodeType', '_isMockFunction', '@@observable', '__esModule'];
  const hooks = ['onModuleInit', 'onApplicationShutdown', 'ngOnInit', 'ngOnDestroy'];

  test.each([...names, ...hooks, Symbol('unknown')])('%s finds nothing until it is configured', (key) => {
    const sub = untyped();
    expect([sub[key], key in sub]).toEqual([undefined, false]);
    expectMisuse(() => sub.didNotReceive()[key](), 'own: [');
    expectMisuse(() => sub.received()[key], 'is not recorded');

    when(sub)[key](1).returns(2);
    expect(sub[key](1)).toBe(2);
    sub.received(1)[key](1);

    sub.clearSubstitute();
    expect(sub[key]).toBeUndefined();
  });

  test.each(['_private', '$transaction', '@id', '_$'])('%s is no probe', (key) => {
    expect(typeof untyped()[key]).toBe('function');
  });

  test('iterating and disposing are ordinary members', async () => {
    const sub = untyped();
    sub[Symbol.iterator]().returnsFrom(() => [1, 2].values());
    sub[Symbol.dispose]();
    await sub[Symbol.asyncDispose]();

    expect([...sub]).toEqual([1, 2]);
    sub.received(1)[Symbol.dispose]();
    sub.received(1)[Symbol.asyncDispose]();
    expectFailure(() => sub.received()[Symbol.asyncIterator](), 'asyncIterator');
  });
});

describe('the members of every object and function', () => {
  test('name, length and toString are ordinary', () => {
    const sub = untyped();
    sub.name.returns('Ada');
    sub.length = 3;
    sub.toString().returns('text');
    sub.valueOf().returns(4);
    expect([sub.name, sub.length, sub.toString(), `${sub}`, +sub]).toEqual(['Ada', 3, 'text', 'text', 4]);
    sub.received(1).toString();
  });

  test('constructor and hasOwnProperty are as on any object', () => {
    const sub = untyped({ values: { id: 1 } });
    const { hasOwnProperty } = sub;
    expect(sub.constructor).toBe(Object);
    expect([hasOwnProperty.call(sub, 'id'), hasOwnProperty.call(sub, 'other')]).toEqual([true, false]);
  });

  test('a method taken off its substitute still works', () => {
    const sub = untyped();
    const { add } = sub;
    add(1).returns(2);
    expect([1].map((n) => add(n))).toEqual([2]);
    sub.received(1).add(1);
    add.received(1)(1);
  });
});

describe('call, apply and bind', () => {
  test.each([
    ['its substitute', (sub: unknown) => sub],
    ['null', () => null],
    ['another object', () => ({})],
  ])('invoke a method with %s as this', (_, selfFor) => {
    const sub = untyped({ strict: true });
    const self = selfFor(sub);
    when(sub).add(1, 2).returns(3);
    expect([sub.add.call(self, 1, 2), sub.add.apply(self, [1, 2]), sub.add.bind(self, 1)(2)]).toEqual([3, 3, 3]);
    sub.received(3).add(1, 2);
    expect(sub.receivedCalls()).toEqual(Array(3).fill({ member: 'add', args: [1, 2] }));
  });

  test('invoke an unconfigured function substitute', () => {
    const handler = untyped();
    handler.call(undefined, 1);
    handler.apply({}, [1]);
    handler.bind({})(1);
    handler.bind(null, 1)();
    handler.apply(null);
    handler.received(4)(1);
    expect(handler.receivedCalls().map(({ member }: { member: string }) => member)).toEqual(Array(5).fill('()'));
  });

  test('bind a function that a fallback answers', () => {
    expect(untyped({ fallback: ({ args }) => args }).bind(null, 1)(2)).toEqual([1, 2]);
  });

  test('are ordinary members too', () => {
    const sub = untyped();
    sub.call('ping', 1).returns('pong');
    sub.bind(80).returns(true);
    expect([sub.call('ping', 1), sub.bind(80)]).toEqual(['pong', true]);
    expect(sub.call('other', 1)).not.toBe('pong');
    sub.received(1).call('ping', 1);
    sub.received(1).bind(80);
    sub.received(2)(1);
  });

  test('with one object are listed as they were written', () => {
    const sub = untyped();
    sub.call({ method: 'ping' });
    sub.apply({ type: 'paid' });
    sub.apply('discount', 10);
    expect(sub.receivedCalls()).toEqual([
      { member: 'call', args: [{ method: 'ping' }] },
      { member: 'apply', args: [{ type: 'paid' }] },
      { member: 'apply', args: ['discount', 10] },
    ]);
  });

  test('configure under neither reading as a received call', () => {
    const sub = untyped();
    sub.call(null, 1).returns(2);
    sub.add.call(sub, 1).returns(2);
    sub.add.call(sub, Arg.is(5)).returns(6);
    expect(sub.receivedCalls()).toEqual([]);
    sub.didNotReceiveWithAnyArgs().call();
    expect([sub.add(1), sub.add(5)]).toEqual([2, 6]);
  });
});

test.each([0, 50])('an instance that has changed leads to its own placeholder, after %i other calls', (others) => {
  class User {
    constructor(public id: number) {}
  }
  const sub = untyped();
  for (let id = 100; id < 100 + others; id++) sub.of({ user: new User(id) });
  const user = new User(1);
  sub.of({ user }).remove();
  user.id = 2;
  sub.of({ user }, 'again').remove();

  expectFailure(() => sub.of({ user }).didNotReceive().remove(), 'received 1');
  sub
    .of({ user: new User(2) }, 'again')
    .received(1)
    .remove();
  sub
    .of({ user: new User(3) })
    .didNotReceive()
    .remove();
});
