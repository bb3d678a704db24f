// A substitute under the set-up has its types, or says that it has none. test/package/set-up tries the real runners.
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { Substitute } from 'tsubstitute';
import substitute from 'tsubstitute/vite';
import type { Plugin } from 'vite';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { useDefaults } from '../../src/integrations/set-up/defaults.js';
import { projectWith, serve } from '../compiler/served.js';

const IMPORT = "import { Substitute } from 'tsubstitute';\n";
const DOOR = 'interface Door { isOpen(): boolean }\n';
const ASKING = `${DOOR}const door = Substitute.for<Door>();
  door.isOpen().returns(false);
  door.isOpen().returns(true);
  export default [Substitute.for<Door>().isOpen(), door.isOpen()];`;

let warnings: string[];

beforeEach(() => {
  warnings = [];
  const write = vi.spyOn(process.stderr, 'write').mockImplementation((text) => warnings.push(String(text)) > 0);
  const undo = useDefaults({}, vi);
  return () => {
    undo();
    write.mockRestore();
  };
});

async function run(source: string, plugins: (Plugin | Plugin[])[] = [substitute()]) {
  const root = projectWith({ 'a.test.ts': source });
  const server = await serve(root, undefined, { plugins, resolve: { alias: { '#mocks': 'tsubstitute' } } });
  return (await server.ssrLoadModule(join(root, 'a.test.ts'))).default;
}

describe('it has types, and no warning,', () => {
  const stripped = (code: string, sourcemap: boolean) =>
    transformSync(code, { loader: 'ts', sourcemap, sourcefile: 'a.test.ts' });

  test.each([
    ['by an alias that only Vite knows', "import { Substitute } from '#mocks';\n"],
    ['from what TypeScript cannot follow', 'const { Substitute } = (globalThis as any).lent;\n'],
  ])('with Substitute %s', async (_, header) => {
    expect([await run(header + ASKING), warnings]).toEqual([[false, true], []]);
  });

  test('behind a plugin that strips types', async () => {
    const stripper: Plugin = { name: 'strip', enforce: 'pre', transform: (code) => stripped(code, false).code };

    expect([await run(IMPORT + ASKING, [stripper, substitute()]), warnings]).toEqual([[false, true], []]);
  });

  test.each(['load', 'transform'])('where a plugin compiles the file by itself, in its %s hook', async (hook) => {
    const compile = (...args: unknown[]) =>
      args.some((id) => String(id).endsWith('a.test.ts')) ? stripped(IMPORT + ASKING, true) : undefined;
    const own = { name: 'own', [hook]: hook === 'load' ? compile : { order: 'pre', handler: compile }, enforce: 'pre' };

    expect([await run(IMPORT + ASKING, [own as Plugin, substitute()]), warnings]).toEqual([[false, true], []]);
  });
});

test('construct in a generic helper passes what the class asks for', async () => {
  const source = `${IMPORT}const make = <T,>(type: new (...args: any[]) => T) => Substitute.construct(type);
    export default make(class { constructor(public a: object, public b: object) {} }).length;`;

  expect([await run(source), warnings]).toEqual([3, [expect.stringContaining('depends on a type parameter')]]);
});

test.each([
  ['const make = () => Substitute.for();', 'The call names no type'],
  ['const make = (token: any = class {}) => Substitute.for(token);', 'The call names no type'],
  ['const make = <T,>() => Substitute.for<T>();', 'depends on a type parameter'],
  ['const make = <T,>() => Substitute.for<Partial<T>>();', 'depends on a type parameter'],
  ['const make = () => Substitute.for<Undeclared>();', 'TypeScript cannot work out its type'],
  ['const { for: taken } = Substitute; const make = () => taken<Date>();', 'did not see this call'],
  ['const { forPartsOf } = Substitute; const make = () => forPartsOf(Date);', 'did not see this call'],
])('%s says why it has no types, once, and where', async (helper, cause) => {
  await run(`${IMPORT}${helper}\nmake(); make();`);

  expect(warnings).toEqual([expect.stringContaining(cause)]);
  expect(warnings[0]).toMatch(/^tsubstitute: the substitute made at .*a\.test\.ts:\d+ has no types/);
});

test('a file that the plugin never gets has a warning for each place', async () => {
  await run(`${IMPORT}${DOOR}Substitute.for<Door>();\nSubstitute.for<Door>();`, []);

  expect(warnings).toEqual(Array(2).fill(expect.stringContaining('did not see this call')));
});

test.each([
  'Substitute.for<any>()',
  'Substitute.for<object>()',
  'Substitute.for<{}>()',
  'Substitute.for({ strict: true })',
  'Substitute.for({ fallback: () => undefined })',
  'Substitute.forwardingTo({})',
  'Substitute.forScheduler()',
  '(0, Substitute.construct)(class {})',
])('%s needs no types, and says nothing', async (call) => {
  expect([await run(`${IMPORT}export default typeof ${call} !== 'undefined';`), warnings]).toEqual([true, []]);
});

test('an imported type that cannot be found has its own warning, and no second', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());

  await run(`${IMPORT}import type { Door } from './gone';\nSubstitute.for<Door>();`);

  expect([warn.mock.calls, warnings]).toEqual([[[expect.stringContaining('cannot find the type Door')]], []]);
});

test('it does not print through a console that the test watches', () => {
  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());

  Substitute.for<Date>();

  expect([warn.mock.calls, warnings]).toEqual([[], [expect.stringContaining('untyped.test.ts:')]]);
});
