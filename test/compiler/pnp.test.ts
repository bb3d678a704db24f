// A stand-in for Yarn's Plug'n'Play API. The package tests run Yarn itself.
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Compiler } from '../../src/compiler/compiler.js';
import { openProject } from '../../src/compiler/project/open.js';
import { loadTsMorph } from '../../src/compiler/project/ts-morph.js';
import { Tsconfigs } from '../../src/compiler/project/tsconfigs.js';
import { projectWith, reading, userWith, write } from './served.js';

const stored = (name: string, version = 1) => `.yarn/cache/${version}.zip/node_modules/${name}`;

/** For each package's folder, the folders of its dependencies by their names. */
function install(root: string, packages: Record<string, Record<string, string>>) {
  write(root, '.pnp.cjs', packages);
  const folderOf = (path: string) => Object.keys(packages).findLast((it) => path.startsWith(join(root, it, '/')))!;
  const api = {
    findPackageLocator: (path: string) => ({ folder: folderOf(path) }),
    getPackageInformation: ({ folder }: { folder: string }) => ({
      packageLocation: join(root, folder, '/'),
      packageDependencies: new Map(Object.entries(packages[folder]!)),
    }),
    resolveToUnqualified: (name: string, issuer: string) => join(root, packages[folderOf(issuer)]![name]!, '/'),
  };
  Object.assign(process.versions, { pnp: '3' });
  Object.assign(Module, { findPnpApi: (path: string) => (path.startsWith(root) ? api : null) });
  onTestFinished(() => {
    Reflect.deleteProperty(process.versions, 'pnp');
    Reflect.deleteProperty(Module, 'findPnpApi');
  });
}

function shapeOf(root: string) {
  const file = join(root, 'a.test.ts');
  return new Compiler({ root }).planOf(file, readFileSync(file, 'utf8')).plan.shapes[0];
}

test.each<[string, string, Record<string, string | object>]>([
  ['a package', 'sdk', { [`${stored('sdk')}/index.d.ts`]: userWith('7') }],
  ['a package under @types', '@types/sdk', { [`${stored('@types/sdk')}/index.d.ts`]: userWith('7') }],
  [
    'a package under @types that nothing imports',
    '@types/all',
    { [`${stored('@types/all')}/index.d.ts`]: `declare module 'sdk' { ${userWith('7')} }` },
  ],
  [
    'an alias in a tsconfig that a package has',
    '@tsconfig/base',
    {
      'tsconfig.json': { extends: '@tsconfig/base/tsconfig.json' },
      [`${stored('@tsconfig/base')}/tsconfig.json`]: {
        compilerOptions: { lib: ['es5'], paths: { sdk: ['${configDir}/user.ts'] } },
      },
      'user.ts': userWith('7'),
    },
  ],
])('a type is found through %s, by the analyzer too', (_, name, files) => {
  const root = projectWith({
    'tsconfig.json': { compilerOptions: { lib: ['es5'] } },
    'a.test.ts': `${reading('sdk')} declare const id: User['id'];`,
    ...files,
  });
  install(root, { '.': { [name]: stored(name) }, [stored(name)]: {} });
  expect(shapeOf(root)).toContain('"value":7');

  const configs = new Tsconfigs(loadTsMorph('.'));
  const source = openProject(configs, configs.governing(`${root}/a.test.ts`)).addSourceFileAtPath(`${root}/a.test.ts`);
  expect(source.getVariableDeclarationOrThrow('id').getType().getText()).toBe('7');
});

test('a package gets its own version of a dependency, and the cache sees a new install', () => {
  const root = projectWith({
    'a.test.ts': reading('sdk'),
    [`${stored('sdk')}/index.d.ts`]: `export * from 'model';`,
    [`${stored('model', 1)}/index.d.ts`]: userWith('1'),
    [`${stored('model', 2)}/index.d.ts`]: userWith('2'),
  });
  for (const version of [2, 1]) {
    install(root, {
      '.': { sdk: stored('sdk'), model: stored('model', 1) },
      [stored('sdk')]: { model: stored('model', version) },
    });
    expect(shapeOf(root)).toContain(`"value":${version}`);
  }
});
