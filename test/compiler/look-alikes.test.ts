// Other libraries have methods named `for`, `returns` and `construct` too. They must cost a project nothing.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Compiler } from '../../src/compiler/compiler.js';
import { EMPTY_PLAN } from '../../src/compiler/plan.js';
import { compiler, projectWith, reading, userWith, write } from './served.js';

const compilerFor = (root: string) => new Compiler({ root, cacheFolder: join(root, 'cache') });

function planOf(root: string, file = 'a.test.ts', from = compilerFor(root)) {
  const { uses } = compiler;
  const { plan } = from.planOf(join(root, file), readFileSync(join(root, file), 'utf8'));
  return { plan, usedTypeScript: compiler.uses > uses };
}

const UNTOUCHED = { plan: EMPTY_PLAN, usedTypeScript: false };
const WITH_SUBSTITUTE = { 'user.ts': userWith('1'), 'user.test.ts': reading('./user') };
const LOOK_ALIKES = [
  `db.select().for('update');`,
  `import sinon from 'sinon'; sinon.stub().returns(1);`,
  'withDatabase.for<number>([1])("runs", () => {});',
  '// Substitute the values.\nfactory.construct(Service);',
];

describe.each(LOOK_ALIKES)('%s is untouched', (text) => {
  test('in a project with no substitute', () => {
    const root = projectWith({
      'package.json': { devDependencies: { tsubstitute: '*', sinon: '*' } },
      'node_modules/sinon/package.json': { name: 'sinon' },
      'vitest.config.ts': `import { forVitest } from 'tsubstitute/config'; export default forVitest({});`,
      'src/a.ts': `import '../b';`,
      'a.test.ts': text,
    });
    expect(planOf(root)).toEqual(UNTOUCHED);
  });

  test('with no tsconfig', () => {
    const root = projectWith({ 'a.test.ts': text });
    rmSync(join(root, 'tsconfig.json'));
    expect(planOf(root)).toEqual(UNTOUCHED);
  });
});

describe('a file that never names the library is rewritten if its substitute comes', () => {
  const make = `import { Substitute } from 'tsubstitute'; export const door = Substitute.for<{ open(): number }>();`;
  const type = `import('tsubstitute').SubstituteOf<{ open(): number }>`;
  const stub = 'door.open().returns(1);';
  const from = (helper: string) => `import { door } from '${helper}'; ${stub}`;

  test.each<[string, Record<string, string | object>]>([
    ['from a helper', { 'app/test/helper.ts': make, 'app/a.test.ts': from('./test/helper') }],
    ['from a helper outside the project', { 'helper.ts': make, 'app/a.test.ts': from('../helper') }],
    [
      'from a global that a hidden folder declares',
      {
        'app/tsconfig.json': { compilerOptions: { lib: ['es5'], types: [] }, include: ['*', '.jest/*'] },
        'app/.jest/globals.d.ts': `declare const door: ${type};`,
        'app/a.test.ts': stub,
      },
    ],
    [
      'from another package of the workspace',
      {
        'yarn.lock': '',
        'tsconfig.json': { compilerOptions: { lib: ['es5'], types: [], paths: { kit: ['./kit/index.ts'] } } },
        'kit/index.ts': make,
        'app/a.test.ts': from('kit'),
      },
    ],
    [
      'from an installed package',
      {
        'app/package.json': { devDependencies: { kit: '*' } },
        'node_modules/kit/package.json': { peerDependencies: { tsubstitute: '*' } },
        'node_modules/kit/index.d.ts': `export const door: ${type};`,
        'app/a.test.ts': from('kit'),
      },
    ],
  ])('%s', (_, files) => {
    const root = projectWith({ 'app/package.json': {}, ...files });
    expect(planOf(join(root, 'app')).plan.chains).toMatchObject([{ ending: 'verb' }]);
  });

  test('from a helper that is written in watch mode', () => {
    const root = projectWith({ 'helper.ts': 'export let door: any;', 'a.test.ts': from('./helper') });
    const watching = compilerFor(root);
    expect(planOf(root, 'a.test.ts', watching)).toEqual(UNTOUCHED);
    expect(watching.refresh()).toEqual([]);
    write(root, 'helper.ts', make);
    expect(watching.refresh()).toEqual([`${root}/a.test.ts`]);
    expect(planOf(root, 'a.test.ts', watching).plan.chains).toHaveLength(1);
  });
});

test.each([
  '// One for each.\nfor (const name of names) Symbol.for(name);',
  'assert.throws(() => Reflect.construct(Date, [])); test.for([1])("runs", () => globalThis.Symbol.for("a"));',
  'test.concurrent.for([1])("runs", () => {}); describe.skip.for([1])("runs", () => {});',
])('%j needs no TypeScript, even in a project with substitutes', (text) => {
  expect(planOf(projectWith({ ...WITH_SUBSTITUTE, 'a.test.ts': text }))).toEqual(UNTOUCHED);
});
