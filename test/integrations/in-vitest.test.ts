// Runs the tests under fixtures/ in a Vitest of their own, with the plugin and the setup file.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import type { JsonTestResults } from 'vitest/reporters';

describe('without the plugin, look-alikes:', async () => {
  await import(new URL('fixtures/suite/look-alikes.test.ts', import.meta.url).href);
});

const { stdout, stderr } = spawnSync(
  process.execPath,
  [fileURLToPath(new URL('../../node_modules/vitest/vitest.mjs', import.meta.url)), 'run', '--reporter=json'],
  { cwd: fileURLToPath(new URL('fixtures', import.meta.url)), encoding: 'utf8' },
);
if (!stdout.startsWith('{')) throw new Error(stdout + stderr);
const { testResults }: JsonTestResults = JSON.parse(stdout);
const resultsOf = (file: string) => testResults.find(({ name }) => name.endsWith(`${file}.test.ts`))!;

describe.each([
  'suite/defaults',
  'suite/short-form',
  'suite/look-alikes',
  'suite/way-to-check',
  'late/tests',
  'clearing/concurrent',
])('%s', (file) => {
  const { message, assertionResults } = resultsOf(file);
  test('loads', () => expect(message).toBe(''));

  for (const { fullName, status, failureMessages } of assertionResults) {
    const [, words] = fullName.split('fails: ');
    test(fullName, () => {
      if (words === undefined) return expect(status, failureMessages?.join('\n')).toBe('passed');
      expect(failureMessages).toEqual([expect.stringContaining(words)]);
      if (!fullName.startsWith('expect.assertions'))
        expect(failureMessages?.[0]).toMatch(/^\s+at .*tests\.test\.ts:\d+/m);
    });
  }
});

test('what came from no running test fails the file, and no bystander', () => {
  const { status, assertionResults } = resultsOf('late/strays');
  expect([status, ...assertionResults.map(({ status }) => status)]).toEqual(['failed', 'passed', 'passed']);
});
