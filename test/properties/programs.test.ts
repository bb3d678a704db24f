// Random programs of stubs, calls, changes, clearing and checks, on each kind of substitute. A check may be refused, but
// it never passes where the model says that it is false, and never fails where the model says that it is true.
//
// `npm run test:programs` is the long run, with a new seed each time. SEED=… repeats one.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { program } from './programs/generate.js';
import { run, type Outcome } from './programs/run.js';

const isLong = process.env.MODE === 'long';
const numRuns = Number(process.env.PROGRAMS ?? (isLong ? 50_000 : 600));
const seed = Number(process.env.SEED ?? (isLong ? Date.now() % 2 ** 31 : 2026));

const SUBJECTS = [
  'count',
  'chain',
  'never',
  'assignment',
  'read',
  'receivedAfterCall',
  'receivedWithAnyArgs',
  'inOrder',
  'nothingElse',
];

test(`${numRuns} random programs get the verdicts of the model, with seed ${seed}`, { timeout: 0 }, () => {
  const counts: Record<string, Record<Outcome, number>> = {};
  const tally = (subject: string, outcome: Outcome) => {
    (counts[subject] ??= { passed: 0, failed: 0, refused: 0 })[outcome]++;
  };

  fc.assert(
    fc.property(program, (program) => run(program, tally)),
    { seed, numRuns },
  );
  if (isLong) console.table(counts);

  // A library that failed or refused every check would tell no lie, and programs whose checks all failed would find none.
  for (const subject of SUBJECTS) {
    const { passed = 0, failed = 0, refused = 0 } = counts[subject] ?? {};
    const all = passed + failed + refused;
    expect(all, subject).toBeGreaterThan(numRuns / 5);
    expect(Math.min(passed, failed) / all, subject).toBeGreaterThan(0.03);
    expect(refused / all, subject).toBeLessThan(0.15);
  }
  expect(counts.doubt?.refused).toBeGreaterThan(numRuns / 100);
});
