import { expect, test } from 'vitest';
import { projectWith, type ProjectOptions } from '../project.js';
import type { SetUpName } from '../set-ups.js';

const sessionWith = (type: string) => ({ 'session.ts': `export interface Session { role(): ${type} }` });

/** A file that prints the default of a member whose type is in another file. */
async function printer(setUp: SetUpName, options: ProjectOptions) {
  return (await projectWith(setUp, { ...options, compilerOptions: { types: [] } })).write({
    ...sessionWith('number'),
    'print.ts': `import { Substitute } from 'tsubstitute';
      import type { Session } from './session.js';
      const session = Substitute.for<Session>();
      console.log('role:', JSON.stringify(session.role()));
      (globalThis as any).it?.('prints', () => {});`,
  });
}

test.each([
  ['before tsx', ['--import', 'tsubstitute/register', '--import', 'tsx']],
  [
    'twice, in both builds',
    ['--import', 'tsx', '--import', 'tsubstitute/register', '--require', 'tsubstitute/register'],
  ],
])('preloaded %s, it works, and adds nothing to the output of a script', async (_, flags) => {
  const project = await printer('tsx', { node: 20 });

  expect(await project.run('node', [...flags, 'print.ts'])).toEqual({ code: 0, output: 'role: 0\n' });
});

test('a changed type is seen, although tsx has a cache of its own, and a tsconfig can be chosen', async () => {
  const project = await printer('tsx', { type: 'commonjs' });
  const run = async (env?: Record<string, string>) =>
    (await project.run('node', ['--import', 'tsx', '--import', 'tsubstitute/register', 'print.ts'], env)).output;
  expect(await run()).toBe('role: 0\n');

  project.write(sessionWith('boolean'));

  expect(await run()).toBe('role: false\n');
  expect(await run({ TSUBSTITUTE_TSCONFIG: 'missing.json' })).toContain('The tsconfig missing.json does not exist');
});

test("Mocha's watch mode sees a changed type", async () => {
  const project = await printer('mocha, tsx', { type: 'commonjs', node: 22 });
  const preloads = ['--require', 'tsx', '--require', 'tsubstitute/register'];
  const output = project.watch('mocha', [...preloads, '--watch', '--extension=ts', 'print.ts']);

  await expect.poll(output, { timeout: 120_000 }).toMatch(/role: 0[^]*waiting for changes/);
  project.write(sessionWith("'guest' | 'admin'"));
  await expect.poll(output, { timeout: 120_000 }).toContain('role: "guest"');
});

test('a loader that gives no source map is refused with the fix', async () => {
  const project = await printer('tsx', { type: 'commonjs', node: 20 });
  project.write({
    'loader.cjs': `require.extensions['.ts'] = (module, path) => {
      const source = require('fs').readFileSync(path, 'utf8');
      module._compile(require('esbuild').transformSync(source, { loader: 'ts', format: 'cjs' }).code, path);
    };`,
  });

  const { code, output } = await project.run('node', ['-r', './loader.cjs', '-r', 'tsubstitute/register', 'print.ts']);

  expect([code, output]).toEqual([1, expect.stringContaining('That loader has to give an inline source map')]);
});

test("all of a test's late failures are reported, each with its line", async () => {
  const project = (await projectWith('ts-morph')).write({
    'a.test.ts': `import { test } from 'node:test';
      import { Substitute } from 'tsubstitute';
      test('has two', () => {
        Substitute.for<Date>({ name: 'first' }).received();
        Substitute.for<Date>({ name: 'second' }).received();
      });`,
  });

  const { code, output } = await project.run('node', ['--import', 'tsubstitute/register', '--test']);

  expect(code).toBe(1);
  expect(output).toMatch(
    /has 2 failures[^]*first\.received\(\)[^]*a\.test\.ts:4:[^]*second\.received\(\)[^]*a\.test\.ts:5:/,
  );
});
