// What Jest does beside running tests stays as it is without us.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projectWith } from '../project.js';
import type { SetUpName } from '../set-ups.js';

const BABEL = { presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'] };
const SWC = "{ transform: { '\\\\.ts$': '@swc/jest' } }";
const TS_JEST = "{ preset: 'ts-jest' }";

async function jestProject(setUp: SetUpName, config: string, files: Record<string, string>) {
  const project = await projectWith(setUp, { node: 22, type: 'commonjs' });
  if (setUp.includes('babel')) project.write({ 'babel.config.json': JSON.stringify(BABEL) });
  return project.configureJest(config).write(files);
}

async function runJest(setUp: SetUpName, config: string, files: Record<string, string>, ...args: string[]) {
  return (await jestProject(setUp, config, files)).jest(...args);
}

const sessionWith = (type: string) => ({ 'session.ts': `export interface Session { role(): ${type} }` });

/** A test that prints the default of a member whose type is in another file. */
const PRINTER = {
  ...sessionWith('number'),
  'session.test.ts': `import { Substitute } from 'tsubstitute';
    import type { Session } from './session';
    test('prints', () => void process.stdout.write('role: ' + JSON.stringify(Substitute.for<Session>().role()) + '\\n'));`,
};

describe.each([
  ['jest 30, ts-jest', TS_JEST],
  ['jest 30, swc', SWC],
  ['jest 30, babel', '{}'],
] as const)('with %s', (setUp, config) => {
  const files = {
    'clock.ts': `export function now(late?: boolean) {
      if (late) return 'late';
      return 'real';
    }`,
    'greet.ts': `import { now } from './clock';
      export const greet = (name?: string) => (name ? name + now() : 'nobody');
      export const unused = () => 1;`,
    'stubs.ts': `import { Substitute, when } from 'tsubstitute';
      export function stubbed(count = 1) {
        const clock = Substitute.for<{ now(): string }>();
        if (count > 1) clock.now().returns('twice');
        else when(clock).now().returns('noon');
        return clock;
      }`,
    'greet.test.ts': `import { Substitute } from 'tsubstitute';
import { greet } from './greet';
import { stubbed } from './stubs';

jest.mock('./clock', () => {
  const { Substitute } = jest.requireActual<typeof import('tsubstitute')>('tsubstitute');
  const clock = Substitute.for<Record<'now', () => string>>();
  clock.now().returns(' at dawn');
  return { now: () => clock.now() };
});

test('greets', () => {
  const clock = Substitute.for<{ now(): string }>(); clock.now().returns('x'); expect(greet('ada') + stubbed().now()).toMatchInlineSnapshot();
});
`,
  };

  test('jest.mock is hoisted, an inline snapshot is written in its place, and coverage is the same', async () => {
    async function outcomeOf(config: string) {
      const project = await jestProject(setUp, config, files);
      const coverage = ['--coverage', '--coverageReporters=lcovonly', '--collectCoverageFrom=*.ts'];
      const { code, output } = await project.jest('--ci=false', ...coverage);
      expect(code, output).toBe(0);
      return { test: project.read('greet.test.ts'), coverage: project.read('coverage/lcov.info') };
    }

    const withUs = await outcomeOf(`forJest(${config})`);

    expect(withUs.test).toContain('toMatchInlineSnapshot(`"ada at dawnnoon"`)');
    expect(withUs.coverage).toMatch(/SF:greet.ts[^]*SF:stubs.ts/);
    expect(withUs).toEqual(await outcomeOf(config));
  });
});

test('ts-jest reports the same type errors, also those that rest on a rewritten file', async () => {
  const files = {
    'a-helper.ts': `import { Substitute } from 'tsubstitute';
      export class Clock { now() { return 1; } }
      export const made = () => Substitute.for(Clock);`,
    'a.test.ts': "import { made } from './a-helper';\ntest('loads the helper', () => void made());\n".padEnd(999),
    'b.test.ts': `import { Substitute } from 'tsubstitute';
      import { made } from './a-helper';
      Substitute.for<Date>({ strict: 'yes' }).getTime().returns(1); made().later();`,
  };
  async function errorsOf(config: string) {
    const { output } = await runJest('jest 30, ts-jest', config, files, '--runInBand');
    expect(output).toContain('1 failed, 1 passed');
    return output.match(/^.*error.*TS\d+.*\n[^]*?~+$/gm);
  }

  const withUs = await errorsOf(`forJest(${TS_JEST})`);

  expect(withUs).toEqual([expect.stringContaining('b.test.ts:3:'), expect.stringContaining("'later'")]);
  expect(withUs).toEqual(await errorsOf(TS_JEST));
});

test('the cache serves no stale shape, and a damaged one is rebuilt', async () => {
  const project = await jestProject('jest 30, swc', `forJest(${SWC})`, PRINTER);
  expect((await project.jest()).output).toContain('role: 0');

  project.write(sessionWith('boolean'));
  expect((await project.jest()).output).toContain('role: false');

  const cache = join(project.folder, 'node_modules/.cache/tsubstitute');
  const entries = readdirSync(cache, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(entries).not.toEqual([]);
  for (const { parentPath, name } of entries) writeFileSync(join(parentPath, name), '{"damaged');
  expect((await project.jest()).output).toContain('role: false');
});

test.each([['--runInBand'], ['--maxWorkers=2']])('watch mode sees a changed type, with %s', async (flag) => {
  const project = await jestProject('jest 30, swc', `forJest(${SWC})`, PRINTER);
  const output = project.watch('jest', [
    `--cacheDirectory=${project.folder}/.cache`,
    '--watchAll',
    '--no-watchman',
    flag,
  ]);

  await expect.poll(output, { timeout: 120_000 }).toMatch(/role: 0[^]*Ran all test suites/);
  project.write(sessionWith("'guest' | 'admin'"));
  await expect.poll(output, { timeout: 120_000 }).toContain('role: "guest"');
});

test('projects in an async function each get the set-up and its options, once', async () => {
  const project = await jestProject(
    'jest 30, swc, babel, jsdom',
    `forJest(
      async () => ({
        projects: [
          { displayName: 'plain', testMatch: ['**/plain.test.ts'], ...${SWC} },
          forJest({ displayName: 'own', testMatch: ['**/own.test.ts'], testEnvironment: 'jsdom' }, { fallback: ({ member }) => member }),
        ],
      }),
      { name: 'named', tsconfig: 'other.json' },
    )`,
    {
      'tsconfig.json': 'broken, and not the one that was chosen',
      'other.json': '{}',
      'plain.test.ts': `import { Substitute } from 'tsubstitute';
        test('plain', () => {
          expect(Substitute.for<{ size(): number }>().size()).toBe(0);
          expect(() => Substitute.for<{ size(): number }>().received().size()).toThrow('named.size()');
        });`,
      'own.test.ts': `import { Substitute } from 'tsubstitute';
        test('own', () => {
          const sub = Substitute.for<{ size(): string; length: number }>();
          expect([sub.size(), sub.length]).toEqual(['size', 0]);
        });`,
    },
  );

  const { code, output } = await project.jest('--maxWorkers=2');

  expect(code, output).toBe(0);
  expect(output).toMatch(/Tests: +2 passed/);
});

test("a preset's own test runner is kept", async () => {
  const { code, output } = await runJest('jest 30, swc', "forJest({ preset: './preset/jest-preset.js' })", {
    ...PRINTER,
    'preset/jest-preset.js': `module.exports = { ...${SWC}, testRunner: require.resolve('./runner.js') };`,
    'preset/runner.js': `const circus = require('jest-circus/runner');
      module.exports = (...args) => (console.log("the preset's runner runs"), (circus.default ?? circus)(...args));`,
  });

  expect(code, output).toBe(0);
  expect(output).toMatch(/the preset's runner runs[^]*role: 0/);
});

describe('a transformer that we do not know', () => {
  const withTransformer = (code: string) =>
    runJest('jest 30, swc', "forJest({ transform: { '\\\\.ts$': ['./own.cjs', { module: { type: 'commonjs' } }] } })", {
      ...PRINTER,
      'own.cjs': `const compile = (source, options) => require('@swc/core').transformSync(source, { ...options, filename: 'a.ts' });
        ${code}`,
    });

  test('works, also with no source map and no cache key', async () => {
    const code = 'exports.process = (source, path, { transformerConfig }) => compile(source, transformerConfig);';

    expect((await withTransformer(code)).output).toContain('role: 0');
  });

  test.each([
    [
      'does not transform the text',
      "exports.process = (_, path) => compile(require('fs').readFileSync(path, 'utf8'));",
    ],
    ['is made asynchronously', 'exports.createTransformer = async () => ({ process: compile });'],
  ])('is named if it %s', async (fault, code) => {
    const { output } = await withTransformer(code);

    expect(output).toContain(`own.cjs, which ${fault}`);
    expect(output).not.toContain('role: [');
  });
});

test("an error of the transformer's shows the text that the user wrote", async () => {
  const line = "jest.mock('fs', () => Substitute.for<Date>({ name: outside }));";
  const files = { 'a.test.ts': `import { Substitute } from 'tsubstitute';\nlet outside = 'fs';\n${line}` };

  expect((await runJest('jest 30, babel', 'forJest()', files)).output).toContain(`> 3 | ${line}`);
});

test('a broken tsconfig fails the file, with the place of the mistake', async () => {
  const files = { ...PRINTER, 'tsconfig.json': '{ "compilerOptions": { "strict": "yes" } }' };

  const { code, output } = await runJest('jest 30, swc', `forJest(${SWC})`, files);

  expect([code, output]).toEqual([1, expect.stringContaining('tsconfig.json is broken')]);
});

test('in JSON, our transformer behind another is refused with the fix', async () => {
  const transform = { '\\.ts$': '@swc/jest', '\\.[jt]s$': 'tsubstitute/jest-transformer' };
  const config = JSON.stringify({ testRunner: 'tsubstitute/jest-circus', transform });

  const { code, output } = await runJest('jest 30, swc', config, PRINTER);

  expect([code, output]).toEqual([1, expect.stringContaining('Make it the first entry of "transform"')]);
});

describe.each(['jest 29, swc', 'jest 30, swc'] as const)('in %s', (setUp) => {
  test('late failures land on their tests, and strays on their file', async () => {
    const project = (await jestProject(setUp, `forJest(${SWC})`, {})).copyTests('jest', '');

    const { output } = await project.jest('--ci=false', '--json', '--outputFile=results.json');

    const [{ assertionResults }] = JSON.parse(project.read('results.json')).testResults;
    expect(assertionResults.length, output).toBeGreaterThan(15);
    for (const { fullName, failureMessages } of assertionResults) {
      const [, words] = fullName.split('fails: ');
      expect.soft(failureMessages, fullName).toEqual(words ? [expect.stringContaining(words)] : []);
    }
    expect(output).toContain('A check on stray names no member');
  });

  test('with no set-up, a false check of reads under fake timers is reported', async () => {
    const project = await jestProject(setUp, '{ transform: {} }', {
      'late.test.js': `const { Substitute } = require('tsubstitute');
        test('late', () => {
          jest.useFakeTimers();
          Substitute.for({ name: 'clock' }).received(1).zone;
        });`,
    });

    const { code, output } = await project.jest();

    expect(code).toBe(1);
    expect(output).toMatch(/clock\.zone[^]*Test Suites: 1 failed/);
  });
});

test.each(['jest 29, swc', 'jest 30, swc'] as const)(
  'in %s, automock leaves the files behind an entry real',
  async (setUp) => {
    const files = { ...PRINTER, 'session.test.ts': `jest.unmock('tsubstitute');\n${PRINTER['session.test.ts']}` };

    const { code, output } = await runJest(setUp, `forJest({ ...${SWC}, automock: true })`, files);

    expect([code, output]).toEqual([0, expect.stringContaining('role: 0')]);
  },
);
