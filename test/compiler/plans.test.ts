// What the compiler finds in a file, and when it can do without TypeScript.
import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Compiler } from '../../src/compiler/compiler.js';
import { hashOf } from '../../src/compiler/hash.js';
import { EMPTY_PLAN } from '../../src/compiler/plan.js';
import { compiler, projectWith, reading, userWith, write } from './served.js';

const compilerFor = (root: string) => new Compiler({ root, cacheFolder: join(root, 'cache') });

/** In a run of its own. */
function planOf(root: string, file = 'a.test.ts') {
  return compilerFor(root).planOf(join(root, file), readFileSync(join(root, file), 'utf8')).plan;
}

describe('code that has no verb or check of ours has an empty plan:', () => {
  test.each([
    ['a method of its own', 'declare const shop: { order(): { returns(n: number): void } }; shop.order().returns(2);'],
    ['a check of its own', 'declare const shop: { inbox(): { received(): void } }; shop.inbox().received();'],
    ['an index signature', 'declare const get: () => Record<string, () => void>; get().throws();'],
    ["a package's stub", `import { stub } from 'stubs'; stub().returns(1).returns(2);`],
    ['factories of its own', 'declare const a: { for<T>(): T; construct(): void }; a.for<Date>(); a.construct();'],
    [
      'a look-alike behind a substitute',
      `import type { SubstituteOf } from 'tsubstitute';
      import type { stub } from 'stubs';
      declare const sub: SubstituteOf<{ stub: ReturnType<typeof stub> }>;
      sub.stub.returns(1);`,
    ],
  ])('%s', (_, text) => {
    const root = projectWith({
      'node_modules/stubs/index.d.ts': 'interface Stub { returns(value: unknown): Stub } export function stub(): Stub;',
      'a.test.ts': `${text} export {};`,
    });
    expect(planOf(root)).toEqual(EMPTY_PLAN);
  });
});

test('a file that only mentions our names needs no TypeScript', () => {
  const root = projectWith({ 'a.test.ts': '// sub.f().returns(1)\nassert.throws(fail); mailer.received().send();' });
  const { uses } = compiler;
  expect([planOf(root), compiler.uses]).toEqual([EMPTY_PLAN, uses]);
});

describe('an edit', () => {
  const files = {
    'node_modules/sdk/index.d.ts': 'export interface Stream { id: 1 }',
    'orders.ts': `import type { Stream } from 'sdk';
export interface Orders { find(id: number): number; stream: Stream }
export interface Unused { id: 1 }
export class Clock { now() { return 1; } }
export class Service {
  constructor(private readonly orders: Orders) { void 'constructing'; }
  declared(id: number): number { id = 2; return this.orders.find(id); }
  inferred() { return 'inferred'; }
}`,
    'a.test.ts': `import { Substitute, type SubstituteOf } from 'tsubstitute';
import { Clock, Service, type Orders } from './orders';
declare function test(run: () => void): void;
let orders: SubstituteOf<Orders>;
test(() => { orders = Substitute.for<Orders>(); Substitute.for(Clock); });
function setUp() {
  const [service, orders] = Substitute.construct(Service);
  return { service, orders };
}
test(() => { orders.find(1).returns(2); void 'expected'; });
test(() => { const { orders } = setUp(); orders.find(3).returns(4); });
// The end.`,
  };

  function usesTypeScript(file: keyof typeof files, from: string, to: string) {
    const root = projectWith(files);
    planOf(root);
    expect(files[file]).toContain(from);
    write(root, file, files[file].replace(from, to));
    const { uses } = compiler;
    const plan = planOf(root);
    const isUsed = compiler.uses > uses;
    rmSync(join(root, 'cache'), { recursive: true });
    expect(plan).toEqual(planOf(root));
    return isUsed;
  }

  test.each<[string, keyof typeof files, string, string]>([
    ['to a body with a declared result', 'orders.ts', 'id = 2', 'id = 3; void id'],
    ['to a body whose result nothing needs', 'orders.ts', "'inferred'", '5'],
    ['to a constructor', 'orders.ts', 'constructing', 'made'],
    ['to comments and layout', 'orders.ts', 'interface Orders {', 'interface Orders {\n/** Finds. */\n'],
    ['to another declaration', 'orders.ts', 'Unused { id: 1 }', 'Unused { id: 2 } export const added = 1;'],
    ["to a test's other lines", 'a.test.ts', "void 'expected'", "void 'more'; void 'lines'"],
    ["to a stub's arguments", 'a.test.ts', 'find(1).returns(2)', 'find(100).returns(200)'],
    ['that adds a test like the others', 'a.test.ts', '// The end.', 'test(() => { orders.find(5).returns(6); });'],
  ])('%s needs no TypeScript', (_, ...edit) => {
    expect(usesTypeScript(...edit)).toBe(false);
  });

  test.each<[string, keyof typeof files, string, string]>([
    ['to a member', 'orders.ts', 'find(id: number): number', 'find(id: number): string'],
    ['to a body whose result is part of a shape', 'orders.ts', 'return 1', "return ''"],
    ['that substitutes another type', 'a.test.ts', '// The end.', 'Substitute.for<Service>();'],
  ])('%s does', (_, ...edit) => {
    expect(usesTypeScript(...edit)).toBe(true);
  });

  test('to a type sees the files that no shape had needed, and what they import', () => {
    const user = (type: string) => `import type { Id } from './id'; import './app'; ${userWith(type)}`;
    const root = projectWith({
      'a.test.ts': reading('./user'),
      'user.ts': user('1'),
      'id.ts': 'export type Id = 3;',
      'app.ts': `import 'plugin'; export const unused = 1;`,
      'node_modules/plugin/index.d.ts': `import './inner';`,
      'node_modules/plugin/inner.d.ts': 'type FromPlugin = 2;',
    });
    const shapes = ['1', 'FromPlugin', 'Id'].map((type) => {
      write(root, 'user.ts', user(type));
      return planOf(root).shapes[0];
    });
    expect(shapes).toEqual([1, 2, 3].map((value) => expect.stringContaining(`"value":${value}`)));
  });

  test('in watch mode names only the files that depend on it', () => {
    const root = projectWith({
      'user.ts': `${userWith('1')} export interface Admin { id: 1 }`,
      'a.test.ts': reading('./user'),
      'b.test.ts': reading('./user').replace('{ User }', '{ Admin as User }'),
    });
    const watching = compilerFor(root);
    for (const file of ['a.test.ts', 'b.test.ts'])
      watching.planOf(join(root, file), readFileSync(join(root, file), 'utf8'));
    write(root, 'user.ts', `${userWith('1')} export interface Admin { id: 2 }`);
    expect(watching.refresh()).toEqual([`${root}/b.test.ts`]);
    expect(watching.refresh()).toEqual([]);
  });
});

test("a package that adds to another's types counts wherever in the project it is imported", () => {
  const root = projectWith({
    'node_modules/server/index.d.ts': 'export interface User {}',
    'node_modules/plugin/index.d.ts': `import 'server'; declare module 'server' { interface User { cookie: 1 } }`,
    'app.ts': `import 'plugin';`,
    'a.test.ts': reading('server'),
  });
  expect(planOf(root).shapes[0]).toContain('cookie');
});

test('a shape has one entry for types that behave alike, and none for what no default needs', () => {
  const root = projectWith({
    'user.ts': `interface Stream<T> { next(): Stream<T>; count: number }
      export interface User { a: Stream<1>; b: Stream<2>; pick(): { one: 1 }; pick(n: number): { two: 2 } }`,
    'a.test.ts': reading('./user'),
  });
  const kinds = JSON.parse(planOf(root).shapes[0]!).map(({ kind }: { kind: string }) => kind);
  expect(kinds).toEqual(['object', 'unknown', 'object', 'value']);
});

describe('a warning names', () => {
  const component = { 'Card.vue': '<script lang="ts">export interface User { id: 1 }</script>' };
  const shim = `declare module '*.vue' { const component: object; export default component; }`;

  test.each<[string, Record<string, string>]>([
    ['a type from a .vue file', { 'a.test.ts': reading('./Card.vue') }],
    ['one behind a shim', { 'a.test.ts': reading('./Card.vue'), 'env.d.ts': shim }],
    ['one behind an empty shim', { 'a.test.ts': reading('./Card.vue'), 'env.d.ts': `declare module '*.vue';` }],
    ['one that is passed on', { 'a.test.ts': reading('./all'), 'all.ts': `export type { User } from './Card.vue';` }],
    ...[
      '{ load(): Promise<Card> }',
      '{ card: Card | null }',
      "{ card: import('./Card.vue').User }",
      'Partial<Card>',
    ].map((type): [string, Record<string, string>] => [
      `one in ${type}`,
      {
        'a.test.ts': reading('./own'),
        'own.ts': `import type { User as Card } from './Card.vue'; export type User = ${type};`,
      },
    ]),
  ])('%s, also on a warm run', (_, files) => {
    const root = projectWith({ ...component, ...files });
    const warning = expect.stringMatching(
      /type (User|Card), which .*\.ts imports from '\.\/Card\.vue'[^]*Move it to a \.ts file/,
    );
    expect([planOf(root).warnings, planOf(root).warnings]).toEqual([[warning], [warning]]);
  });

  test('no type that a default does not depend on, and no `any` that is meant', () => {
    const own = `import type { User as Card } from './Card.vue'; export interface User { cards: Card[]; show(card: Card): any }`;
    expect(planOf(projectWith({ ...component, 'a.test.ts': reading('./own'), 'own.ts': own })).warnings).toEqual([]);
  });

  test('a file that cannot be parsed', () => {
    const { warnings } = planOf(projectWith({ 'a.test.ts': `${reading('./user')}\nclass {{{` }));
    expect(warnings).toEqual([expect.stringMatching(/cannot parse .*a\.test\.ts[^]*\(4:6\)/)]);
  });
});

describe('processes side by side', () => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => `${name}.test.ts`);
  const files = { 'user.ts': userWith('7'), ...Object.fromEntries(names.map((name) => [name, reading('./user')])) };

  test('compile the project once', async () => {
    // Inside the checkout, where the bundle finds its dependencies.
    const cache = fileURLToPath(new URL('../../node_modules/.cache', import.meta.url));
    mkdirSync(cache, { recursive: true });
    const outfile = join(mkdtempSync(join(cache, 'compiler-')), 'compiler.mjs');
    onTestFinished(() => rmSync(join(outfile, '..'), { recursive: true }));
    const entry = fileURLToPath(new URL('../../src/compiler/compiler.ts', import.meta.url));
    buildSync({ entryPoints: [entry], outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });

    const root = projectWith({
      ...files,
      // It loads only when another process is waiting, so that the test does not depend on timing.
      'node_modules/ts-morph/index.js': `const fs = require('fs');
        fs.appendFileSync('loads', 'once');
        while (!fs.readdirSync('cache').some((name) => name.endsWith('.wanted'))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
        module.exports = require(${JSON.stringify(createRequire(import.meta.url).resolve('ts-morph'))});`,
      'worker.mjs': `import { readFileSync } from 'node:fs';
        import { pathToFileURL } from 'node:url';
        const { Compiler } = await import(pathToFileURL(${JSON.stringify(outfile)}));
        const compiler = new Compiler({ root: process.cwd(), cacheFolder: 'cache' });
        for (const file of process.argv.slice(2)) console.log(compiler.planOf(file, readFileSync(file, 'utf8')).plan.shapes[0]);`,
    });
    const work = (share: string[]) =>
      promisify(execFile)(process.execPath, ['worker.mjs', ...share], { cwd: root, timeout: 50_000 });
    const outputs = await Promise.all([0, 2, 4].map((first) => work(names.slice(first, first + 2))));
    expect(outputs.map(({ stdout }) => stdout.match(/"value":7/g)?.length)).toEqual([2, 2, 2]);
    expect(readFileSync(join(root, 'loads'), 'utf8')).toBe('once');
  });

  test.each([
    ['a process that has ended', () => String(spawnSync(process.execPath, ['--version']).pid)],
    ['nobody', () => 'damaged'],
  ])('do not wait for a lock that is held by %s', (_, holder) => {
    const root = projectWith(files);
    write(root, `cache/${hashOf(root)}.lock`, holder());
    expect(planOf(root).shapes).toHaveLength(1);
    expect(readdirSync(join(root, 'cache')).join()).not.toContain('.lock');
  });
});
