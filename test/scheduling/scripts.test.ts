// What only a process of its own can show. Each entry is bundled alone, as it is in the package.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'tsubstitute-'));
const source = (file: string) => fileURLToPath(new URL(`../../src/${file}`, import.meta.url));
const fakeTimers = JSON.stringify(createRequire(import.meta.url).resolve('@sinonjs/fake-timers'));

beforeAll(async () => {
  const entryPoints = { index: source('index.ts'), timers: source('integrations/timers.ts') };
  const define = { 'import.meta.url': '__filename' };
  await build({ entryPoints, outdir: folder, bundle: true, platform: 'node', define });
});
afterAll(() => rmSync(folder, { recursive: true }));

function run(script: string, before = '') {
  const whole = `${before}; const { Substitute } = require('./index.js'); (async () => { ${script} })()`;
  const env = { ...process.env, NODE_PATH: '' };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['-e', whole], { cwd: folder, env, timeout: 30_000 });
  return { status, stdout: String(stdout).trim(), stderr: String(stderr) };
}

test.each([
  ['real timers', ''],
  ["Sinon's fake timers", `require(${fakeTimers}).install({ toFake: ['setTimeout', 'setImmediate', 'Date'] })`],
  ["node:test's fake timers", "require('node:test').mock.timers.enable()"],
  ['no MessageChannel', 'delete globalThis.MessageChannel; delete process.getBuiltinModule'],
])('a script that starts with %s uses the controls, and exits by itself', (_, before) => {
  const script = `
    const scheduler = Substitute.forScheduler();
    scheduler.sleep(1e9);
    await scheduler.runUntil(require('node:fs/promises').stat('.').then(() => scheduler.sleep(5)), { timeout: 1e6 });
    await scheduler.runUntil(new Promise(() => {}), { timeout: 5 }).catch((error) => console.log(error.name));
    scheduler.sleep(1e9);`;
  expect(run(script, before)).toMatchObject({ status: 0, stdout: 'CheckError' });
});

test.each([
  "ui.invokeAsync(() => { throw new Error('lost'); })",
  "ui.beginInvoke(async () => { throw new Error('lost'); })",
  "scheduler.schedule(async () => { throw new Error('lost'); })",
  "scheduler.postTask(() => { throw new Error('lost'); })",
])('an error that neither a control nor a caller gets is an unhandled rejection: %s', (queue) => {
  const script = `const scheduler = Substitute.forScheduler(), ui = Substitute.forDispatcher({ scheduler });
    ${queue}; ui.doEvents();`;
  expect(run(script)).toMatchObject({ status: 1, stderr: expect.stringContaining('Error: lost') });
});

test('installTimers says what to install', () => {
  const { stderr } = run("require('./timers.js').installTimers(Substitute.forScheduler())");
  expect(stderr).toContain('UsageError: installTimers needs the package @sinonjs/fake-timers');
});
