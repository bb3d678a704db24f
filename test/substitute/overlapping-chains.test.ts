import { Arg, Substitute, when } from 'tsubstitute';
import { expect, test } from 'vitest';
import { expectFailure } from './cast.js';

interface Shelf {
  count(item: string): number;
  readonly label: string;
  readonly box: { count(item: string): number };
  row(index: number): { count(item: string): number };
}

const newStore = () => Substitute.for<{ shelf(level: number): Shelf }>({ name: 'store' });
const above = (low: number) => Arg.is((level: number) => level > low);
const isNumber = (value: unknown) => typeof value === 'number';

test('two chains through a predicate that is written out twice both answer', () => {
  const store = newStore();
  store
    .shelf(Arg.is((level) => level > 0))
    .count('cup')
    .returns(1);
  store
    .shelf(Arg.is((level) => level > 0))
    .count('jar')
    .returns(2);

  expect([store.shelf(1).count('cup'), store.shelf(1).count('jar')]).toEqual([1, 2]);
  expect(isNumber(store.shelf(0).count('cup'))).toBe(false);
  store.shelf(1).received(1).count('jar');
  expectFailure(() => store.shelf(1).didNotReceive().count('cup'), "count('cup')");
});

test('closures with one source and different values each answer for their own calls', () => {
  const store = newStore();
  when(store).shelf(above(5)).count('cup').returns(1);
  when(store).shelf(above(0)).count('jar').returns(2);

  const [high, low] = [store.shelf(9), store.shelf(1)];
  expect([high.count('cup'), high.count('jar'), low.count('jar')]).toEqual([1, 2, 2]);
  expect(isNumber(low.count('cup'))).toBe(false);
});

test('the newer stub wins, also one that is added after a call', () => {
  const store = newStore();
  const first = above(0);
  when(store).shelf(first).count('cup').returns(1);
  when(store).shelf(above(-1)).count('cup').returns(2);
  expect(store.shelf(1).count('cup')).toBe(2);
  when(store).shelf(first).count('cup').returns(3);
  expect([store.shelf(1).count('cup'), store.shelf(0).count('cup')]).toEqual([3, 2]);
});

test('properties, longer chains, sequences, limits and actions are kept too', () => {
  const store = newStore();
  const seen: string[] = [];
  when(store).shelf(above(0)).label.returns('top');
  when(store).shelf(above(0)).box.count('cup').returns(1, 2);
  when(store).shelf(above(0)).box.count('jar').returns(3);
  when(store).shelf(above(0)).row(1).count('cup').returns(4).once();
  when(store).shelf(above(0)).row(1).count('cup').returns(5);
  when(store)
    .shelf(above(0))
    .count(Arg.any())
    .does((item) => seen.push(item));
  when(store).shelf(above(0)).count('pot').returns(6);

  const shelf = store.shelf(1);
  expect([shelf.label, shelf.box.count('cup'), store.shelf(2).box.count('cup'), shelf.box.count('jar')]).toEqual([
    'top',
    1,
    2,
    3,
  ]);
  expect([shelf.row(1).count('cup'), store.shelf(2).row(1).count('cup'), shelf.count('pot'), seen]).toEqual([
    4,
    5,
    6,
    ['pot'],
  ]);
});

test.each<[string, () => number]>([
  ["a runner's matcher", () => expect.any(Number)],
  ['an assertion', () => Arg.satisfies((level: number) => expect(level).toBe(1))],
  ['a predicate inside another matcher', () => Arg.not(above(5))],
])('two chains through %s that is written out twice both answer', (_, matcher) => {
  const store = newStore();
  when(store).shelf(matcher()).count('cup').returns(1);
  when(store).shelf(matcher()).count('jar').returns(2);
  expect([store.shelf(1).count('cup'), store.shelf(1).count('jar')]).toEqual([1, 2]);
});

test('an answer that is no chain overrides the chains before it', () => {
  const store = newStore();
  when(store).shelf(above(0)).count('cup').returns(1);
  when(store).shelf(Arg.any()).throws(new Error('gone'));
  when(store).shelf(above(0)).count('jar').returns(2);
  expect([isNumber(store.shelf(1).count('cup')), store.shelf(1).count('jar')]).toEqual([false, 2]);
});
