import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { Project } from './project.js';

const project = new Project('builds');

beforeAll(async () => {
  cpSync(new URL('fixtures/builds', import.meta.url), project.folder, { recursive: true });
  await project.install(['@sinonjs/fake-timers@15.5.0']);
});

test('what one build makes works with the other', async () => {
  const { code, output } = await project.run('node', ['--test', '--test-reporter=tap', 'mixed.js']);

  expect(code, output).toBe(0);
  expect(output).toContain('# pass 21\n');
});

test.each(['library-esm.js', 'library-cjs.cjs'])('%s has the licence of the code that it bundles', (file) => {
  const text = readFileSync(join(project.folder, 'node_modules/tsubstitute/dist', file), 'utf8');

  expect(text).toMatch(/Includes fast-deep-equal\.\s+MIT License/);
});

describe.each(['import', 'require'])('the main entry, by %s', (way) => {
  let found: Record<string, unknown>;

  beforeAll(async () => {
    const { code, output } = await project.run('node', [
      '--experimental-vm-modules',
      '--no-warnings',
      'bare-realm.js',
      way,
    ]);
    if (code !== 0) throw new Error(output);
    found = JSON.parse(output);
  });

  test('exports the public names and no other', () => {
    const names = ['Arg', 'CheckError', 'Raise', 'Received', 'Substitute', 'UsageError'];
    expect(found.names).toEqual([...names, 'default', 'deferred', 'explore', 'runToEnd', 'when']);
    expect(found.defaultIsSubstitute).toBe(true);
  });

  test('works with no module and no global that only Node or only a browser has', () => {
    expect(found.message).toContain('argument 1, id: expected 8, was 7');
  });

  test('patches nothing, and adds only the two symbols that the other build and the plugin look for', () => {
    expect(found.changed).toEqual(['shared.v3', 'compiled.v1'].map((name) => `globalThis.Symbol(tsubstitute.${name})`));
  });
});
