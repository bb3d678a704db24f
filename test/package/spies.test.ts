import { expect, test } from 'vitest';
import { caseFile, projectWithCases } from './cases.js';
import { VM_MODULES } from './project.js';

const jest = ['jest', '--config=jest.spies.config.js', '--runInBand'] as const;
const vitest = ['vitest', 'run', '--config=vitest.spies.config.js'] as const;

/** `files` is how many have to pass: the cases, and one for each of the three config options. */
const RUNS = [
  { name: 'Jest 29', files: 4, setUp: 'jest 29, cases', command: jest },
  { name: 'Jest 30', files: 4, setUp: 'jest 30, cases', command: jest },
  { name: 'Vitest 3', files: 4, setUp: 'vitest 3, cases', command: vitest },
  { name: 'Vitest 4', files: 4, setUp: 'vitest 4, cases', command: vitest },
  { name: 'Vitest 5', files: 4, setUp: 'vitest 5, cases', command: vitest },
  {
    name: 'Jest with ES modules',
    files: 1,
    setUp: 'jest 30, cases',
    command: ['jest', '--config=jest.esm.config.js', caseFile('spies')],
    env: VM_MODULES,
  },
  {
    name: 'Vitest in Chromium',
    files: 1,
    setUp: 'vitest 5, chromium',
    command: ['vitest', 'run', '--config=vitest.chromium.config.js', caseFile('spies')],
  },
] as const;

test.each(RUNS)('the mock API works with the option spies, and is refused without it, in $name', async (run) => {
  const [program, ...args] = run.command;
  const project = await projectWithCases(run.setUp);

  const { code, output } = await project.run(program, args, 'env' in run ? run.env : {});

  expect(code, output).toBe(0);
  expect(output).toMatch(new RegExp(`Test (Suites:|Files) +${run.files} passed`));
});
