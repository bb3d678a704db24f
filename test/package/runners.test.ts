import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bun, caseFile, installed, node, tools } from './tools.js';

const vitest = [installed('vitest/vitest.mjs'), 'run'];
const jest = [node(22), installed('jest/bin/jest.js')];
const nodeTest = ['--test', '--test-reporter=spec'];
const jestWithFakeTimers = [...jest, '--config=jest.fake-timers.config.js'];

/** `runsIn` is what the cases must find around them, so that no row passes in an easier place than it names. */
const RUNNERS = [
  { name: 'Vitest 4', runsIn: 'node 20', command: [node(20), ...vitest] },
  { name: 'Vitest 4', runsIn: 'node 22, DOM', command: [node(22), ...vitest, '--environment=jsdom'] },
  {
    name: 'Vitest 4',
    runsIn: 'node 24, fake timers',
    command: [node(24), ...vitest, '--config=vitest.fake-timers.config.js'],
  },
  { name: 'Vitest 4', runsIn: 'browser, DOM', command: [node(22), ...vitest, '--config=vitest.chromium.config.js'] },
  {
    name: 'Vitest 4 with the setup file',
    runsIn: 'node 22',
    command: [node(22), ...vitest, '--config=vitest.setup-file.config.js'],
  },
  { name: 'Vitest 4 in a VM', runsIn: 'node 22', command: [node(22), ...vitest, '--pool=vmThreads'] },
  { name: 'Vitest 5', runsIn: 'node 24', command: [node(24), installed('vitest-5/vitest.mjs'), 'run'] },
  { name: 'Jest', runsIn: 'node 22', command: jest },
  { name: 'Jest', runsIn: 'node 22, DOM', command: [...jest, '--env=jsdom'] },
  { name: 'Jest', runsIn: 'node 22, fake timers', command: jestWithFakeTimers },
  { name: 'Jest', runsIn: 'node 22, DOM, fake timers', command: [...jestWithFakeTimers, '--env=jsdom'] },
  {
    name: 'Jest with ES modules',
    runsIn: 'node 22',
    command: [node(22), '--experimental-vm-modules', installed('jest/bin/jest.js'), '--config=jest.esm.config.js'],
  },
  { name: 'Mocha', runsIn: 'node 22', command: [node(22), '--conditions=mocha', installed('mocha/bin/mocha.js')] },
  { name: 'node:test', runsIn: 'node 20', command: [node(20), ...nodeTest] },
  { name: 'node:test', runsIn: 'node 22', command: [node(22), ...nodeTest] },
  { name: 'node:test', runsIn: 'node 24', command: [node(24), ...nodeTest] },
  { name: 'Bun', runsIn: 'bun', command: [bun, 'test'] },
];

/** How a stack trace names the line of a case file that is marked as the one that fails. */
function failingLineOf(name: string) {
  const lines = readFileSync(join(tools.folder, caseFile(name)), 'utf8').split('\n');
  return `${name}.case.js:${lines.findIndex((line) => line.endsWith('// fails here')) + 1}`;
}

/** The first `file:line` that a runner printed after this text. */
function topFrameAfter(text: string, output: string) {
  expect(output).toContain(text);
  return /[\w.-]+\.[cm]?js:\d+/.exec(output.slice(output.indexOf(text)))?.[0];
}

const withoutIndentation = (text: string) => text.replace(/^ +/gm, '');

describe.each(RUNNERS)('$name in $runsIn', ({ name, runsIn, command: [program = '', ...args] }) => {
  const run = (...cases: string[]) => tools.run(program, [...args, ...cases.map(caseFile)]);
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
  const { output } = await tools.run(node(22), ['page.js']);

  expect(output).toMatch(/argument 1: expected 0, was 250\n +at http:\/\/localhost\/page.html:11:/);
});
