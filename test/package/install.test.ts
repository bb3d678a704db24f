import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { Folder } from './folder.js';
import { NPM_INSTALL } from './installer.js';
import { projectWith } from './project.js';

const checkout = inject('checkout');
const bin = (name: string) => join(checkout, 'node_modules/.bin', name);
const firstExample = /^```ts\n([^]*?)^```$/m.exec(readFileSync(join(checkout, 'README.md'), 'utf8'))?.[1] ?? '';

/** A repository of the files as they are now, committed or not, and with nothing built. */
async function gitUrl() {
  const repository = new Folder(join(inject('scratch'), 'repository'));
  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of execFileSync('git', list, { cwd: checkout, encoding: 'utf8' }).split('\0')) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(repository.folder, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap((s) => ['-c', s]);
  await repository.prepare('git', ['init']);
  await repository.prepare('git', ['add', '.']);
  await repository.prepare('git', [...settings, 'commit', '--message=Snapshot']);
  return `git+${pathToFileURL(repository.folder)}`;
}

async function installFromGit() {
  const project = new Folder(mkdtempSync(join(inject('scratch'), 'from git-')));
  project.write({ 'package.json': JSON.stringify({ private: true, type: 'module' }) });
  await project.prepare('npm', [...NPM_INSTALL, '--save-dev', await gitUrl()]);
  return project;
}

describe.each([
  ['npm pack', () => projectWith('nothing else', { node: 20 })],
  ['a git URL', installFromGit],
])('installed from %s', (_, install) => {
  let project: Folder;
  beforeAll(async () => void (project = await install()));

  async function compile(file: string, code: string, options: object) {
    const compilerOptions = { strict: true, target: 'es2022', types: [], ...options };
    project.write({ [file]: code, 'tsconfig.json': JSON.stringify({ compilerOptions, files: [file] }) });
    return project.run(bin('tsc'), []);
  }

  test('the README’s first example compiles under strict and runs by import', async () => {
    expect(firstExample).toContain('.received(');
    expect(await compile('example.mts', firstExample, { module: 'nodenext' })).toEqual({ code: 0, output: '' });

    const { code, output } = await project.run('node', ['example.mjs']);
    expect(code, output).toBe(0);
  });

  test('the README’s first example compiles under strict and runs by require', async () => {
    // CommonJS has no top-level await, so what follows the imports goes in a function.
    const [, imports, body] = /^((?:import [^;]+;\s*)+)([^]*)$/.exec(firstExample) ?? [];
    const example = `${imports}void (async () => {\n${body}})();\n`;
    expect(await compile('example.cts', example, { module: 'node16' })).toEqual({ code: 0, output: '' });
    expect(readFileSync(join(project.folder, 'example.cjs'), 'utf8')).toContain('require("tsubstitute")');

    const { code, output } = await project.run('node', ['example.cjs']);
    expect(code, output).toBe(0);
  });

  test('the types refuse a wrong result, and a false check ends the script', async () => {
    const mistakes = `import { Substitute } from 'tsubstitute';
      const clock = Substitute.for<{ now(): number }>({ name: 'clock' });
      clock.now().returns('noon');
      clock.received().now();`;

    const compiled = await compile('mistakes.mts', mistakes, { module: 'nodenext' });
    const ran = await project.run('node', ['mistakes.mjs']);

    expect(compiled.output).toMatch(/^mistakes.mts\(3,\d+\): error/);
    expect(ran).toEqual({ code: 1, output: expect.stringContaining('Expected at least 1 call matching') });
  });

  test('with no ts-morph, the set-up says what to install', async () => {
    project.write({ 'script.mjs': '' });

    const { code, output } = await project.run('node', ['--import', 'tsubstitute/register', 'script.mjs']);

    expect([code, output]).toEqual([1, expect.stringContaining('npm install --save-dev ts-morph')]);
  });

  test('brings its builds, and none of its optional peers', () => {
    const list = (folder: string) => readdirSync(join(project.folder, folder)).sort();
    expect(list('node_modules/tsubstitute')).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    expect(list('node_modules').filter((name) => /^(@sinonjs|ts-morph|typescript|vite|vitest)$/.test(name))).toEqual(
      [],
    );
  });
});

test.each([
  ['publint', ['run', '--strict'], 'All good!'],
  ['attw', ['--no-definitely-typed'], 'No problems found'],
])('%s finds nothing wrong', async (tool, args, verdict) => {
  const { code, output } = await new Folder(inject('scratch')).run(bin(tool), [...args, inject('tarball')]);

  expect(output).toContain(verdict);
  expect(code, output).toBe(0);
});
