import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import type { Trial } from './trial.js';
import { HOSTILE_VALUES } from './values.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** The file of a build, to be tried in place of the source. */
    builtEntry?: string;
  }
}

const folder = mkdtempSync(join(tmpdir(), 'tsubstitute-hostile-'));
const script = join(folder, 'trial.mjs');

beforeAll(async () => {
  const entry = fileURLToPath(new URL('trial.ts', import.meta.url));
  const built = inject('builtEntry');
  // These are loaded only for the values that need them, and jsdom cannot be bundled.
  const packages = ['jsdom', 'mobx', '@vue/reactivity'].map((name) => [name, createRequire(entry).resolve(name)]);
  const alias = { ...Object.fromEntries(packages), ...(built && { tsubstitute: built }) };
  const library = { alias, external: Object.values<string>(alias) };
  await build({ entryPoints: [entry], outfile: script, bundle: true, platform: 'node', format: 'esm', ...library });
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each(Object.entries(HOSTILE_VALUES))('%s, in a heap of 512 MB', async (name, { outcomes: [twins, others] }) => {
  const node = ['--max-old-space-size=512', script, name];
  const { stdout } = await promisify(execFile)(process.execPath, node, { timeout: 55_000 });
  const { texts, longestDiff, ...trial } = JSON.parse(stdout) as Trial;

  expect(trial).toEqual({
    results: Array(5).fill(true),
    failures: Array(9).fill('mismatch'),
    gettersRun: 0,
    itself: ['match', 'match'],
    twins: [twins, twins],
    others: [others, others],
    strangers: ['mismatch', 'mismatch'],
    polluted: false,
  });
  expect(longestDiff).toBeLessThan(500_000);
  for (const text of texts) {
    expect(text.length).toBeLessThan(10_000);
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}]/u);
  }
});
