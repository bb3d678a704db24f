// Wherever the set-up is on, a substitute has its types, or says that it has none.
import { expect, test } from 'vitest';
import { projectWith, VM_MODULES } from '../project.js';

const NO_TYPES = 'has no types';
const IMPORT = "import { Substitute } from 'tsubstitute';";

const configOf = (config: string) => `import { forVitest } from 'tsubstitute/config';
  export default forVitest(${config});`;

const typedTest = (header = IMPORT) => `${header}
  import { expect, test } from 'vitest';
  test('has types', () => {
    const door = Substitute.for<{ isOpen(): boolean }>();
    expect(door.isOpen()).toBe(false);
    door.isOpen().returns(true);
    expect(door.isOpen()).toBe(true);
  });`;

function expectTyped({ code, output }: { code: number | null; output: string }, tests = 1) {
  expect(code, output).toBe(0);
  expect(output).toMatch(new RegExp(`Tests +${tests} passed`));
  expect(output).not.toContain(NO_TYPES);
}

test('createVitest()', async () => {
  const project = (await projectWith('vitest 5')).write({
    'vitest.config.ts': configOf('{}'),
    'a.test.ts': typedTest(),
    'run.js': `import { createVitest } from 'vitest/node';
      const vitest = await createVitest('test', { watch: false });
      await vitest.start();
      await vitest.close();`,
  });

  expectTyped(await project.run('node', ['run.js']));
});

test("Vitest 3's test.workspace", async () => {
  const project = (await projectWith('vitest 3')).write({
    'vitest.config.ts': configOf("{ test: { workspace: [{ test: { name: 'unit' } }] } }"),
    'a.test.ts': typedTest(),
  });

  expectTyped(await project.vitest());
});

test("Vitest 5's viteModuleRunner: false, with the options of the config", async () => {
  const options = "{ tsconfig: 'other.json', doubts: 'allow' }";
  const project = (await projectWith('vitest 5')).write({
    'vitest.config.ts': configOf(`{ test: { experimental: { viteModuleRunner: false } } }, ${options}`),
    'tsconfig.json': 'broken, and not the one that was chosen',
    'other.json': '{}',
    'a.test.ts': `${typedTest()}
      test('allows a doubt', () => {
        const log = Substitute.for<{ error(text: string, cause?: Error): void }>();
        log.error('lost', new Error());
        log.didNotReceive().error('lost');
      });`,
  });

  expectTyped(await project.vitest(), 2);
});

test('an alias that only Vite knows, require, and a plugin that strips types first', async () => {
  const stripper = `{ name: 'strip', enforce: 'pre', transform: (code, id) =>
    id.endsWith('.test.ts') ? process.getBuiltinModule('node:module').stripTypeScriptTypes(code) : undefined }`;
  const project = (await projectWith('vitest 5')).write({
    'vitest.config.js': configOf(`{ resolve: { alias: { mocks: 'tsubstitute' } }, plugins: [${stripper}] }`),
    'aliased.test.ts': typedTest("import { Substitute } from 'mocks';"),
    'required.test.ts': typedTest("const { Substitute } = require('tsubstitute');"),
  });

  expectTyped(await project.vitest(), 2);
});

test("Angular's ng test, also after a change to a type alone", async () => {
  const build = {
    builder: '@angular/build:application',
    options: { browser: 'src/main.ts', tsConfig: 'tsconfig.json' },
  };
  const architect = {
    build: { ...build, configurations: { development: {} } },
    test: { builder: '@angular/build:unit-test', options: { runnerConfig: 'vitest-base.config.mts' } },
  };
  const app = { projectType: 'application', root: '', sourceRoot: 'src', architect };
  const project = (await projectWith('angular cli')).write({
    'angular.json': JSON.stringify({ version: 1, cli: { analytics: false }, projects: { app } }),
    'tsconfig.spec.json': JSON.stringify({ extends: './tsconfig.json', include: ['src/**/*.spec.ts'] }),
    'vitest-base.config.mts': configOf('{}'),
    'src/main.ts': 'export {};',
    'src/level.ts': 'export type Level = number;',
    'src/helper.ts': `${IMPORT}
      import type { Level } from './level';
      export const unused = () => Substitute.for<Date>();
      export const level = () => Substitute.for<{ level(): Level }>().level();`,
    'src/level.spec.ts': `import { test } from 'vitest';
      import { level } from './helper';
      test('prints', () => console.log('level:', String(level())));`,
    'src/badge.spec.ts': `import { Component, inject, Injectable } from '@angular/core';
      import { TestBed } from '@angular/core/testing';
      ${typedTest()}
      @Injectable()
      class Auth { isAdmin() { return true; } }
      @Component({ template: '{{ auth.isAdmin() ? "admin" : "guest" }}' })
      class Badge { auth = inject(Auth); }
      test('renders', async () => {
        TestBed.configureTestingModule({ providers: [{ provide: Auth, useValue: Substitute.for(Auth) }] });
        const badge = TestBed.createComponent(Badge);
        await badge.whenStable();
        expect(badge.nativeElement.textContent).toBe('guest');
      });`,
  });
  const run = () => project.run('ng', ['test', '--no-watch'], { CI: '' });

  const first = await run();
  project.write({ 'src/level.ts': 'export type Level = boolean;' });
  const second = await run();

  expectTyped(first, 3);
  expect([first.output, second.output]).toEqual(['0', 'false'].map((it) => expect.stringContaining(`level: ${it}`)));
});

test("Nest's useMocker gets one warning, for any number of providers", async () => {
  const compilerOptions = { module: 'nodenext', moduleResolution: 'nodenext', isolatedModules: true };
  const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
  const project = await projectWith('nest, jest', {
    type: 'commonjs',
    compilerOptions: { ...compilerOptions, ...decorators },
  });
  project.configureJest("forJest({ preset: 'ts-jest' })").write({
    'a.test.ts': `${IMPORT}
      import { Injectable } from '@nestjs/common';
      import { Test } from '@nestjs/testing';
      class Users {}
      class Mailer {}
      @Injectable()
      class Signup { constructor(readonly users: Users, readonly mailer: Mailer) {} }
      test('is built', async () => {
        const module = await Test.createTestingModule({ providers: [Signup] }).useMocker(() => Substitute.for()).compile();
        expect(module.get(Signup).users).not.toBe(module.get(Signup).mailer);
      });`,
  });

  const { code, output } = await project.run('jest', [], VM_MODULES);

  expect(code, output).toBe(0);
  expect(output.match(/^.*has no types.*$/gm)).toEqual([expect.stringContaining('a.test.ts:9 ')]);
  expect(output).toContain('Substitute.construct');
});

test('with register, a helper from an installed package gets the warning', async () => {
  const project = (await projectWith('ts-morph')).write({
    'node_modules/helpers/index.js': "exports.make = () => require('tsubstitute').Substitute.for();",
    'a.ts': "import { make } from 'helpers';\nmake();",
  });

  const { code, output } = await project.run('node', ['--import', 'tsubstitute/register', 'a.ts']);

  expect([code, output]).toEqual([
    0,
    expect.stringMatching(/helpers.index\.js:1 has no types[^]*did not see this call/),
  ]);
});
