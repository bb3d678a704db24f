import { mkdirSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openProject } from '../../../src/compiler/project/open.js';
import { loadTsMorph } from '../../../src/compiler/project/ts-morph.js';
import { Tsconfigs } from '../../../src/compiler/project/tsconfigs.js';
import { folderWith } from './folder.js';

const morph = loadTsMorph('.');
const small = { lib: ['es5'], types: [] };

function governing(folder: string, file: string, chosen?: string) {
  return new Tsconfigs(morph, chosen && `${folder}/${chosen}`).governing(`${folder}/${file}`);
}

function typeOfValue(folder: string, file: string) {
  const configs = new Tsconfigs(morph);
  const source = openProject(configs, configs.governing(`${folder}/${file}`)).addSourceFileAtPath(`${folder}/${file}`);
  return source.getVariableDeclarationOrThrow('value').getType().getText();
}

test("the project's own ts-morph comes first, and one that is too old is refused", () => {
  const withCompiler = (version: string) =>
    folderWith({
      'node_modules/ts-morph/package.json': { name: 'ts-morph', version },
      'node_modules/ts-morph/index.js': `exports.ts = { versionMajorMinor: '10.0' };`,
    });
  expect(loadTsMorph(withCompiler('100.0.0')).ts.versionMajorMinor).toBe('10.0');
  expect(() => loadTsMorph(withCompiler('23.0.0'))).toThrow('needs ts-morph 24 or later');
});

describe('the tsconfig that governs a file', () => {
  const solution = {
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.node.json' }, { path: './app' }] },
    'tsconfig.node.json': { include: ['vite.config.ts'] },
    'app/tsconfig.json': { include: ['../src'] },
    'vite.config.ts': '',
    'src/a.ts': '',
    'src/b.ts': '',
  };

  test.each([
    ['vite.config.ts', 'tsconfig.node.json'],
    ['src/a.ts', 'app/tsconfig.json'],
    ['test/left-out.test.ts', 'app/tsconfig.json'],
  ])('in a solution, %s belongs to %s', (file, config) => {
    const folder = folderWith(solution);
    expect(governing(folder, file).path).toBe(`${folder}/${config}`);
  });

  test('is an outer one that includes it, or else the nearest', () => {
    const folder = folderWith({
      'tsconfig.json': { include: ['*/test'] },
      'a/tsconfig.json': { include: ['src'] },
      'a/test/a.ts': '',
    });
    expect(governing(folder, 'a/test/a.ts').path).toBe(`${folder}/tsconfig.json`);
    expect(governing(folder, 'a/other/a.js').path).toBe(`${folder}/a/tsconfig.json`);
  });

  test('is the chosen one, named by its file or its folder', () => {
    const folder = folderWith(solution);
    expect(governing(folder, 'vite.config.ts', 'app').path).toBe(`${folder}/app/tsconfig.json`);
    expect(governing(folder, 'src/a.ts', 'tsconfig.node.json').path).toBe(`${folder}/tsconfig.node.json`);
  });

  test('can be a jsconfig.json', () => {
    const folder = folderWith({ 'jsconfig.json': {}, 'a.js': '' });
    expect([...governing(folder, 'a.js').files]).toEqual([`${folder}/a.js`]);
  });

  test('is found when references go in a circle', () => {
    const folder = folderWith({
      'tsconfig.json': { files: [], references: [{ path: './a' }] },
      'a/tsconfig.json': { references: [{ path: '..' }] },
      'a/a.ts': '',
    });
    expect(governing(folder, 'b.ts').path).toBe(`${folder}/a/tsconfig.json`);
  });

  test('may have a BOM, CRLF, comments and trailing commas, and the files that it depends on are listed', () => {
    const folder = folderWith({
      'tsconfig.json': '\uFEFF{\r\n  // ours\r\n  "extends": ["./base", "shared/tsconfig.json",],\r\n}\r\n',
      'base.json': { compilerOptions: { noImplicitAny: false } },
      'node_modules/shared/tsconfig.json': { compilerOptions: { strict: true } },
    });
    const configs = new Tsconfigs(morph);
    expect(configs.governing(`${folder}/test/a.ts`).options).toMatchObject({ noImplicitAny: false, strict: true });
    const files = ['tsconfig.json', 'base.json', 'node_modules/shared/tsconfig.json', 'test/tsconfig.json'];
    expect([...configs.consulted]).toEqual(expect.arrayContaining(files.map((file) => `${folder}/${file}`)));
  });

  test.each([
    [{}, /There is no tsconfig.json or jsconfig.json for .*a\.ts/],
    [{ 'tsconfig.json': '{\n  "include": [\n}' }, /is broken\.\n.*tsconfig.json:3:1: /],
    [{ 'tsconfig.json': '[]' }, /is broken\.\n.*must be an object/],
    [{ 'tsconfig.json': { include: 'src' } }, /is broken\.\n.*'include' requires a value of type Array/],
    [{ 'tsconfig.json': { extends: './gone.json' } }, /is broken\.\n.*gone\.json/],
    [{ 'tsconfig.json': { extends: './tsconfig.json' } }, /is broken\.\nCircularity/],
    [{ 'tsconfig.json': { extends: './base.json' }, 'base.json': '{ "a" 1 }' }, /is broken\.\n.*base.json:1:7/],
    [{ 'tsconfig.json': { references: [{ path: 'gone' }] } }, /gone\/tsconfig.json, which .* lists under "references"/],
  ])('%j is refused', (files, message) => {
    expect(() => governing(folderWith(files), 'a.ts')).toThrow(message);
  });
});

describe('an opened project', () => {
  test('knows aliases, global declarations and @types, and reads no file that nothing imports', () => {
    const folder = folderWith({
      'tsconfig.json': { compilerOptions: { lib: ['es5'], paths: { '@/*': ['./src/*'] } }, include: ['src'] },
      'src/globals.d.ts': 'declare const fromGlobals: 1;',
      'src/a.ts': Buffer.from('\uFEFFexport const aliased = 2;', 'utf16le'),
      'src/unused.ts': 'declare global { const unused: 4 }\nexport {};',
      'node_modules/@types/some/index.d.ts': 'declare const fromTypes: 3;',
      'test/a.mts': `import { aliased } from '@/a'; const value = [fromGlobals, aliased, fromTypes, unused] as const;`,
    });
    expect(typeOfValue(folder, 'test/a.mts')).toBe('readonly [1, 2, 3, any]');
  });

  test('finds a package that can only be imported, and one that can only be required', () => {
    const folder = folderWith({
      'tsconfig.json': { compilerOptions: { ...small, module: 'nodenext' } },
      'node_modules/esm/package.json': { exports: { import: './a.mjs' } },
      'node_modules/esm/a.d.mts': 'export const a: 1;',
      'node_modules/cjs/package.json': { exports: { require: './b.cjs' } },
      'node_modules/cjs/b.d.cts': 'export const b: 2;',
      'a.ts': `import { a } from 'esm'; import { b } from 'cjs'; const value = [a, b] as const;`,
    });
    expect(typeOfValue(folder, 'a.ts')).toBe('readonly [1, 2]');
  });

  test('sees the source of a referenced project that is not built, through its own aliases', () => {
    const folder = folderWith({
      'app/tsconfig.json': { compilerOptions: small, references: [{ path: '../lib' }] },
      'app/a.ts': `import { answer } from 'lib'; const value = answer;`,
      'lib/package.json': { name: 'lib', exports: { types: './dist/index.d.ts' } },
      'lib/tsconfig.json': {
        compilerOptions: { composite: true, rootDir: 'src', outDir: 'dist', paths: { '~/*': ['./src/*'] } },
      },
      'lib/src/index.ts': `export * from '~/answer';`,
      'lib/src/answer.ts': 'export const answer = 42;',
    });
    mkdirSync(`${folder}/node_modules`);
    symlinkSync(`${folder}/lib`, `${folder}/node_modules/lib`, 'junction');
    expect(typeOfValue(folder, 'app/a.ts')).toBe('42');
  });

  test('bears options that only a newer TypeScript knows', () => {
    const compilerOptions = { target: 'es2099', lib: ['es2099'], module: 'node99', strictest: true, types: [] };
    const folder = folderWith({ 'tsconfig.json': { compilerOptions }, 'a.ts': 'const value = Promise.resolve(1);' });
    expect(typeOfValue(folder, 'a.ts')).toBe('Promise<number>');
  });
});
