import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import substitute from 'tsubstitute/vite';
import { describe, expect, test } from 'vitest';
import { compilerOptions, projectWith, reading, run, serve, userWith, write } from './served.js';

const user = userWith('7');

describe('types are found', () => {
  test.each<[string, Record<string, string | object>, string?]>([
    [
      'through an alias in a tsconfig that is extended, with a BOM, CRLF, comments and trailing commas',
      {
        'tsconfig.json': '\uFEFF{\r\n// Shared.\r\n"extends": "./config/base.json",\r\n}',
        'config/base.json': { compilerOptions: { ...compilerOptions, paths: { '@/*': ['../src/*'] } } },
        'src/user.ts': user,
        'a.test.ts': `\uFEFF// Grüße 😀\r\n${reading('@/user')}`,
      },
    ],
    [
      'for a test that a solution-style tsconfig leaves out',
      {
        'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
        'tsconfig.app.json': {
          compilerOptions: { ...compilerOptions, paths: { '~/*': ['./src/*'] } },
          include: ['src'],
        },
        'src/user.ts': user,
        'test/a.test.mts': reading('~/user'),
      },
      'test/a.test.mts',
    ],
    [
      'in a referenced project that was never built',
      {
        'tsconfig.json': { compilerOptions, include: ['*.ts'], references: [{ path: './lib' }] },
        'lib/tsconfig.json': { compilerOptions: { ...compilerOptions, composite: true, outDir: 'dist' } },
        'lib/user.ts': user,
        'a.test.ts': reading('./lib/dist/user.js'),
      },
    ],
    [
      'in node_modules',
      {
        'node_modules/sdk/package.json': { exports: { types: './sdk.d.ts' } },
        'node_modules/sdk/sdk.d.ts': user,
        'a.test.ts': reading('sdk'),
      },
    ],
    [
      'in a file that nothing imports',
      {
        'user.ts': 'export interface User {}',
        'more.ts': `export {}; declare module './user' { interface User { id: 7 } }`,
        'a.test.ts': reading('./user'),
      },
    ],
    ...['.nuxt/types.d.ts', '.nuxt/**/*', '**/.nuxt/*.ts'].map((pattern): [string, Record<string, string | object>] => [
      `in a hidden folder that is included as ${pattern}`,
      {
        'tsconfig.json': { compilerOptions, include: ['**/*', pattern] },
        'user.ts': 'export interface User {}',
        '.nuxt/types.d.ts': `export {}; declare module '../user' { interface User { id: 7 } }`,
        'a.test.ts': reading('./user'),
      },
    ]),
    [
      'in a file that the tsconfig includes from outside its folder',
      {
        'test/tsconfig.json': { compilerOptions, include: ['.', '../src'] },
        'src/user.ts': 'export interface User {}',
        'src/more.ts': `export {}; declare module './user' { interface User { id: 7 } }`,
        'test/a.test.ts': reading('../src/user'),
      },
      'test/a.test.ts',
    ],
    [
      'in a package that such a file imports',
      {
        'test/tsconfig.json': { compilerOptions, include: ['.', '../src'] },
        'node_modules/server/index.d.ts': 'export interface User {}',
        'src/node_modules/plugin/index.d.ts': `import 'server'; declare module 'server' { interface User { id: 7 } }`,
        'src/app.ts': `import 'plugin';`,
        'test/a.test.ts': reading('server'),
      },
      'test/a.test.ts',
    ],
    ['in a file in UTF-16', { 'user.ts': Buffer.from(`\uFEFF${user}`, 'utf16le'), 'a.test.ts': reading('./user') }],
    [
      'in a .tsx test',
      {
        'tsconfig.json': { compilerOptions: { ...compilerOptions, jsx: 'react', jsxFactory: 'h' } },
        'user.ts': user,
        'a.test.tsx': `const h = () => {}, view = <p>it's</p>;\n${reading('./user')}`,
      },
      'a.test.tsx',
    ],
    [
      'in a JavaScript test',
      {
        'user.ts': 'export class User { declare id: 7 }',
        'a.test.js': `import S from 'tsubstitute'; import { User } from './user'; export default S.for(User).id;`,
      },
      'a.test.js',
    ],
    [
      'with options for a newer TypeScript',
      {
        'tsconfig.json': { compilerOptions: { types: [], target: 'es2099', lib: ['es2099'], stricterStill: true } },
        'user.ts': user,
        'a.test.ts': reading('./user'),
      },
    ],
    [
      'beside type errors and syntax errors',
      {
        'user.ts': `import { Gone } from './gone'; export * from './broken'; export const a: Gone = b; ${user}`,
        'broken.ts': 'export class {{{',
        'a.test.ts': `const wrong: number = '';\n${reading('./user')}`,
      },
    ],
  ])('%s', async (_, files, file) => {
    expect(await run(projectWith(files), file)).toBe(7);
  });

  test('under any name', async () => {
    const root = projectWith({
      'testing.ts': `export { Substitute as Fake } from 'tsubstitute';`,
      'a.test.ts': `import { Substitute as Sub } from 'tsubstitute';
        import * as all from 'tsubstitute';
        import { Fake } from './testing';
        type User = { id: 7 };
        export default [Sub.for<User>(), all.Substitute['for']<User>(), Fake
          .for<User>()].map(({ id }) => id);`,
    });
    expect(await run(root)).toEqual([7, 7, 7]);
  });

  test('by the tsconfig that was chosen', async () => {
    const root = projectWith({
      'tsconfig.test.json': { compilerOptions: { ...compilerOptions, paths: { user: ['./user.ts'] } } },
      'user.ts': user,
      'a.test.ts': reading('user'),
    });
    expect(await run(root, 'a.test.ts', { tsconfig: 'tsconfig.test.json' })).toBe(7);
  });

  test('with their `| null`, though null checks are off', async () => {
    const root = projectWith({
      'tsconfig.json': { compilerOptions: { ...compilerOptions, strict: false } },
      'user.ts': userWith('number | null'),
      'a.test.ts': reading('./user'),
    });
    expect(await run(root)).toBeNull();
  });
});

test.each([
  ['an import that leads nowhere', 'export type { User } from "./gone";'],
  ['a base that is unknown', 'import type { Base } from "./gone"; export interface User extends Base { name: string }'],
])('%s leaves a member as it is without the plugin', async (_, text) => {
  const id = await run(projectWith({ 'user.ts': text, 'a.test.ts': reading('./user') }));
  expect(String(id)).toMatch(/\.id is not configured/);
});

describe('a type of its own that rests on a package or the DOM gets them', () => {
  const sdk = 'export type Id = 7; export declare const id: 7; export interface Base { id: 7 }';
  test.each([
    ['by a member', `import type { Id } from 'sdk'; ${userWith('Id')}`],
    ['by an import type', userWith("import('sdk').Id")],
    ['by a base', `import type * as sdk from 'sdk'; export interface User extends sdk.Base {}`],
    ['by a shorthand', `import { id } from 'sdk'; const user = { id }; export type User = typeof user;`],
    ['by destructuring', `import * as sdk from 'sdk'; const { id } = sdk; ${userWith('typeof id')}`],
    ['by inference', `import { id } from 'sdk'; const get = () => id; ${userWith('ReturnType<typeof get>')}`],
    ['by a module that passes one on', `export type User = typeof import('./all');`],
    ['by a global type', userWith("Node['PROCESSING_INSTRUCTION_NODE']")],
    ['by merging', `declare global { interface Node { own: 1 } } ${userWith("'nodeName' extends keyof Node ? 7 : 0")}`],
  ])('%s', async (_, text) => {
    const root = projectWith({
      'tsconfig.json': {
        compilerOptions: { ...compilerOptions, lib: ['es2020', ...(/Node/.test(text) ? ['dom'] : [])] },
      },
      'node_modules/sdk/index.d.ts': sdk,
      'all.ts': `export * from 'sdk'; export const other = 1;`,
      'user.ts': text,
      'a.test.ts': reading('./user'),
    });
    expect(await run(root)).toBe(7);
  });
});

test('the source map is exact on a line that both steps have changed', async () => {
  const line = `const é = '😀', sub = Substitute.for<{ f(n: number): 1 }>(); sub.f(first).returns(second); third();`;
  const root = projectWith({ 'a.test.ts': `import { Substitute } from 'tsubstitute';\ntype Gone = 1;\n${line}` });
  const { code, map } = (await (await serve(root)).environments.ssr.transformRequest(join(root, 'a.test.ts')))!;
  const lines = code.split('\n');
  for (const name of ['first', 'second', 'third']) {
    const row = lines.findIndex((text) => text.includes(name));
    const generated = { line: row + 1, column: lines[row]!.indexOf(name) };
    expect(originalPositionFor(new TraceMap(map as never), generated)).toMatchObject({
      line: 3,
      column: line.indexOf(name),
    });
  }
});

describe('bad input', () => {
  const files = { 'user.ts': user, 'a.test.ts': reading('./user') };

  test('a tsconfig that was chosen and is missing stops the start', async () => {
    await expect(serve(projectWith(files), { tsconfig: 'nope.json' })).rejects.toThrow(/nope\.json does not exist/);
  });

  test('no tsconfig counts as an empty one, until there is one', async () => {
    const global = (type: string) => `interface User { id: ${type} }`;
    const root = projectWith({ 'user.d.ts': global('number'), 'a.test.ts': reading('').replace(/import type.*/, '') });
    rmSync(join(root, 'tsconfig.json'));
    expect(await run(root)).toBe(0);

    write(root, '.hidden/user.d.ts', global('boolean'));
    write(root, 'tsconfig.json', { files: ['.hidden/user.d.ts'] });
    expect(await run(root)).toBe(false);
  });

  test('a broken tsconfig', async () => {
    const root = projectWith({ ...files, 'tsconfig.json': '{ "compilerOptions": { "strict": tru } }' });
    await expect(run(root)).rejects.toThrow(/is broken\.\n.*tsconfig\.json:1:34/);
  });

  test.each([['tsconfig.json'], [null], [{ project: 'a' }], [{ tsconfig: 1 }]])('the options %j', (options) => {
    expect(() => substitute(options as never)).toThrow("substitute({ tsconfig: 'tsconfig.test.json' })");
  });
});
