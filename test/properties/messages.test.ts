import fc from 'fast-check';
import { CheckError, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';
import { differences, newSink, passes, thrownBy } from '../matching/comparing.js';
import { anyValue, SEEDED } from './values.js';

const anything = fc.anything({
  stringUnit: 'binary',
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
});

test('no value makes a snapshot or a message throw, or puts a control code in it', () => {
  const values = fc.array(
    fc.oneof(
      anyValue,
      anything.map((value) => () => value),
    ),
    { minLength: 2, maxLength: 4 },
  );
  fc.assert(
    fc.property(values, (recipes) => {
      const [expected, ...actuals] = recipes.map((make) => make());
      const sink = newSink();
      for (const actual of actuals) sink.take(actual);

      const error = thrownBy(() => sink.received(9).take(expected));
      expect(error).toBeInstanceOf(CheckError);
      expect(error.message.length).toBeLessThan(10_000);
      expect(`${error.message}${Substitute.explain(sink)}`.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}]/u);
    }),
    SEEDED,
  );
});

/** Each difference names its place, and where its two values print alike, a note follows. */
function expectExplained(expected: unknown, actual: unknown) {
  const entries = differences(expected, actual).split(/\n(?! )/);
  for (const entry of entries.filter((entry) => !entry.startsWith('and '))) {
    expect(entry).toMatch(/^argument 1.*: expected /);
    expect(entry).not.toMatch(/^argument 1.*?: expected (.*), was \1$/);
  }
}

test('expected and actual never print alike with no word on what differs', () => {
  fc.assert(
    fc.property(anyValue, anyValue, fc.boolean(), (one, other, twins) => {
      const [expected, actual] = [one(), twins ? one() : other()];
      const sink = newSink();
      sink.take(actual);
      if (!passes(() => sink.received().take(expected))) expectExplained(expected, actual);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test('nor do two strings, wherever they part', () => {
  const part = fc.string({ unit: 'binary', maxLength: 3 });
  fc.assert(
    fc.property(fc.nat(9_000), part, part, fc.nat(200), (before, one, other, after) => {
      fc.pre(one !== other);
      const [expected, actual] = [one, other].map((middle) => `${'a'.repeat(before)}${middle}${'a'.repeat(after)}`);
      const [, wanted, found] = /expected (.*), was (.*'…?)/.exec(differences(expected, actual))!;
      expect(wanted).not.toBe(found);
    }),
    SEEDED,
  );
});
