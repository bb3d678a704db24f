import fc from 'fast-check';
import fastDeepEqual from 'fast-deep-equal';
import { Arg } from 'tsubstitute';
import { expect, test } from 'vitest';
import { matches } from '../matching/comparing.js';
import { anyValue, Box, content, SEEDED, simpleData } from './values.js';

test('every value equals itself', () => {
  fc.assert(
    fc.property(anyValue, (make) => {
      const value = make();
      return matches(value, value);
    }),
    SEEDED,
  );
});

test('a value equals another of the same content', () => {
  fc.assert(
    fc.property(content, (make) => matches(make(), make())),
    SEEDED,
  );
});

test('equality is symmetric', () => {
  fc.assert(
    fc.property(anyValue, anyValue, (one, other) => matches(one(), other()) === matches(other(), one())),
    SEEDED,
  );
});

test('one changed leaf makes two values differ, whatever lies around it', () => {
  fc.assert(
    fc.property(content, (make) => {
      const around = (leaf: number) => new Set([[make(), 0], [make(), leaf], make()]);
      return !matches(around(1), around(2));
    }),
    SEEDED,
  );
});

test('a Set equals one with the same members in any order', () => {
  const orders = fc
    .array(content, { maxLength: 8 })
    .chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })));
  fc.assert(
    fc.property(orders, (lists) => {
      const [one, other] = lists.map((list) => new Set(list.map((make) => make())));
      return matches(one, other);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test('on simple data, both the short way and the full walk agree with fast-deep-equal', () => {
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(simpleData, simpleData, (one, other) => {
      const equal = fastDeepEqual(one(), other());
      verdicts.add(equal);
      expect(matches(one(), other())).toBe(equal);
      // An instance or a matcher makes the data no longer simple.
      expect(matches(new Box(one()), new Box(other()))).toBe(equal);
      expect(matches(Arg.not(one()), other())).toBe(!equal);
    }),
    SEEDED,
  );
  expect(verdicts.size).toBe(2);
});
