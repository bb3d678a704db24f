import { copyFileSync, cpSync, existsSync, linkSync, mkdirSync, mkdtempSync } from 'node:fs';
import { readdirSync, readFileSync, readlinkSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { Folder } from './folder.js';
import { binOf, installOf } from './installer.js';
import { SET_UPS, type SetUp, type SetUpName } from './set-ups.js';

export interface ProjectOptions {
  node?: 20 | 22 | 24;
  type?: 'commonjs' | 'module';
  compilerOptions?: object;
}

/**
 * A new project of a user who has installed this set-up. It has a package.json and a tsconfig.json.
 *
 * @example
 * const project = await projectWith('vitest 5');
 * const { code, output } = await project.write({ 'a.test.ts': '…' }).run('vitest', ['run']);
 */
export async function projectWith(name: SetUpName, options: ProjectOptions = {}) {
  const { node = 24, type = 'module' } = options;
  const { packages, manager = 'npm' }: SetUp = SET_UPS[name];
  const install = await installOf(name);
  const folder = mkdtempSync(`${install}-`);
  expect(installsAbove(folder), 'A package that the set-up lacks could be found there').toEqual([]);
  copyInstall(install, folder);

  const programs = [
    await binOf(`node ${node}`),
    manager === 'npm' ? join(folder, 'node_modules/.bin') : await binOf(manager),
  ];
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: type === 'module' ? 'esnext' : 'commonjs',
    moduleResolution: 'bundler',
    skipLibCheck: true,
    types: packages.flatMap((written) => /^@types\/([^@]+)/.exec(written)?.[1] ?? []),
    ...options.compilerOptions,
  };
  return new Project(folder, programs, manager)
    .addToManifest({ type })
    .write({ 'tsconfig.json': JSON.stringify({ compilerOptions }) });
}

export class Project extends Folder {
  constructor(
    folder: string,
    programs: readonly string[],
    private readonly manager: SetUp['manager'],
  ) {
    super(folder, programs);
  }

  /** Starts `node`, or a command of an installed package, through the project's package manager. */
  override start(command: string, args: readonly string[], env?: Record<string, string>) {
    if (this.manager === 'pnpm') return super.start('pnpm', ['exec', command, ...args], env);
    if (this.manager === 'yarn') return super.start('yarn', [command, ...args], env);
    return super.start(command, args, env);
  }

  /** Starts a command that runs until the test ends. The result gives what it has printed so far. */
  watch(command: string, args: readonly string[], env?: Record<string, string>) {
    const child = this.start(command, args, env);
    onTestFinished(() => void child.kill());
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    return () => output;
  }

  addToManifest(fields: object) {
    return this.write({ 'package.json': JSON.stringify({ ...JSON.parse(this.read('package.json')), ...fields }) });
  }

  /** Copies a file or a folder, whose path is relative to test/package. */
  copy(from: string, to = '.') {
    cpSync(new URL(from, import.meta.url), join(this.folder, to), { recursive: true });
    return this;
  }

  /** Copies a folder of fixtures. `runner` is where `test` comes from, and `extension` ends each relative import. */
  copyTests(fixtures: string, runner: string, extension = '') {
    const from = new URL(`fixtures/${fixtures}/`, import.meta.url);
    for (const file of readdirSync(from)) {
      const text = readFileSync(new URL(file, from), 'utf8');
      this.write({ [file]: text.replace('#runner', runner).replace(/('\.\/[\w-]+)\.js'/g, `$1${extension}'`) });
    }
    return this;
  }

  /** Writes jest.config.cjs, whose export is this expression. */
  configureJest(expression: string) {
    return this.write({
      'jest.config.cjs': `const { forJest } = require('tsubstitute/config');\nmodule.exports = ${expression};`,
    });
  }

  /** Runs Jest, with a cache that no other project has written to. */
  jest(...args: string[]) {
    const isModule = JSON.parse(this.read('package.json')).type === 'module';
    return this.run('jest', [`--cacheDirectory=${this.folder}/.cache`, ...args], isModule ? VM_MODULES : {});
  }

  vitest(...args: string[]) {
    return this.run('vitest', ['run', ...args]);
  }
}

/** Jest needs this for ES modules. */
export const VM_MODULES = { NODE_OPTIONS: '--experimental-vm-modules' };

function installsAbove(folder: string): string[] {
  const parent = dirname(folder);
  if (parent === folder) return [];
  const here = ['node_modules', '.pnp.cjs'].map((name) => join(parent, name)).filter((path) => existsSync(path));
  return [...here, ...installsAbove(parent)];
}

/** The files of packages are hard links, which are quick to make. So a test may move or delete one, but not edit it. */
function copyInstall(from: string, to: string, copyFile: (from: string, to: string) => void = copyFileSync) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
    else if (entry.isDirectory()) copyInstall(source, target, entry.name === 'node_modules' ? linkSync : copyFile);
    else copyFile(source, target);
  }
}
