import { beforeAll, describe, expect, test } from 'vitest';
import { projectWith, type Project } from './project.js';

let project: Project;

beforeAll(async () => {
  project = (await projectWith('node, cases', { node: 20 })).copy('fixtures/builds');
});

test('what one build makes works with the other', async () => {
  const { code, output } = await project.run('node', ['--test', '--test-reporter=tap', 'mixed.js']);

  expect(code, output).toBe(0);
  expect(output).toContain('# pass 21\n');
});

test.each(['library-esm.js', 'library-cjs.cjs'])('%s has the licence of the code that it bundles', (file) => {
  const text = project.read(`node_modules/tsubstitute/dist/${file}`);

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
