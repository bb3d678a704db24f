// Real Vitest runs with the plugin and the setup file, in one project that has installed the packed package.
import { readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { projectWith, type Project } from './project.js';

let project: Project;

const CONFIG = `import { createRequire } from 'node:module';
  import substitute from 'tsubstitute/vite';
  const loaded = () => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes('ts-morph'));
  process.on('exit', () => console.log('ts-morph loaded:', loaded()));
  const test = { setupFiles: ['tsubstitute/vitest'] };
  export default process.env.PROJECTS
    ? { test: { projects: [{ plugins: [substitute()], test: { ...test, name: 'unit' } }] } }
    : { plugins: [substitute()], test };`;

/** A test that prints the default of a member whose type is in another file. */
function writeTyped(folder: string, type: string) {
  project.write({ [`${folder}/session.ts`]: `export interface Session { role(): ${type} }` });
}

function writePrinter(folder: string) {
  writeTyped(folder, 'number');
  project.write({
    [`${folder}/session.test.ts`]: `import { Substitute } from 'tsubstitute';
      import { test } from 'vitest';
      import type { Session } from './session.js';
      test('prints', () => console.log('role:', JSON.stringify(Substitute.for<Session>().role())));`,
  });
}

beforeAll(async () => {
  project = await projectWith('vitest 4, libraries', { node: 20 });
  const compilerOptions = { strict: true, target: 'esnext', module: 'nodenext', types: ['node'], checkers: 2 };
  project.write({ 'vitest.config.js': CONFIG, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  for (const folder of ['examples', 'integrations/fixtures/late', 'package/fixtures/plugin/large']) {
    project.copy(`../${folder}`, folder.split('/').at(-1));
  }
  // The suite imports a helper by its relative path, so these two keep their places.
  for (const path of ['integrations/fixtures/suite', 'substitute/doubting.ts']) {
    project.copy(`../${path}`, path);
  }
});

test('the examples, each default, the short form, look-alikes and large types all pass', async () => {
  const folders = ['examples', 'integrations/fixtures/suite', 'large'];
  const files = folders.flatMap((folder) => readdirSync(join(project.folder, folder)));
  const { code, output } = await project.vitest(...folders.map((folder) => `${folder}/`), '--no-isolate');
  expect(code, output).toBe(0);
  expect(output).toContain(`Test Files  ${files.filter((file) => file.endsWith('.test.ts')).length} passed`);
});

test('late failures land on their tests, and strays on their file', async () => {
  const { output } = await project.vitest('late/', '--no-isolate', '--reporter=verbose');
  const verdicts = [...output.matchAll(/^ ([✓×]) late\/tests.* (passes|fails:)/gm)].map(
    ([, mark, word]) => `${mark} ${word}`,
  );
  expect(new Set(verdicts), output).toEqual(new Set(['✓ passes', '× fails:']));
  expect(output).toContain("It came from work that the test 'the starter' left running.");
  expect(output).toContain('❯ late/strays.test.ts:8:');
});

test('a failure points at its line and column', async () => {
  const line = 'const sub = Substitute.for<Sum>(); sub.add(1).returns(2); sub.received().add(3);';
  project.write({
    'line/line.test.ts': `import { Substitute } from 'tsubstitute';
import { test } from 'vitest';
interface Sum {
  add(n: number): number;
}
test('fails', () => {
${line}
});`,
  });
  const { output } = await project.vitest('line/');
  expect(output).toContain('Sum.add(3)');
  expect(/❯ line\/line.test.ts:\d+:\d+/.exec(output)?.[0]).toBe(`❯ line/line.test.ts:7:${line.indexOf('add(3)') + 1}`);
});

test("a warm run loads no ts-morph, and a changed type is seen, with Vitest's own cache on too", async () => {
  const run = async () => (await project.vitest('next/', '--experimental.fsModuleCache')).output;
  writePrinter('next');
  expect(await run()).toMatch(/role: 0[^]*ts-morph loaded: true/);
  expect(await run()).toMatch(/role: 0[^]*ts-morph loaded: false/);
  writeTyped('next', 'boolean');
  expect(await run()).toMatch(/role: false[^]*ts-morph loaded: true/);
});

test.each([
  ['one project', ''],
  ['several projects', 'yes'],
])('watch mode runs a test again when a type changes, with %s', async (_, PROJECTS) => {
  writePrinter('watched');
  const output = project.watch('vitest', ['--watch', 'watched/'], { PROJECTS });

  await expect.poll(output, { timeout: 120_000 }).toMatch(/role: 0[^]*Waiting for file changes/);
  writeTyped('watched', "'guest' | 'admin'");
  await expect.poll(output, { timeout: 120_000 }).toContain('role: "guest"');
});

test('without ts-morph, one message says what to install', async () => {
  const [present, away] = ['ts-morph', '.ts-morph'].map((name) => join(project.folder, 'node_modules', name));
  renameSync(present!, away!);
  onTestFinished(() => renameSync(away!, present!));
  const { code, output } = await project.vitest('examples/');
  expect([code, output.split('npm install --save-dev ts-morph').length - 1], output).toEqual([1, 1]);
});

test('a broken tsconfig gets one message, for any number of files', async () => {
  for (const folder of ['broken/a', 'broken/b']) writePrinter(folder);
  project.write({ 'broken/tsconfig.json': '{ "compilerOptions": { "strict": "yes" } }' });
  const { code, output } = await project.vitest('broken/');
  expect([code, output.split('broken/tsconfig.json is broken').length - 1], output).toEqual([1, 1]);
});

test('the plugin loads by `require` too', async () => {
  const script = `const [{ configResolved }] = require('tsubstitute/vite').default();
    configResolved({ root: process.cwd(), cacheDir: 'cache' });`;
  expect(await project.run('node', ['--input-type=commonjs', '-e', script])).toEqual({ code: 0, output: '' });
});
