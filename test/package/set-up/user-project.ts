import { mkdtempSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Folder } from '../folder.js';
import { installed, node, tools } from '../tools.js';

const compilerOptions = { strict: true, target: 'es2022', skipLibCheck: true, types: ['node'] };

/** A user's project. It lies inside the folder of the tools, and so has all of them installed. */
export class UserProject extends Folder {
  constructor(type: 'commonjs' | 'module' = 'commonjs', options: object = {}) {
    super(mkdtempSync(join(tools.folder, 'project-')));
    const modules = { module: type === 'module' ? 'esnext' : 'commonjs', moduleResolution: 'bundler' };
    this.write({
      'package.json': JSON.stringify({ type }),
      'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, ...modules, ...options } }),
    });
  }

  read(file: string) {
    return readFileSync(join(this.folder, file), 'utf8');
  }

  /** Copies a folder of fixtures. `runner` is where `test` comes from, and `extension` ends each relative import. */
  copy(fixtures: string, runner: string, extension = '') {
    const from = new URL(`../fixtures/${fixtures}/`, import.meta.url);
    for (const file of readdirSync(from)) {
      const text = readFileSync(new URL(file, from), 'utf8');
      this.write({ [file]: text.replace('#runner', runner).replace(/('\.\/[\w-]+)\.js'/g, `$1${extension}'`) });
    }
    return this;
  }

  /** Writes jest.config.cjs, whose export is this expression. */
  configureJest(expression: string) {
    this.write({
      'jest.config.cjs': `const { forJest } = require('tsubstitute/config');\nmodule.exports = ${expression};`,
    });
    return this;
  }

  /** Makes the packages of Jest 29 the nearest ones. */
  useJest29() {
    symlinkSync(installed('jest-29/node_modules'), join(this.folder, 'node_modules'));
    this.jestPackage = 'jest-29';
    return this;
  }

  private jestPackage = 'jest';

  jestArguments(...args: string[]) {
    const { type } = JSON.parse(this.read('package.json'));
    const flags = type === 'module' ? ['--experimental-vm-modules'] : [];
    return [...flags, installed(`${this.jestPackage}/bin/jest.js`), `--cacheDirectory=${this.folder}/.cache`, ...args];
  }

  jest(...args: string[]) {
    return this.run(node(22), this.jestArguments(...args));
  }

  vitest(...args: string[]) {
    return this.run(node(22), [installed('vitest/vitest.mjs'), 'run', ...args]);
  }
}
