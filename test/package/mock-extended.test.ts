import { describe, expect, test } from 'vitest';
import { installed, node, tools } from './tools.js';

const jest = (name: string, config = 'jest') => [
  installed(`${name}/bin/jest.js`),
  `-c=mock-extended/${config}.config.js`,
];
const vitest = (name: string) => [installed(`${name}/vitest.mjs`), 'run', '--config=mock-extended/vitest.config.js'];

const RUNNERS = [
  { name: 'Jest 30', args: jest('jest'), cases: ['behaviour', 'differential'] },
  { name: 'Jest 29', args: jest('jest-29'), cases: ['behaviour', 'differential'] },
  {
    name: 'Jest with ES modules',
    args: ['--experimental-vm-modules', ...jest('jest', 'jest.esm')],
    cases: ['behaviour'],
  },
  // The package needs Vitest 4.
  { name: 'Vitest 3', args: vitest('vitest-3'), cases: ['behaviour'], env: { INLINE: 'true' } },
  { name: 'Vitest 4', args: vitest('vitest'), cases: ['behaviour', 'differential'] },
  { name: 'Vitest 5', args: vitest('vitest-5'), cases: ['behaviour', 'differential'], env: { INLINE: 'true' } },
];

describe.each(RUNNERS)('in $name', ({ args, cases, env }) => {
  test(`the entry passes the cases: ${cases.join(', ')}`, { timeout: process.env.RUNS ? 0 : 300_000 }, async () => {
    const { code, output } = await tools.run(node(22), [...args, ...cases.map((name) => `${name}.case.js`)], env);

    expect(code, output).toBe(0);
    expect(output).toMatch(new RegExp(`Test (Suites:|Files) +${cases.length} passed`));
  });
});

const TYPES = ['jest', 'vitest'].flatMap((runner) => [
  {
    library: `${runner}-mock-extended`,
    file: runner === 'jest' ? 'lib/index.d.ts' : 'lib/esm/index.d.ts',
    compiler: '7',
  },
  ...['5.4', '7'].map((compiler) => ({ library: 'tsubstitute', file: `dist/${runner}-mock-extended.d.ts`, compiler })),
]);

test.each(TYPES)('TypeScript $compiler takes the same uses of $library/$file', async ({ library, file, compiler }) => {
  const paths = { '#entry': [installed(`${library}/${file}`)] };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    paths,
  };
  tools.write({ 'mock-extended/tsconfig.json': JSON.stringify({ compilerOptions, files: ['types.ts'] }) });

  const tsc = installed(`typescript-${compiler}/bin/tsc`);
  expect(await tools.run(node(24), [tsc, '--project', 'mock-extended'])).toEqual({ code: 0, output: '' });
});
