// Typical uses of real packages' types. They are only compiled: nothing of those packages runs.
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { Folder, NPM_FLAGS } from './folder.js';
import { installed, node } from './tools.js';

const fixture = new URL('fixtures/sdks/', import.meta.url);
const sdks = new Folder(join(inject('scratch'), 'sdks'));

beforeAll(async () => {
  cpSync(fixture, sdks.folder, { recursive: true });
  await sdks.prepare('npm', ['install', ...NPM_FLAGS, '--ignore-scripts', '--no-save', inject('tarball')]);
});

test.each([
  ['5.4', 'typescript-5.4'],
  ['6', 'typescript'],
  ['7', 'typescript-7'],
])('TypeScript %s accepts the right uses of real packages, and refuses the wrong ones', async (_, compiler) => {
  const { code, output } = await sdks.run(node(24), [installed(`${compiler}/bin/tsc`), '--listFiles']);

  expect(output.match(/^.*error TS.*(\n +.*)*/gm) ?? []).toEqual([]);
  expect(code).toBe(0);
  for (const file of readdirSync(new URL('cases', fixture))) expect(output).toContain(`sdks/cases/${file}`);
});
