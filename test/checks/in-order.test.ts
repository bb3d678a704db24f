import { runInNewContext } from 'node:vm';
import { Arg, Received, Substitute, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { expectFailure, expectMisuse, untyped, type Untyped } from '../substitute/cast.js';

/** Makes the calls of `made`, and checks them against those of `listed`: `'a1 b2'` is `a.run(1); b.run(2)`. */
function checkOrder(made: string, listed: string) {
  const subs: Untyped = { a: untyped({ name: 'a' }), b: untyped({ name: 'b' }) };
  const run = (calls: string) => {
    for (const [, name, n] of calls.matchAll(/(\w)(\S)/g)) subs[name!].run(n === '*' ? Arg.any() : Number(n));
  };
  run(made);
  Received.inOrder(() => run(listed));
}

describe('Received.inOrder', () => {
  test.each([
    ['a1', 'a1'],
    ['a1 b1 a2', 'a1 b1 a2'],
    ['a1 a1 b1', 'a1 a1 b1'],
    ['b2 a1 a3 b1 b2', 'a1 b1'],
    ['a1 b1 a2', 'a* b1 a2'],
  ])('holds for %s against %s', (made, listed) => {
    expect(() => checkOrder(made, listed)).not.toThrow();
  });

  test.each([
    ['', 'a1', 'but received none of them.'],
    ['b1 a1', 'a1 b1', 'call 1: expected a.run(1), was b.run(1)'],
    ['a2 a1', 'a1 a2', 'call 1: expected a.run(1), was a.run(2)'],
    ['a1 a1 b1', 'a1 b1', 'call 2: expected b.run(1), was a.run(1)'],
    ['a1 b1 a1', 'a1 b1', 'call 3: a.run(1) is one matching call too many'],
    ['a1 a2', 'a*', 'call 2: a.run(2) is one matching call too many'],
    ['a1', 'a1 a1', 'call 2: expected a.run(1), but no more matching calls came'],
    ['a1 a2', 'a1 a3', /Near misses for call 2.*\n {2}a\.run\(\*2\*\)\n.*$/],
  ])('fails for %s against %s', (made, listed, text) => expectFailure(() => checkOrder(made, listed), text));

  test('takes assignments and function substitutes', () => {
    const [sub, done] = [untyped(), untyped()];
    sub.mode = 'deg';
    done(1);
    sub.mode = 'rad';
    Received.inOrder(() => [done(1), (sub.mode = 'rad')]);
    expectFailure(() => Received.inOrder(() => [done(1), (sub.mode = 'deg')]), "was sub.mode = 'deg'");
    expect(sub.mode).toBe('rad');
  });

  test('gives each captor the call of its own line, and only when it holds', () => {
    const sub = untyped();
    const [first, second] = [Arg.capture(), Arg.capture()];
    sub.run(1);
    sub.run(2);
    expectFailure(() => Received.inOrder(() => sub.run(second)), 'too many');
    Received.inOrder(() => [sub.run(first), sub.run(second)]);
    expect([first.values, second.values]).toEqual([[1], [2]]);
  });
});

describe('inside the block', () => {
  test('nothing is recorded or run', () => {
    let runs = 0;
    const sub = Substitute.forwardingTo({ real: () => ++runs, stubbed: () => runs, mode: '' });
    when(sub)
      .stubbed()
      .returnsFrom(() => ++runs)
      .does(() => ++runs);
    const act = () => [sub.real(), sub.stubbed(), sub.mode];
    act();
    Received.inOrder(act);
    expect([runs, sub.receivedCalls().length]).toEqual([3, 2]);
    Received.read(sub, 'mode', 1);
  });

  test('configured properties keep their values', () => {
    const sub = untyped({ values: { id: 7 } });
    sub.mode.returns('deg', 'rad');
    sub.user.name.returnsFrom(() => 'Ada');
    sub.unread.returns(0);
    sub.run(sub.id, sub.mode, sub.user.name, 0);
    Received.inOrder(() => sub.run(sub.id, sub.mode, sub.user.name, sub.unread));
    expect(sub.mode).toBe('rad');
  });

  test('a real getter adds no line of its own', () => {
    class Cart {
      get total() {
        return this.sum();
      }
      sum() {
        return 5;
      }
    }
    const [cart, till] = [Substitute.forPartsOf(Cart), untyped()];
    till.charge(5);
    Received.inOrder(() => till.charge(cart.total));
    cart.didNotReceive().sum();
  });

  test('every call of a chain is a line, and leads where it led before', () => {
    const [pool, first, second] = [untyped({ name: 'pool' }), untyped({ name: 'first' }), untyped()];
    pool.take().returns(first, second);
    const act = () => [pool.take().open(), pool.take().close(), pool.table('a').drop()];
    act();
    Received.inOrder(act);
    Received.inOrder(() => pool.table(Arg.any()).drop());
    expectFailure(() => Received.inOrder(() => pool.take().open()), 'pool.take() is one matching call too many');
  });

  test('a chain whose call never came leads to the configured substitute', () => {
    const [pool, first] = [untyped(), untyped({ name: 'first' })];
    pool.take(1).returns(first);
    pool.take(2);
    expectFailure(() => Received.inOrder(() => pool.take(1).open()), '2. first.open()');
  });

  test('a fluent chain of real calls stays on the substitute, and a real result stays out', () => {
    const list: number[] = [];
    const map = Substitute.forwardingTo(new Map<string, number[]>());
    map.set('a', list).set('b', list).get('a');
    Received.inOrder(() => map.set('a', list).set('b', list));
    expectFailure(() => Received.inOrder(() => map.get('a')!.push(1)), 'push(1)');
    expect(list).toEqual([]);
  });

  test('a plain function is refused, and does not run, but may be an argument', () => {
    const sub = untyped();
    sub.handler = expect.unreachable;
    sub.on('x', { handler: sub.handler });
    Received.inOrder(() => sub.on('x', { handler: sub.handler }));
    expectFailure(() => Received.inOrder(() => sub.on(sub.handler, Arg.any())), 'none of them');
    expectMisuse(() => Received.inOrder(() => [sub.on(Arg.all()), sub.handler()]), 'whose calls go unseen');
  });

  test('an arrow function may give the promise of a stub', () => {
    const sub = untyped();
    sub.load().resolves(1);
    sub.save().returns(Promise.resolve(1), Promise.resolve(2));
    sub.load();
    Received.inOrder(() => sub.load());
    expectFailure(() => Received.inOrder(() => sub.save()), 'none of them');
    expectFailure(() => Received.inOrder(() => (sub.open(), sub.load())), 'expected sub.open()');
    expectMisuse(() => Received.inOrder(() => Promise.all([sub.load(), sub.save()])), 'is async');
  });

  test.each([new WeakMap(), new (class Promise {})()])('an assignment of %o does not make it async', (value) => {
    const sub = untyped();
    sub.cache = value;
    Received.inOrder(() => (sub.cache = value));
  });
});

describe('a misused block is refused, and leaves no state behind:', () => {
  test.each<[string, (sub: Untyped) => Untyped, string]>([
    ['no function', () => undefined, 'takes a function that lists calls'],
    ['a number', () => 1, '() => { connection.open(); }'],
    ['empty', () => () => {}, 'Received.inOrder calls no substitute'],
    ['with reads alone', (sub) => () => sub.open, 'calls no substitute'],
    ['async', (sub) => async () => [await sub.open(), sub.close()], 'is async'],
    ['giving a promise', (sub) => () => Promise.all([sub.open()]), 'is async'],
    ['giving a foreign promise', (sub) => () => sub.open() && runInNewContext('Promise.resolve()'), 'is async'],
    ['nested', (sub) => () => Received.inOrder(() => sub.open()), 'Received.inOrder cannot be used inside'],
    ['with a check', (sub) => () => sub.received().open(), 'received(…) cannot be used inside'],
    ['with another check', (sub) => () => Received.nothingElse(sub), 'Another check cannot be used inside'],
    ['with a verb', (sub) => () => sub.open().returns(1), '.returns(…) cannot be used inside'],
    ['with when', (sub) => () => when(sub), 'when(…) cannot be used inside'],
  ])('%s', async (_, blockFor, text) => {
    const sub = untyped();
    sub.open();
    expectMisuse(() => Received.inOrder(blockFor(sub)), text);
    await new Promise(setImmediate);
    sub.open();
    expect(sub.receivedCalls()).toEqual(Array(2).fill({ member: 'open', args: [] }));
  });

  test('one that throws', () => {
    const sub = untyped();
    expect(() => Received.inOrder(() => [sub.open(), JSON.parse('{')])).toThrow(SyntaxError);
    sub.open();
    sub.received(1).open();
  });
});
