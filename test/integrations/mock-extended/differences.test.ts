// Where the entries differ from the packages on purpose, or from each other, and what they say to bad input.
import { Received, UsageError } from 'tsubstitute';
import {
  calledWithFn,
  mock,
  mockClear,
  mockDeep,
  mockFn,
  mockReset,
  objectContainsKey,
  objectContainsValue,
} from 'tsubstitute/vitest-mock-extended';
import { expect, test } from 'vitest';

interface Query {
  where(column: string): Query;
  parent: Query;
}

test('mockReturnThis after calledWith gives the mock', () => {
  const query = mock<Query>();
  query.where.calledWith('id').mockReturnThis();

  expect(query.where('id')).toBe(query);
});

test('data with a cycle can be given, and a mock that holds itself can be cleared', () => {
  const data: Partial<Query> = {};
  data.parent = data as Query;
  const query = mock<Query>(data);
  query.parent = query;
  query.parent.where('id');

  mockClear(query);
  expect(query.where).not.toHaveBeenCalled();
});

test('frozen data can be given', () => {
  const query = mock<Query>(Object.freeze({}));
  query.where('id');

  expect(query.where).toHaveBeenCalledTimes(1);
  mockClear(query);
  Received.by(query, 0).where('id');
});

test("the matchers for objects have Vitest's narrower types", () => {
  // @ts-expect-error: a number is no record
  expect(objectContainsKey('id').asymmetricMatch(7)).toBe(false);
  // @ts-expect-error: null is no record
  expect(objectContainsValue({}).asymmetricMatch(null)).toBe(false);
});

test.each([
  [
    () => mock(7 as never),
    'mock takes an object of properties, but got 7. Write it like this:\n  mock<User>({ id: 7 })',
  ],
  [() => mockDeep(null as never), 'mockDeep takes an object of properties, but got null.'],
  [() => mock({}, { fallbackMockImplementation: 7 as never }), 'mock({}, { fallbackMockImplementation: () => 0 })'],
  [
    () => calledWithFn({ fallbackMockImplementation: 7 as never }),
    'calledWithFn({ fallbackMockImplementation: () => 0 })',
  ],
  [() => mockFn(() => 1), 'mockFn expects a Vitest mock function, but got'],
  [() => mockClear(undefined), 'mockClear takes a mock or a mock function, but got undefined.'],
  [() => mockReset({}), 'mockReset takes a mock or a mock function, but got {}.'],
])('bad input %# is a UsageError with the fix', (misuse, message) => {
  expect(misuse).toThrow(UsageError);
  expect(misuse).toThrow(message);
});

test("Jest's entry is refused here, naming the right one", async () => {
  const loading = import('tsubstitute/jest-mock-extended');

  await expect(loading).rejects.toThrow(UsageError);
  await expect(loading).rejects.toThrow("import { mock } from 'tsubstitute/vitest-mock-extended';");
});
