import { Arg, Received, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { expectFailure, untyped } from './cast.js';

class Money {
  constructor(public cents: number) {}
}

class Token {
  #id: number;
  constructor(id: number) {
    this.#id = id;
  }
  equals(other: Token) {
    return this.#id === other.#id;
  }
}

// Past a few stubs, those with plain arguments are found by fingerprint. That must change no answer.
describe.each([0, 7, 8, 40])('beside %i other stubs', (count) => {
  function crowded() {
    const sub = untyped({ fallback: () => 'none' });
    for (let id = 0; id < count; id++) when(sub).find('other', id).returns(id);
    sub.find('builds the index');
    return sub;
  }

  test('each of the others answers', () => {
    const sub = crowded();
    for (let id = 0; id < count; id++) expect(sub.find('other', id)).toBe(id);
    expect(sub.find('other', count)).toBe('none');
  });

  test.each<[string, unknown[], unknown[], unknown[]]>([
    ['keys in another order', [{ a: 1, b: [2] }], [{ b: [2], a: 1 }], [{ a: 1, b: [3] }]],
    ['undefined', [1, { a: undefined }], [1, {}, undefined], [1, {}, null]],
    ['zero and NaN', [0, NaN], [-0, NaN], [0, 0]],
    ['a Set', [new Set([{ a: 1 }, 2])], [new Set([2, { a: 1 }])], [new Set([2])]],
    ['an instance', [new Money(1)], [new Money(1)], [{ cents: 1 }]],
    ['a class with equals', [new Token(1)], [new Token(1)], [new Token(2)]],
    ['a getter in the call', [{ a: 1 }], [Object.defineProperty({}, 'a', { get: () => 1, enumerable: true })], [{}]],
    ['a getter in the stub', [Object.defineProperty({}, 'a', { get: () => 1, enumerable: true })], [{ a: 1 }], [{}]],
    ['a nested matcher', [{ a: Arg.any('number') }], [{ a: 5 }], [{ a: '5' }]],
    ['all the rest', [1, Arg.all()], [1, 2, 3], [2, 2, 3]],
  ])('%s', (_, expected, equal, different) => {
    const sub = crowded();
    when(sub)
      .find(...expected)
      .returns('found');
    expect([sub.find(...equal), sub.find(...different)]).toEqual(['found', 'none']);
  });

  test('the newest wins, with a matcher or without', () => {
    const sub = crowded();
    when(sub).find(1).returns('oldest');
    when(sub).find(2).returns('older');
    when(sub).find(2).returns('old');
    expect(sub.find(2)).toBe('old');
    when(sub).find(Arg.any('number')).returns('general');
    when(sub).find(1).returns('newest');
    expect([sub.find(1), sub.find(2), sub.find(3)]).toEqual(['newest', 'general', 'general']);
  });

  test('one for any arguments answers them all', () => {
    const sub = crowded();
    when(sub).find().returnsForAnyArgs('any');
    expect([sub.find(), sub.find('other', 0), sub.find({})]).toEqual(['any', 'any', 'any']);
  });

  test('an older stub for the same arguments still acts', () => {
    const sub = untyped();
    const log: unknown[] = [];
    for (const id of [...Array(count).keys(), -1, Arg.any(), -1]) {
      when(sub)
        .find(id)
        .does(() => log.push(id === -1 ? 'plain' : 'general'));
    }
    sub.find(-1);
    expect(log).toEqual(['plain', 'general', 'plain']);
  });

  test('expected arguments are fixed when configured, and the very same object still matches', () => {
    const sub = crowded();
    const query = { page: 1 };
    when(sub).find({ query }).returns('first');
    query.page = 2;
    expect([sub.find({ query: { page: 1 } }), sub.find({ query: { page: 2 } })]).toEqual(['first', 'none']);
    expect(sub.find({ query })).toBe('first');
  });

  test('one object that was configured in two states matches the newer stub in either', () => {
    const sub = crowded();
    const query = { page: 1 };
    when(sub).find(query).returns('first');
    query.page = 2;
    when(sub).find(query).returns('second');
    query.page = 1;
    expect([sub.find(query), sub.find({ page: 1 })]).toEqual(['second', 'first']);
  });

  test('one object that was configured in two states still matches the older stub', () => {
    const sub = crowded();
    const query = { page: 1 };
    when(sub).find(query, 'a').returns('first');
    query.page = 2;
    when(sub).find(query, 'b').returns('second');
    expect(sub.find(query, 'a')).toBe('first');
  });

  test('an instance that could not be read when it was configured matches once it can', () => {
    const sub = crowded();
    let isLoaded = false;
    const ownKeys = (target: Money) => (isLoaded ? Reflect.ownKeys(target) : expect.unreachable());
    when(sub)
      .find(new Proxy(new Money(1), { ownKeys }))
      .returns('found');
    isLoaded = true;
    expect(sub.find(new Money(1))).toBe('found');
  });

  test('an instance that changed matches itself', () => {
    const sub = crowded();
    const price = new Money(1);
    when(sub).find(price).returns('found');
    price.cents = 2;
    expect(sub.find(price)).toBe('found');
  });

  test('a block with as many lines finds its calls', () => {
    const sub = untyped();
    const saveAll = () => {
      for (let id = 0; id <= count; id++) sub.save({ id });
    };
    saveAll();
    sub.save({ id: -1 });
    Received.inOrder(saveAll);
    sub.save({ id: 0 });
    expectFailure(() => Received.inOrder(saveAll), 'one matching call too many');
  });
});

test('stubs with plain arguments are found without trying each', () => {
  let looks = 0;
  const watched = (cents: number) =>
    new Proxy(new Money(cents), {
      ownKeys(target) {
        looks++;
        return Reflect.ownKeys(target);
      },
    });
  const sub = untyped();
  for (let cents = 0; cents < 200; cents++) when(sub).find(watched(cents)).returns(cents);
  for (let cents = 0; cents < 200; cents++) sub.load(watched(cents));
  sub.find(new Money(0));

  looks = 0;
  expect(sub.find(new Money(1))).toBe(1);
  sub.load(new Money(199));
  expect(looks).toBeLessThan(10);
});
