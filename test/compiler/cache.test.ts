import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { folderWith } from './analyzer/folder.js';
import { compiler, compilerOptions, projectWith, reading, run, serve, userWith, write } from './served.js';

const CACHE = 'node_modules/.cache/tsubstitute';
const files = { 'user.ts': userWith('1'), 'a.test.ts': reading('./user') };
const aliasTo = (file: string) => ({ compilerOptions: { ...compilerOptions, paths: { user: [file] } } });

async function runWarm(root: string, file?: string) {
  const { uses } = compiler;
  const result = await run(root, file);
  expect(compiler.uses).toBe(uses);
  return result;
}

test('a warm run does not use the compiler, even after a change that no shape rests on', async () => {
  const root = projectWith({ ...files, 'other.ts': 'export const a = 1;' });
  const { uses } = compiler;
  expect(await run(root)).toBe(1);
  expect(compiler.uses).toBeGreaterThan(uses);
  write(root, 'other.ts', 'export const a = 2;');
  write(root, 'new.ts', 'export const b = 2;');
  expect(await runWarm(root)).toBe(1);
});

test('nor after a change to files that the tsconfig leaves out', async () => {
  const root = projectWith({ ...files, 'tsconfig.json': { compilerOptions, exclude: ['dist', '**/*.old.ts'] } });
  await run(root);
  for (const file of ['dist/globals.d.ts', 'src/a.old.ts', '.hidden/a.ts']) write(root, file, 'type Id = 2;');
  expect(await runWarm(root)).toBe(1);
});

describe('after a new clone and install in another folder, a kept cache', () => {
  const monorepo = {
    'package-lock.json': {},
    'node_modules/.store/sdk/index.d.ts': 'export type Id = 1;',
    'app/package.json': { type: 'module' },
    'app/tsconfig.json': { extends: '../tsconfig.json', include: ['.', '../lib'] },
    'app/a.test.ts': reading('../lib/user'),
    'lib/user.ts': `import type { Id } from 'sdk'; ${userWith('Id')}`,
  };

  /** Every file is new, and so are its times. The first checkout is gone. */
  async function cloneAfterRun() {
    const [first, second] = [projectWith(monorepo), join(folderWith({}), 'further/down')];
    const link = (root: string) =>
      symlinkSync(join(root, 'node_modules/.store/sdk'), join(root, 'node_modules/sdk'), 'junction');
    cpSync(first, second, { recursive: true });
    [first, second].forEach(link);
    expect(await run(join(first, 'app'))).toBe(1);
    cpSync(join(first, CACHE), join(second, CACHE), { recursive: true });
    rmSync(first, { recursive: true });
    return second;
  }

  test('holds, whether or not a runner has made a node_modules for its own files', async () => {
    const root = await cloneAfterRun();
    expect(await runWarm(join(root, 'app'))).toBe(1);
    write(root, 'app/node_modules/.vite/results.json', {});
    expect(await runWarm(join(root, 'app'))).toBe(1);
  });

  test.each([
    ['an installed file of the same size', 'node_modules/.store/sdk/index.d.ts', 'export type Id = 2;'],
    ["a file of the user's", 'lib/user.ts', userWith('2')],
  ])('sees a change to %s', async (_, file, text) => {
    const root = await cloneAfterRun();
    write(root, file, text);
    expect(await run(join(root, 'app'))).toBe(2);
  });

  test.each([
    ['with another ts-morph', 'node_modules/ts-morph/package.json'],
    ['below other packages', '../node_modules/@types/more/package.json'],
  ])('is not used %s', async (_, file) => {
    const root = await cloneAfterRun();
    write(root, file, { version: '2.0.0' });
    const { uses } = compiler;
    await run(join(root, 'app'));
    expect(compiler.uses).toBeGreaterThan(uses);
  });
});

type Change = [what: string, before: Record<string, string | object>, file: string, after: string | object];

const CHANGES: Change[] = [
  [
    'a type two imports away',
    { 'user.ts': `import type { Id } from './id'; ${userWith('Id')}`, 'id.ts': 'export type Id = 1;' },
    'id.ts',
    'export type Id = 2;',
  ],
  ['a global type', { 'user.ts': userWith('Id'), 'globals.d.ts': 'type Id = 1;' }, 'globals.d.ts', 'type Id = 2;'],
  [
    'a file that comes to declare something global',
    {
      'user.ts': `declare global { interface Ids {} } ${userWith('Ids extends { two: 2 } ? 2 : 1')}`,
      'other.ts': 'export {};',
    },
    'other.ts',
    'export {}; declare global { interface Ids { two: 2 } }',
  ],
  [
    'a new file that an import now finds first',
    { 'a.test.ts': reading('./model'), 'model/index.ts': userWith('1') },
    'model.ts',
    userWith('2'),
  ],
  [
    'a tsconfig that is extended',
    {
      'tsconfig.json': { extends: './base.json' },
      'base.json': aliasTo('./user.ts'),
      'two.ts': userWith('2'),
      'a.test.ts': reading('user'),
    },
    'base.json',
    aliasTo('./two.ts'),
  ],
  [
    "a package's manifest",
    {
      'sdk/package.json': { types: 'one.ts' },
      'sdk/one.ts': userWith('1'),
      'sdk/two.ts': userWith('2'),
      'a.test.ts': reading('./sdk'),
    },
    'sdk/package.json',
    { types: 'two.ts' },
  ],
];

describe('a change is seen at the next run:', () => {
  test.each(CHANGES)('%s', async (_, before, file, after) => {
    const root = projectWith({ ...files, ...before });
    expect(await run(root)).toBe(1);
    write(root, file, after);
    expect(await run(root)).toBe(2);
  });

  test('a nearer tsconfig', async () => {
    const root = projectWith({ ...files, 'tsconfig.json': aliasTo('./user.ts'), 'test/a.test.ts': reading('user') });
    write(root, 'test/two.ts', userWith('2'));
    expect(await run(root, 'test/a.test.ts')).toBe(1);
    write(root, 'test/tsconfig.json', aliasTo('./two.ts'));
    expect(await run(root, 'test/a.test.ts')).toBe(2);
  });

  test("a new global declaration outside the tsconfig's folder", async () => {
    const root = projectWith({
      'test/tsconfig.json': { compilerOptions, include: ['.', '../src'] },
      'src/user.ts': `declare global { interface Ids {} } ${userWith('Ids extends { two: 2 } ? 2 : 1')}`,
      'test/a.test.ts': reading('../src/user'),
    });
    expect(await run(root, 'test/a.test.ts')).toBe(1);
    write(root, 'src/globals.d.ts', 'interface Ids { two: 2 }');
    expect(await run(root, 'test/a.test.ts')).toBe(2);
  });

  test('a package that is linked anew', async () => {
    const root = projectWith({
      'node_modules/.store/1/index.d.ts': userWith('1'),
      'node_modules/.store/2/index.d.ts': userWith('2'),
      'a.test.ts': reading('sdk'),
    });
    for (const version of [1, 2]) {
      rmSync(join(root, 'node_modules/sdk'), { force: true });
      symlinkSync(join(root, `node_modules/.store/${version}`), join(root, 'node_modules/sdk'), 'junction');
      expect(await run(root)).toBe(version);
    }
  });
});

describe('a change is seen in watch mode:', () => {
  test.each(CHANGES)('%s', async (_, before, file, after) => {
    const root = projectWith({ ...files, ...before });
    const server = await serve(root, {}, { server: { middlewareMode: true, ws: false } });
    const load = async () => (await server.ssrLoadModule(join(root, 'a.test.ts'))).default;
    expect(await load()).toBe(1);
    await vi.waitUntil(() => server.watcher.getWatched()[root]?.includes('user.ts'), 20_000);
    write(root, file, after);
    await expect.poll(load, { timeout: 20_000 }).toBe(2);
  });
});

test.each([
  ['cut short', (text: string) => text.slice(0, -9)],
  [
    'changed and still JSON',
    (text: string) => text.replace('\\"value\\":1', '\\"value\\":5').replace('kind ', 'nope '),
  ],
])('a cache that is %s is rebuilt', async (_, damage) => {
  const root = projectWith(files);
  await run(root);
  for (const name of readdirSync(join(root, CACHE))) {
    const text = readFileSync(join(root, CACHE, name), 'utf8');
    expect(damage(text)).not.toBe(text);
    write(root, `${CACHE}/${name}`, damage(text));
    expect([await run(root), await runWarm(root)]).toEqual([1, 1]);
  }
});

test('a cache that cannot be written is done without', async () => {
  const root = projectWith({ ...files, [CACHE]: 'a file in the way' });
  expect([await run(root), await run(root)]).toEqual([1, 1]);
});

test('runs side by side share the cache, and it does not grow with edits', async () => {
  const root = projectWith({ ...files, 'b.test.ts': reading('./user') });
  const both = async (runner: typeof runWarm) => Promise.all([runner(root, 'a.test.ts'), runner(root, 'b.test.ts')]);
  for (const id of [1, 2, 3]) {
    write(root, 'user.ts', userWith(String(id)));
    expect(await both(run)).toEqual([id, id]);
  }
  expect(await both(runWarm)).toEqual([3, 3]);
  expect(readdirSync(join(root, CACHE))).toHaveLength(4);
});
