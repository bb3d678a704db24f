import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { RULES } from '../../../src/compiler/analyzer/analyze.js';
import { folderWith } from './folder.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Runs the command in this process, so that ts-morph is loaded once. */
async function run(folder: string, ...args: string[]) {
  const printed = { out: [] as string[], error: [] as string[] };
  vi.spyOn(console, 'log').mockImplementation((text) => printed.out.push(text));
  vi.spyOn(console, 'error').mockImplementation((text) => printed.error.push(text));
  const { argv } = process;
  process.argv = ['node', 'tsubstitute', ...args];
  process.chdir(folder);
  try {
    vi.resetModules();
    await import('../../../src/integrations/command.js');
    return { code: process.exitCode, out: printed.out.join('\n'), error: printed.error.join('\n') };
  } finally {
    process.chdir(root);
    Object.assign(process, { argv, exitCode: undefined });
    vi.restoreAllMocks();
  }
}

const compilerOptions = { lib: ['es2022'], types: [], paths: { tsubstitute: [`${root}/src/index.ts`] } };
const start = `import { Substitute } from 'tsubstitute';\nconst door = Substitute.for<{ open(): number }>();\n`;
const unfinished = `${start}door.received().open;\n`;
const hidden = `${start}door.open().returns(1);\n  door.open().returns(2);\n`;

describe('a run', () => {
  test('with findings prints each with its place, rule and fix, and exits with 1', async () => {
    const folder = folderWith({
      'tsconfig.json': { compilerOptions: { ...compilerOptions, outDir: 'out' }, include: ['src'] },
      'src/door.ts': 'export const wrong: number = "a type error";',
      'test/my door.test.ts': `\uFEFF${unfinished.replaceAll('\n', '\r\n')}`,
      'out/door.test.js': unfinished,
      'node_modules/other/index.ts': unfinished,
      '.cache/a.ts': unfinished,
    });
    expect(await run(folder, 'check')).toEqual({
      code: 1,
      error: '',
      out: [
        'test/my door.test.ts:3:1 unfinished-check',
        '  door.received().open names a method and does not call it, so its calls are not checked.',
        '  Add the arguments: door.received().open(…)',
        '',
        '1 finding; 2 files checked.',
      ].join('\n'),
    });
  });

  test('prints JSON, and with --plugin finds no hidden configuration', async () => {
    const folder = folderWith({ 'tsconfig.json': { compilerOptions }, 'a.ts': hidden });
    const { code, out } = await run(folder, 'check', '--format', 'json');
    expect(code).toBe(1);
    expect(JSON.parse(out)).toEqual([
      {
        file: 'a.ts',
        line: 4,
        column: 3,
        rule: 'hidden-configuration',
        message: 'door.open() already has an answer (line 3), so .returns(…) cannot configure it.',
        fix: 'Go through when: when(door).open().returns(…)',
      },
    ]);
    expect(await run(folder, 'check', '--format=json', '--plugin')).toEqual({ code: 0, out: '[]', error: '' });
  });

  test.each([
    ['jest.config.js', `module.exports = require('tsubstitute/config').forJest({});`, 0],
    ['config/vitest.config.ts', `import { forVitest } from 'tsubstitute/config'; export default forVitest({});`, 0],
    ['vite.config.ts', `import substitute from 'tsubstitute/vite'; export default { plugins: [substitute()] };`, 0],
    ['jest.config.json', '{ "transform": { ".": ["tsubstitute/jest-transformer", {}] } }', 0],
    ['package.json', '{ "scripts": { "test": "node --import tsubstitute/register --test" } }', 0],
    ['.mocharc.yml', 'import: tsubstitute/register', 0],
    ['../jest.preset.js', `module.exports = require('tsubstitute/config').forJest({});`, 0],
    ['vitest.config.ts', `export default { test: { setupFiles: ['tsubstitute/vitest'] } };`, 1],
    ['README.md', 'We could use tsubstitute/config.', 1],
    ['../other/jest.config.js', `module.exports = require('tsubstitute/config').forJest({});`, 1],
  ])('knows by %s, with %j, whether the tests have the set-up', async (file, text, findings) => {
    const folder = folderWith({
      'package-lock.json': {},
      'app/package.json': {},
      'app/tsconfig.json': { compilerOptions },
      'app/test/a.ts': hidden,
      [`app/${file}`]: text,
    });
    expect(JSON.parse((await run(`${folder}/app`, 'check', 'test', '--format=json')).out)).toHaveLength(findings);
  });

  test('with only warnings prints them, and exits with 0', async () => {
    const warned = `${start}Substitute.for<{ load(): Promise<void> }>().load().throws(1);\n`;
    const folder = folderWith({ 'tsconfig.json': { compilerOptions }, 'a.ts': warned, 'b.ts': unfinished });
    const [alone, both] = [await run(folder, 'check', 'a.ts'), await run(folder, 'check')];
    expect([alone.code, both.code]).toEqual([0, 1]);
    expect(alone.out).toMatch(/^a.ts:3:52 throws-in-async \(warning\)\n.*\n.*\n\n1 warning; 1 file checked.$/);
    expect(both.out).toContain('1 finding and 1 warning; 2 files checked.');
  });

  test('says so where no file uses the library', async () => {
    const folder = folderWith({ 'tsconfig.json': { compilerOptions }, 'a.ts': 'export {};', 'b.ts': start });
    const saysSo = expect.stringContaining('Nothing to check: no file uses tsubstitute; 1 file read.');
    expect(await run(folder, 'check', 'a.ts')).toEqual({ code: 0, out: saysSo, error: '' });
    expect(await run(folder, 'check', 'a.ts', '--format=json')).toEqual({ code: 0, out: '[]', error: saysSo });
    expect(await run(folder, 'check')).toEqual({ code: 0, out: 'No findings; 2 files checked.', error: '' });
  });

  test('reads each file of a solution under its own project', async () => {
    const paths = { ...compilerOptions.paths, '#door': ['./door.ts'] };
    const folder = folderWith({
      'config/all.json': { files: [], references: [{ path: '../app' }, { path: '../tools' }] },
      'tools/tsconfig.json': { compilerOptions: { lib: ['es5'], types: [] } },
      'tools/a.ts': '',
      'app/tsconfig.json': { compilerOptions: { ...compilerOptions, paths } },
      'app/door.ts': `${start}export { door };`,
      'app/a.test.tsx': `import * as fakes from '#door';\nfakes.door.didNotReceive();`,
      'elsewhere.ts': unfinished,
    });
    const { out } = await run(folder, 'check', '--project', 'config/all.json');
    expect(out).toMatch(/^app\/a.test.tsx:2:1 unfinished-check\n[^]*\n1 finding; 3 files checked.$/);
  });

  test.each([
    [[], 4],
    [['a'], 2],
    [['a/[id].ts', 'a/[id].ts', './b'], 3],
    [['**/*.test.{mts,js}'], 2],
    [['-p', 'a'], 2],
    [['--', 'b'], 2],
  ])('with %j checks %i files', async (args, count) => {
    const config = { compilerOptions: { noLib: true, types: [] } };
    const folder = folderWith({
      'script.js': '',
      'a/tsconfig.json': config,
      'a/[id].ts': '',
      'a/a.test.mts': '',
      'a/a.d.ts': '',
      'b/jsconfig.json': config,
      'b/b.test.js': '',
      'b/b.cjs': '',
    });
    const out = expect.stringContaining(`; ${count} files read.`);
    expect(await run(folder, 'check', ...args)).toEqual({ code: 0, out, error: '' });
  });

  test('says where a syntax error kept it from checking', async () => {
    const folder = folderWith({ 'tsconfig.json': { compilerOptions: { noLib: true } }, 'a.ts': '\nlet = = 1;' });
    expect(await run(folder, 'check')).toEqual({
      code: 0,
      out: expect.stringContaining('; 1 file read.'),
      error: 'a.ts:2:7 has a syntax error, so misuse in this file may be missed: Expression expected.',
    });
  });
});

test('--help names every option and rule', async () => {
  const { code, out } = await run(root, 'check', '--help');
  expect(code).toBe(0);
  const names = ['--project', '--format', '--plugin', '--version', ...RULES.map(({ name }) => name)];
  for (const name of names) expect(out).toContain(name);
  expect((await run(root, '-h')).out).toBe(out);
});

test("--version prints the package's", async () => {
  const { version } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'));
  expect(await run(root, '--version')).toEqual({ code: 0, out: version, error: '' });
});

describe('bad input gets one message and exit code 2', () => {
  const project = {
    'tsconfig.json': { compilerOptions: { noLib: true } },
    'a.ts': '',
    'docs/a.md': '',
    'stale.json': { files: ['gone.ts'] },
  };

  test.each([
    [[], 'The command is missing.'],
    [['chek'], "There is no command 'chek'."],
    [['check', '--fix'], 'There is no option --fix.'],
    [['check', '--toString'], 'There is no option --toString.'],
    [['check', '--project'], '--project needs a value.'],
    [['check', '-p', '--plugin'], '-p needs a value.'],
    [['check', '--project='], '--project needs a value.'],
    [['check', '--plugin=yes'], '--plugin takes no value.'],
    [['check', '--format', 'xml'], "--format is text or json, not 'xml'."],
    [['check', 'a.ts', 'gone.ts'], "The path 'gone.ts' matches no TypeScript or JavaScript file."],
    [['check', 'docs'], "The path 'docs' matches no TypeScript or JavaScript file."],
    [['check', '*.tsx'], "The path '*.tsx' matches no TypeScript or JavaScript file."],
    [['check', ''], "The path '' matches no TypeScript or JavaScript file."],
    [['check', 'tsconfig.json'], 'Name a tsconfig with --project.'],
    [['check', '--project', 'gone.json'], 'The tsconfig gone.json does not exist or cannot be read.'],
    [['check', '--project', 'stale.json'], 'gone.ts cannot be read.'],
    [['check', '--project', 'docs'], 'The tsconfig docs/tsconfig.json does not exist or cannot be read.'],
  ])('%j', async (args, message) => {
    const { code, out, error } = await run(folderWith(project), ...args);
    expect({ code, out }).toEqual({ code: 2, out: '' });
    expect(error.split('\n')).toContain(message);
    expect(error.split('\n').length).toBeLessThanOrEqual(2);
  });

  test.each([
    ['no file', {}, "The path '.' matches no"],
    ['no tsconfig', { 'a.ts': '' }, 'There is no tsconfig.json or jsconfig.json for a.ts, in its folder or above.'],
    ['a test outside every project', { 'a/tsconfig.json': {}, 'a/a.ts': '', 'b.ts': start }, 'jsconfig.json for b.ts'],
    ['a broken tsconfig', { ...project, 'tsconfig.json': '{' }, "is broken.\ntsconfig.json:1:2: '}' expected."],
    ['an import that does not resolve', { ...project, 'a.ts': start }, 'a.ts imports tsubstitute, whose types cannot'],
    ['a byte that is no UTF-8', { ...project, 'a.ts': Buffer.from(`\xe9${start}`, 'latin1') }, 'a.ts:1:1 holds a byte'],
    ['a require that does not', { ...project, 'a.cjs': `const t = require('tsubstitute');` }, 'a.cjs imports'],
  ])('%s', async (_, files, message) => {
    const error = expect.stringContaining(message);
    expect(await run(folderWith(files), 'check', '--format', 'json')).toEqual({ code: 2, out: '', error });
  });
});
