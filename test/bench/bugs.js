// How many planted bugs the same tests catch, written with tsubstitute and with vitest-mock-extended.
import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { plantBugs } from './bugs/plant.js';
import { failureOf } from './bugs/run-suite.js';
import { printTable } from './measuring.js';

/** A mutant that is reached this often in one run of a suite is in a loop without end, and throws. */
const HIT_LIMIT = 1_000;
const BUGS = new URL('bugs/', import.meta.url);

async function catches(suite, { source, activeMutant }) {
  globalThis.__stryker__ = { activeMutant, hitCount: 0, hitLimit: HIT_LIMIT };
  return (await failureOf(suite, source)) !== undefined || globalThis.__stryker__.hitCount > HIT_LIMIT;
}

async function resultsFor(unit) {
  const folder = new URL(`${unit}/`, BUGS);
  const [ours, peer] = [new URL('ours.test.ts', folder), new URL('peer.test.ts', folder)];
  const { source, bugs } = await plantBugs(folder);
  for (const suite of [ours, peer]) {
    const failure = await failureOf(suite, source);
    if (failure) throw new Error(`${suite.pathname} fails with no bug planted. ${failure}`);
  }
  const results = [];
  for (const bug of bugs)
    results.push({ ...bug, unit, ours: await catches(ours, bug), peer: await catches(peer, bug) });
  return results;
}

function rowOf(title, results) {
  const counts = ['mutant', 'slip'].flatMap((kind) => {
    const planted = results.filter((bug) => bug.kind === kind);
    return [planted.length, planted.filter(({ ours }) => ours).length, planted.filter(({ peer }) => peer).length];
  });
  return [title, ...counts];
}

function printList(title, bugs) {
  console.log(`\n${title}: ${bugs.length}`);
  for (const { unit, name } of bugs) console.log(`- ${unit}, ${name}`);
}

// A test that does not compile is not one that anybody would have.
execSync('node node_modules/typescript/bin/tsc --project bugs', {
  cwd: new URL('.', import.meta.url),
  stdio: 'inherit',
});

const units = readdirSync(BUGS, { withFileTypes: true }).filter((entry) => entry.isDirectory());
const byUnit = [];
for (const { name } of units) byUnit.push([name, await resultsFor(name)]);
const all = byUnit.flatMap(([, results]) => results);

printTable(
  'Bugs caught, by tsubstitute and by vitest-mock-extended',
  ['unit', 'mutants', 'ours', 'peer', 'slips', 'ours', 'peer'],
  [...byUnit, ['all', all]].map(([title, results]) => rowOf(title, results)),
);
printList(
  'Caught by the peer alone',
  all.filter(({ ours, peer }) => peer && !ours),
);
printList(
  'Caught by ours alone',
  all.filter(({ ours, peer }) => ours && !peer),
);
printList(
  'Caught by neither',
  all.filter(({ ours, peer }) => !ours && !peer),
);
