import fc from 'fast-check';
import { Arg } from 'tsubstitute';
import { expect, test } from 'vitest';
import { matches, times } from '../matching/comparing.js';
import { SEEDED } from './values.js';

class Token {
  constructor(readonly colour: number) {}
}
const tokens = times(6, (index) => new Token(index % 2));

interface Wanted {
  member: unknown;
  fits(token: Token): boolean;
}

const token = fc.constantFrom(...tokens);
const wanted = fc.oneof(
  token.map<Wanted>((one) => ({ member: one, fits: ({ colour }) => colour === one.colour })),
  token.map<Wanted>((one) => ({ member: Arg.same(one), fits: (other) => other === one })),
  fc.subarray(tokens).map<Wanted>((some) => {
    const fits = (other: Token) => some.includes(other);
    return { member: Arg.is(fits), fits };
  }),
);

function canBePaired([first, ...rest]: Wanted[], found: Token[]): boolean {
  if (!first) return found.length === 0;
  const without = (taken: Token) => found.filter((other) => other !== taken);
  return found.some((one) => first.fits(one) && canBePaired(rest, without(one)));
}

test('two Sets match exactly when some pairing of their members does', () => {
  const sets = fc.shuffledSubarray(tokens).chain((found) => {
    const size = { minLength: found.length, maxLength: found.length };
    return fc.tuple(fc.uniqueArray(wanted, { ...size, selector: ({ member }) => member }), fc.constant(found));
  });
  const verdicts = new Set<boolean>();

  fc.assert(
    fc.property(sets, ([expected, found]) => {
      const verdict = matches(new Set(expected.map(({ member }) => member)), new Set(found));
      verdicts.add(verdict);
      return verdict === canBePaired(expected, found);
    }),
    { ...SEEDED, numRuns: 1_000 },
  );
  expect(verdicts.size).toBe(2);
});
