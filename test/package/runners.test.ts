import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { caseFile, projectWithCases } from './cases.js';
import { binOf } from './installer.js';
import { VM_MODULES, type Project, type ProjectOptions } from './project.js';
import type { SetUpName } from './set-ups.js';

interface Runner {
  name: string;
  /** What the cases must find around them, so that no row passes in an easier place than it names. */
  runsIn: string;
  setUp: SetUpName;
  command: string;
  env?: Record<string, string>;
}

const vitest4 = (flag = '') => ({ setUp: 'vitest 4, cases', command: `vitest run ${flag}` }) as const;
const jest = (flags = '') => ({ setUp: 'jest 30, cases', command: `jest ${flags}` }) as const;
const nodeTest = { setUp: 'node, cases', command: 'node --test --test-reporter=spec' } as const;

const RUNNERS: Runner[] = [
  { name: 'Vitest 4', runsIn: 'node 20', ...vitest4() },
  { name: 'Vitest 4', runsIn: 'node 22, DOM', ...vitest4('--environment=jsdom') },
  { name: 'Vitest 4', runsIn: 'node 24, fake timers', ...vitest4('--config=vitest.fake-timers.config.js') },
  { name: 'Vitest 4 with the setup file', runsIn: 'node 22', ...vitest4('--config=vitest.setup-file.config.js') },
  { name: 'Vitest 4 in a VM', runsIn: 'node 22', ...vitest4('--pool=vmThreads') },
  { name: 'Vitest 5', runsIn: 'node 24', setUp: 'vitest 5, cases', command: 'vitest run' },
  {
    name: 'Vitest 5',
    runsIn: 'browser, DOM',
    setUp: 'vitest 5, chromium',
    command: 'vitest run --config=vitest.chromium.config.js',
  },
  { name: 'Jest', runsIn: 'node 22', ...jest() },
  { name: 'Jest', runsIn: 'node 22, DOM', ...jest('--env=jsdom') },
  { name: 'Jest', runsIn: 'node 22, fake timers', ...jest('--config=jest.fake-timers.config.js') },
  { name: 'Jest', runsIn: 'node 22, DOM, fake timers', ...jest('--config=jest.fake-timers.config.js --env=jsdom') },
  { name: 'Jest with ES modules', runsIn: 'node 22', ...jest('--config=jest.esm.config.js'), env: VM_MODULES },
  {
    name: 'Mocha',
    runsIn: 'node 22',
    setUp: 'mocha, cases',
    command: 'mocha',
    env: { NODE_OPTIONS: '--conditions=mocha' },
  },
  { name: 'node:test', runsIn: 'node 20', ...nodeTest },
  { name: 'node:test', runsIn: 'node 22', ...nodeTest },
  { name: 'node:test', runsIn: 'node 24', ...nodeTest },
  { name: 'Bun', runsIn: 'bun', setUp: 'node, cases', command: 'bun test' },
];

/** How a stack trace names the line of a case file that is marked as the one that fails. */
function failingLineOf(name: string) {
  const lines = readFileSync(new URL(`fixtures/runners/${caseFile(name)}`, import.meta.url), 'utf8').split('\n');
  return `${name}.case.js:${lines.findIndex((line) => line.endsWith('// fails here')) + 1}`;
}

/** The first `file:line` that a runner printed after this text. */
function topFrameAfter(text: string, output: string) {
  expect(output).toContain(text);
  return /[\w.-]+\.[cm]?js:\d+/.exec(output.slice(output.indexOf(text)))?.[0];
}

const withoutIndentation = (text: string) => text.replace(/^ +/gm, '');

describe.each(RUNNERS)('$name in $runsIn', ({ name, runsIn, setUp, command, env }) => {
  const [program = '', ...args] = command.trim().split(' ');
  let project: Project;
  beforeAll(async () => {
    project = await projectWithCases(setUp, Number(/node (\d+)/.exec(runsIn)?.[1] ?? 24) as ProjectOptions['node']);
  });

  async function run(...cases: string[]) {
    const path = program === 'bun' ? join(await binOf('bun'), 'bun') : program;
    return project.run(path, [...args, ...cases.map(caseFile)], env);
  }
  const hasAsymmetricMatchers = name !== 'Mocha' && name !== 'node:test';

  test('passes the cases, and exits by itself', async () => {
    const cases = ['checks', 'equality', 'scheduler', 'run-to-end', 'web-scheduling'];
    if (hasAsymmetricMatchers) cases.push('asymmetric');
    if (runsIn.includes('DOM')) cases.push('dom');
    if (!runsIn.includes('browser')) cases.push('timers');
    if (!runsIn.includes('browser') && !name.includes('VM')) cases.push('rxjs');

    const { code, output } = await run(...cases);

    expect(code, output).toBe(0);
    expect(output).toContain(`runs in <${runsIn}>`);
    expect(output).not.toMatch(/did not exit|failed to exit|prevents .* from exiting/);
  });

  test('shows a failed check with its message and line, and diffs substitutes without calling them', async () => {
    const { code, output } = await run('failing');

    expect(code, output).not.toBe(0);
    expect(withoutIndentation(output)).toContain(
      withoutIndentation(`Expected exactly 1 call matching
        users.save({ id: 7, address: { city: 'Oslo' } })
        but received none.`),
    );
    expect(topFrameAfter("address.city: expected 'Oslo', was 'Bergen'", output)).toBe(failingLineOf('failing'));
    expect(output).toContain('16 substitutes were shown, and none was called');
    expect(output).not.toMatch(/TypeError|RangeError|UsageError|A strict substitute/);
  });

  test('fails the run for a false check with no parentheses', async () => {
    const { code, output } = await run('late');

    expect(code, output).not.toBe(0);
    expect(withoutIndentation(output)).toContain('Expected at least 1 read of\ncalculator.mode\n');
    // node:test prints only the message of an error that comes after its test has ended.
    if (name !== 'node:test') expect(output).toContain(failingLineOf('late'));
  });
});

test('a page in Chromium runs the package as it is, with no bundler', async () => {
  const { output } = await (await projectWithCases('vitest 5, chromium')).run('node', ['page.js']);

  expect(output).toMatch(/argument 1: expected 0, was 250\n +at http:\/\/localhost\/page.html:11:/);
});
