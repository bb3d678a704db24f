// Runs fixtures/suite in each runner and transformer, with the line of set-up that the docs give for it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { binOf } from '../installer.js';
import { projectWith, type Project } from '../project.js';

const suite = readFileSync(new URL('../fixtures/suite/suite.test.ts', import.meta.url), 'utf8');
const names = [...suite.matchAll(/^test\('(.+)',/gm)].map(([, name = '']) => name);

/** Every runner here marks each test's name with its verdict, in one of these ways. */
function expectVerdicts(output: string) {
  const verdicts = names.map((name) => {
    const mark = new RegExp(String.raw`^\s*(✓|✔|\(pass\)|✕|×|✖|\(fail\)|\d+\)) (\S+ > )?${name}`, 'm').exec(
      output,
    )?.[1];
    return `${name}: ${mark && (/✓|✔|pass/.test(mark) ? 'passed' : 'failed')}`;
  });

  expect(verdicts, output).toEqual(names.map((name) => `${name}: ${name.endsWith('fails') ? 'failed' : 'passed'}`));
  expect(output).toContain('unfinished.received()');
  expect(output).toContain('unread.currency');
  expect(output).toContain('doubted.error(');
  expect(output).not.toMatch(/CacheKeyGenerator|DeprecationWarning/);
}

/** Adds a test for the runners that have mock functions. */
function addSpiesTo(project: Project, imports: string) {
  const test = `import ${imports};
    test('methods are spies', () => {
      const payments = Substitute.for<Payments>();
      mocks.mocked(payments.charge).mockReturnValueOnce(4 as never);
      expect([payments.charge(1, 2), payments.charge(1, 2)]).toEqual([4, 0]);
      expect(payments.charge).toHaveBeenCalledTimes(2);
      throws(() => expect(payments.charge).not.toHaveBeenCalled());
      mocks.clearAllMocks();
      payments.didNotReceive().charge(1, 2);
    });`;
  project.write({ 'suite.test.ts': project.read('suite.test.ts') + test });
}

const TYPES = ['commonjs', 'module'] as const;

test.each(['vitest 3', 'vitest 4', 'vitest 5', 'vitest 5, pnpm', 'vitest 5, yarn'] as const)('%s', async (setUp) => {
  const project = (await projectWith(setUp)).copyTests('suite', 'vitest');
  addSpiesTo(project, "{ expect, vi as mocks } from 'vitest'");
  project.write({
    'vitest.config.ts': "import { forVitest } from 'tsubstitute/config';\nexport default forVitest({});",
  });

  const { output } = await project.vitest('--reporter=verbose');

  expectVerdicts(output);
  expect(output).toMatch(/✓ .*methods are spies/);
});

const ESM = "extensionsToTreatAsEsm: ['.ts']";
const SWC = "transform: { '^.+\\\\.(t|j)sx?$': '@swc/jest' }";
const JEST_CONFIGS = {
  'ts-jest': { commonjs: "{ preset: 'ts-jest' }", module: "{ preset: 'ts-jest/presets/default-esm' }" },
  swc: { commonjs: `{ ${SWC} }`, module: `{ ${SWC}, ${ESM} }` },
  babel: { commonjs: '{}', module: `{ ${ESM} }` },
};

test.each([
  ...([29, 30] as const).flatMap((version) =>
    (['ts-jest', 'swc', 'babel'] as const).flatMap((transformer) =>
      TYPES.map((type) => [`jest ${version}, ${transformer}`, type, JEST_CONFIGS[transformer][type]] as const),
    ),
  ),
  ['jest 30, pnpm', 'commonjs', JEST_CONFIGS.swc.commonjs],
  ['jest 30, yarn', 'commonjs', JEST_CONFIGS.swc.commonjs],
] as const)('%s, %s', async (setUp, type, config) => {
  // The targets are old, so that `?.` and `await` do not survive.
  const project = await projectWith(setUp, { node: 22, type, compilerOptions: { target: 'es2015', lib: ['es2022'] } });
  project.copyTests('suite', '@jest/globals').configureJest(`forJest(${config})`);
  const presets = [['@babel/preset-env', { targets: 'ie 11' }], '@babel/preset-typescript'];
  if (setUp.includes('babel')) project.write({ 'babel.config.json': JSON.stringify({ presets }) });
  addSpiesTo(project, "{ expect, jest as mocks } from '@jest/globals'");

  const { output } = await project.jest('--verbose');

  expectVerdicts(output);
  expect(output).toMatch(/✓ methods are spies/);
});

test.each(['jest 30, pnpm', 'jest 30, yarn'] as const)(
  'in %s, we reach only the packages that we declare',
  async (setUp) => {
    const project = await projectWith(setUp, { type: 'commonjs' });
    const fromUs = (name: string) =>
      `require('module').createRequire(require.resolve('tsubstitute')).resolve('${name}')`;

    expect((await project.run('node', ['-e', fromUs('ts-morph')])).code).toBe(0);
    expect((await project.run('node', ['-e', fromUs('jest-circus')])).output).toMatch(
      /(Cannot find module|tried to access) '?jest-circus/,
    );
  },
);

const nodeTest = ['--import', 'tsubstitute/register', '--test', '--test-reporter=spec', 'suite.test.ts'];
const mocha = (...preloads: string[]) => [
  ...[...preloads, 'tsubstitute/register'].flatMap((name) => ['--require', name]),
  'suite.test.ts',
];

// Node 20 runs loaders in a thread of their own, and Node 24 does not.
test.each(([20, 24] as const).flatMap((version) => TYPES.map((type) => ({ version, type }))))(
  'node:test with tsx, $type, in Node $version',
  async ({ version, type }) => {
    const project = (await projectWith('tsx', { node: version, type })).copyTests('suite', 'node:test');

    expectVerdicts((await project.run('node', ['--import', 'tsx', ...nodeTest])).output);
  },
);

test.each(([20, 24] as const).flatMap((version) => TYPES.map((type) => ({ version, type }))))(
  'Mocha with tsx, $type, in Node $version',
  async ({ version, type }) => {
    const project = (await projectWith('mocha, tsx', { node: version, type })).copyTests('suite', 'mocha');

    expectVerdicts((await project.run('mocha', mocha('tsx'))).output);
  },
);

test('node:test with the type stripping of Node 24', async () => {
  const project = (await projectWith('ts-morph')).copyTests('suite', 'node:test', '.ts');

  expectVerdicts((await project.run('node', nodeTest)).output);
});

test('node:test with all files in one process', async () => {
  const project = (await projectWith('ts-morph')).copyTests('suite', 'node:test', '.ts');

  expectVerdicts((await project.run('node', ['--test-isolation=none', ...nodeTest])).output);
});

test('Mocha with the type stripping of Node 22', async () => {
  const project = (await projectWith('mocha', { node: 22 })).copyTests('suite', 'mocha', '.ts');

  expectVerdicts((await project.run('mocha', mocha())).output);
});

test('Bun', async () => {
  const project = (await projectWith('ts-morph')).copyTests('suite', 'bun:test');
  project.write({ 'bunfig.toml': '[test]\npreload = ["tsubstitute/register"]\n' });

  expectVerdicts((await project.run(join(await binOf('bun'), 'bun'), ['test'])).output);
});
