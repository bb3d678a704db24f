// The cache lists a tsconfig's files without TypeScript. TypeScript's own list is the judge.
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesMatching } from '../../src/compiler/project/file-patterns.js';
import { loadTsMorph } from '../../src/compiler/project/ts-morph.js';
import { readTsconfig } from '../../src/compiler/project/tsconfig.js';
import { folderWith } from './analyzer/folder.js';

const FILES = [
  ...['app/a.ts', 'app/ab.ts', 'app/.rc.ts', 'app/notes.md', 'app/(shop)/[id].ts', 'app/deep/er/a.test.ts'],
  ...['app/.nuxt/types.d.ts', 'app/deep/.server/a.ts', 'app/out/a.d.ts', 'app/node_modules/sdk/a.d.ts'],
  ...['lib/a.ts', 'lib/v1.0/a.ts', 'linked/a.ts'],
];

test.each([
  {},
  { compilerOptions: { outDir: 'out' } },
  { include: ['.', '../lib'], exclude: ['**/*.test.ts', '(shop)'] },
  { include: ['?.ts', 'deep/*/*', '.*.ts', 'gone.ts'] },
  { include: ['**/.server/**/*', '.nuxt/types.d.ts', 'node_modules/sdk/*.ts'] },
  { include: ['../*/a.ts', '../lib/v1.0/**/*'], exclude: ['../l?b/a*'] },
  { files: ['a.ts', 'out/a.d.ts'], include: ['out', 'deep'], exclude: ['out', 'deep/**/er'] },
  { extends: '../lib/base.json' },
])('%j', (json) => {
  const folder = folderWith({
    ...Object.fromEntries(FILES.map((file) => [file, ''])),
    'app/tsconfig.json': json,
    'lib/base.json': { include: ['.', '${configDir}/deep'] },
  });
  symlinkSync(`${folder}/linked`, `${folder}/app/link`, 'junction');
  const { files, patterns } = readTsconfig(loadTsMorph('.'), `${folder}/app/tsconfig.json`);
  expect(files.size).toBeGreaterThan(1);
  expect(new Set(filesMatching(`${folder}/app`, patterns))).toEqual(files);
});

test('links that go in a circle are followed once', () => {
  const folder = folderWith({ 'a.ts': '' });
  symlinkSync(folder, `${folder}/again`, 'junction');
  const files = filesMatching(folder, { files: [], include: ['**/*'], exclude: [] });
  expect(files).toEqual([`${folder}/a.ts`, `${folder}/again/a.ts`]);
});
