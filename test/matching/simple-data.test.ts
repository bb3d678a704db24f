// Plain objects and dense arrays of primitives are recorded and compared by a shorter way, which must change no verdict.
import { Arg } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';
import { matches, nested, newSink, passes, times } from './comparing.js';

const KEY = Symbol('key');
const getting = <Value>(owner: Value, key: PropertyKey, get: () => unknown) =>
  Object.defineProperty(owner, key, { enumerable: true, get });
const holed = (...items: unknown[]) => Object.assign(new Array(items.length + 1), items);

describe.each<[string, (value: unknown) => unknown]>([
  ['an argument', (value) => value],
  ['part of an argument', (value) => ({ before: 1, list: [value, 2] })],
])('as %s', (_, place) => {
  const verdicts = (one: unknown, other: unknown) => [
    matches(place(one), place(other)),
    matches(place(other), place(one)),
  ];

  test.each<[string, unknown, unknown]>([
    ['a symbol key on an object', { a: 1 }, { a: 1, [KEY]: 1 }],
    ['a symbol key on an array', [1], Object.assign([1], { [KEY]: 1 })],
    ['a named property on an array', [1], Object.assign([1], { total: 1 })],
    ['a hole at the end', [1], holed(1)],
    ['a hole against null', [1, null], holed(1)],
    ['a named property that makes up for a hole', holed(1), Object.assign(holed(1), { total: 1 })],
    ['what two getters give', getting({}, 'a', () => 1), getting({}, 'a', () => 2)],
    ['what the getters of two elements give', getting([], 0, () => 1), getting([], 0, () => 2)],
    ['a getter against no key', {}, getting({}, 'a', () => 1)],
    ['the function Object where an object starts', [Object, 0, []], [{}, [], Array]],
    ['the function Object against an empty object', { a: Object }, { a: {} }],
    ['the function Array against an empty array', { a: Array }, { a: [] }],
    ['where an array ends', [[1], 2], [[1, 2]]],
    ['where an object ends', { a: { b: 1 }, c: 2 }, { a: { b: 1, c: 2 } }],
    ['which is the key and which the value', { a: 'b' }, { b: 'a' }],
    ['being an array', ['a'], { 0: 'a' }],
    ['being an array, with a length', ['a'], { 0: 'a', length: 1 }],
    ['the type of a value', [1], ['1']],
    ['null against an empty object', [null], [{}]],
    ['the last value, with the keys in another order', { a: 1, b: 2 }, { b: 2, a: 0 }],
    ['a prototype', { a: 1 }, Object.assign(Object.create({ inherited: 1 }), { a: 1 })],
    ['a prototype, with no keys', [], Object.create({ length: 0 })],
  ])('data differs by %s', (_, one, other) => expect(verdicts(one, other)).toEqual([false, false]));

  test.each<[string, unknown, unknown]>([
    ['the order of its keys', { a: 1, b: { c: 2, d: 3 } }, { b: { d: 3, c: 2 }, a: 1 }],
    ['NaN', [NaN], [NaN]],
    ['a hole for undefined', holed(1), [1, undefined]],
    ['a getter for an element', [1], getting([], 0, () => 1)],
    ['the functions Object and Array', { b: Object, a: [Array, 0] }, { a: [Array, 0], b: Object }],
    ...['constructor', 'valueOf', 'toString', 'hasOwnProperty', 'length'].map((key): [string, unknown, unknown] => [
      `a key named ${key}`,
      { [key]: { n: 1 }, a: 1 },
      { a: 1, [key]: { n: 1 } },
    ]),
  ])('data is equal in spite of %s', (_, one, other) => expect(verdicts(one, other)).toEqual([true, true]));
});

test('the arguments are told apart from what is in them', () => {
  const sink = newSink();
  sink.take({ a: 1 }, 2);
  sink.other([], {});

  sink.received(1).take({ a: 1 }, 2);
  sink.didNotReceive().take({ a: 1 });
  sink.didNotReceive().take({ a: 1 }, 2, 3);
  sink.didNotReceive().take({ a: 1 }, 3);
  sink.didNotReceive().other([{}]);
  sink.didNotReceive().other([], Object, 0);
  sink.didNotReceive().other(Array, 0, {});
});

test('lists with nothing in common differ', () => {
  const sink = newSink();
  sink.take(1, {});
  expect(passes(() => sink.received().take([], 2))).toBe(false);
});

test('a difference in a later argument counts, once an earlier one has proved equal', () => {
  const sink = newSink();
  sink.take({ a: 1, b: 2 }, [3]);
  sink.received(1).take({ b: 2, a: 1 }, [3]);
  expect(passes(() => sink.received().take({ b: 2, a: 1 }, [4]))).toBe(false);
});

test('an object that changed matches itself, and does not excuse a difference beside it', () => {
  const sink = newSink();
  const user = { name: 'Ada' };
  sink.take({ id: 1, user });
  user.name = 'Bob';
  sink.received(1).take({ id: 1, user });
  expect(passes(() => sink.received().take({ id: 2, user }))).toBe(false);
});

test("a runner's matcher with no enumerable key is still a matcher", () => {
  const positive = Object.defineProperties(
    {},
    {
      $$typeof: { value: Symbol.for('jest.asymmetricMatcher') },
      asymmetricMatch: { value: (n: number) => n > 0 },
    },
  );
  expect([matches([positive], [1]), matches([positive], [{}])]).toEqual([true, false]);
});

test('the getter of an element is not run by the call', () => {
  const get = vi.fn(() => 1);
  newSink().take(getting([0, 0], 1, get));
  expect(get).not.toHaveBeenCalled();
});

describe('as it was at the call', () => {
  test.each([31, 32, 33])('%i levels down', (levels) => {
    const sink = newSink();
    const leaf = [1];
    sink.take(nested(levels, leaf));
    leaf[0] = 2;
    sink.received(1).take(nested(levels, [1]));
    sink.didNotReceive().take(nested(levels, [2]));
  });

  test.each([
    [998, 'was', 1],
    [999, 'is now', 2],
  ])('an object of two values after %i others is seen as it %s', (count, _, seen) => {
    const sink = newSink();
    const last = { a: 0, n: 1 };
    sink.take(times(count, String), last);
    last.n = 2;
    sink.received(1).take(Arg.any(), { a: 0, n: seen });
    sink.didNotReceive().take(Arg.any(), { a: 0, n: 3 - seen });
  });

  test('with the types of its parts, and their keys in order', () => {
    const sink = newSink();
    const order = { z: [[], {}, null], a: 'text' };
    sink.take(order);
    order.z.length = 0;
    sink.received(1).take(Arg.is((was) => JSON.stringify(was) === '{"z":[[],{},null],"a":"text"}'));
  });

  test('an object that two arguments share is one object', () => {
    const sink = newSink();
    const [shared, last] = [{ n: 1 }, { n: 2 }];
    sink.take(shared, [shared], last);
    shared.n = last.n = 0;
    sink.received(1).take({ n: 1 }, [{ n: 1 }], { n: 2 });
    sink.received(1).take(Arg.same(shared), [Arg.same(shared)], Arg.same(last));
  });
});
