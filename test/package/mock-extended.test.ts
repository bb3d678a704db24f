import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projectWithCases } from './cases.js';
import { tscOf } from './installer.js';
import { VM_MODULES } from './project.js';
import type { SetUpName } from './set-ups.js';

const jest = ['jest', '--config=mock-extended/jest.config.js'];
const jestWithModules = ['jest', '--config=mock-extended/jest.esm.config.js'];
const vitest = ['vitest', 'run', '--config=mock-extended/vitest.config.js'];
const both = ['behaviour', 'differential'];

const RUNNERS: { name: string; setUp: SetUpName; command: string[]; cases: string[]; env?: typeof VM_MODULES }[] = [
  { name: 'Jest 30', setUp: 'jest 30, cases', command: jest, cases: both },
  { name: 'Jest 29', setUp: 'jest 29, cases', command: jest, cases: both },
  {
    name: 'Jest with ES modules',
    setUp: 'jest 30, cases',
    command: jestWithModules,
    cases: ['behaviour'],
    env: VM_MODULES,
  },
  // The version of the package that the entry follows needs Vitest 4.
  { name: 'Vitest 3', setUp: 'vitest 3, cases', command: vitest, cases: ['behaviour'] },
  { name: 'Vitest 4', setUp: 'vitest 4, cases', command: vitest, cases: both },
  { name: 'Vitest 5', setUp: 'vitest 5, cases', command: vitest, cases: both },
];

describe.each(RUNNERS)('in $name', ({ setUp, command: [program = '', ...args], cases, env }) => {
  test(`the entry passes the cases: ${cases.join(', ')}`, { timeout: process.env.RUNS ? 0 : 300_000 }, async () => {
    const project = await projectWithCases(setUp, 22);

    const { code, output } = await project.run(program, [...args, ...cases.map((name) => `${name}.case.js`)], env);

    expect(code, output).toBe(0);
    expect(output).toMatch(new RegExp(`Test (Suites:|Files) +${cases.length} passed`));
  });
});

const TYPES = [
  ['7', 'jest-mock-extended/lib/index.d.ts', 'jest 30, cases'],
  ['5.4', 'tsubstitute/dist/jest-mock-extended.d.ts', 'jest 30, cases'],
  ['7', 'tsubstitute/dist/jest-mock-extended.d.ts', 'jest 30, cases'],
  ['7', 'vitest-mock-extended/lib/esm/index.d.ts', 'vitest 4, cases'],
  ['5.4', 'tsubstitute/dist/vitest-mock-extended.d.ts', 'vitest 4, cases'],
  ['7', 'tsubstitute/dist/vitest-mock-extended.d.ts', 'vitest 4, cases'],
] as const;

test.each(TYPES)('TypeScript %s takes the same uses of %s', async (version, file, setUp) => {
  const project = await projectWithCases(setUp);
  const paths = { '#entry': [join(project.folder, 'node_modules', file)] };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    paths,
  };
  project.write({ 'mock-extended/tsconfig.json': JSON.stringify({ compilerOptions, files: ['types.ts'] }) });

  expect(await project.run(await tscOf(version), ['--project', 'mock-extended'])).toEqual({ code: 0, output: '' });
});
