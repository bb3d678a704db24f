import { expect, test } from 'vitest';
import { caseFile, installed, node, tools } from './tools.js';

const jest = (name: string) => [installed(`${name}/bin/jest.js`), '--config=jest.spies.config.js', '--runInBand'];
const vitest = (name: string) => [installed(`${name}/vitest.mjs`), 'run', '--config=vitest.spies.config.js'];

/** `files` is how many have to pass: the cases, and one for each of the three config options. */
const RUNS = [
  { name: 'Jest 29', files: 4, args: jest('jest-29') },
  { name: 'Jest 30', files: 4, args: jest('jest') },
  { name: 'Vitest 3', files: 4, args: vitest('vitest-3') },
  { name: 'Vitest 4', files: 4, args: vitest('vitest') },
  { name: 'Vitest 5', files: 4, args: vitest('vitest-5') },
  {
    name: 'Jest with ES modules',
    files: 1,
    args: [
      '--experimental-vm-modules',
      installed('jest/bin/jest.js'),
      '--config=jest.esm.config.js',
      caseFile('spies'),
    ],
  },
  {
    name: 'Vitest in Chromium',
    files: 1,
    args: [installed('vitest/vitest.mjs'), 'run', '--config=vitest.chromium.config.js', caseFile('spies')],
  },
];

test.each(RUNS)('the mock API works with the option spies, and is refused without it, in $name', async (run) => {
  const { code, output } = await tools.run(node(24), run.args);

  expect(code, output).toBe(0);
  expect(output).toMatch(new RegExp(`Test (Suites:|Files) +${run.files} passed`));
});
