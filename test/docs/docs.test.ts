// Compiles and runs the code in the README and under docs/.
//
// The `ts` blocks of a page run in order, each in the scope of those before it. The package's names and `expect` need
// no import. A `text fails` block holds the message that the block before it throws. A `ts module` block is a file of
// its own, such as a config file, and is compiled but not run. A block of the README that has imports compiles alone too.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from 'tsubstitute';
import ts from 'typescript';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { Compiler } from '../../src/compiler/compiler.js';
import { applyPlan } from '../../src/compiler/rewrite/apply-plan.js';
import { useDefaults } from '../../src/integrations/set-up/defaults.js';
import { pages, root, type Block, type Page } from './pages.js';

/** Every other page assumes the set-up. */
const WITHOUT_SET_UP = [
  'docs/reference/without-the-set-up.md',
  'docs/migrating/mock-extended.md',
  'docs/migrating/substitute-js.md',
];

const IMPORT = /^import (type )?\{([^}]*)\} from '([^']+)';\n/gm;

/** Ignored by git and by `tsc`. It stays between runs, so that the set-up's cache does. */
const folder = join(root, '.cache/docs');

/** One module for many pages, since the set-up then reads their types once. It exports a function for each page. */
function moduleOf(examples: readonly Page[]) {
  const imports = new Map(Object.keys(library).map((name) => [name, 'tsubstitute']));
  imports.delete('default');
  imports.set('expect', 'vitest');

  function bodyOf([block, ...rest]: readonly Block[]): string {
    if (!block) return '';
    if (block.tag !== 'ts') return bodyOf(rest);
    const statements = block.code.replace(IMPORT, (_, type = '', names: string, from: string) => {
      for (const name of names.split(',')) if (name.trim()) imports.set(`${type}${name.trim()}`, from);
      return '';
    });
    const message = rest[0]?.tag === 'text fails' && JSON.stringify(rest[0].code.trimEnd());
    const failing = `await expect(async () => {\n${statements}}).rejects.toHaveProperty('message', ${message});`;
    return `{\n${message ? failing : statements}\n${bodyOf(rest)}}\n`;
  }

  const functions = examples.map(({ file, blocks }) => `'${file}': async () => ${bodyOf(blocks)},`);
  const header = [...imports].map(([name, from]) => `import { ${name} } from '${from}';`);
  return [...header, 'export default {', ...functions, '};'].join('\n');
}

function write(name: string, text: string) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const examples = pages.filter(({ blocks }) => blocks.some(({ tag }) => tag === 'ts'));
const plainPages = examples.filter(({ file }) => WITHOUT_SET_UP.includes(file));
const typedPages = examples.filter((page) => !plainPages.includes(page));
const typedSource = moduleOf(typedPages);
const typedFile = write('with-set-up.ts', typedSource);
const plainFile = write('without-set-up.ts', moduleOf(plainPages));
const tsconfig = write('tsconfig.json', JSON.stringify({ extends: '../../tsconfig.json', include: [typedFile] }));

test('the code in the docs compiles', () => {
  const wholeFiles = pages.flatMap(({ file, blocks }) =>
    blocks
      .filter(({ tag, code }) => tag === 'ts module' || (file === 'README.md' && code.startsWith('import ')))
      .map(({ code }, position) => write(`${file.replaceAll('/', '-')}-${position}.ts`, `${code}\nexport {};`)),
  );
  const files = [typedFile, plainFile, ...wholeFiles];

  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram(files, options, host);
  const problems = files.flatMap((file) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  });
  expect(problems.length > 0 ? ts.formatDiagnosticsWithColorAndContext(problems, host) : '').toBe('');
}, 180_000);

function testEach(group: readonly Page[], fileToRun: () => string) {
  let run: Record<string, () => Promise<void>>;
  beforeAll(async () => void ({ default: run } = await import(fileToRun())), 180_000);
  test.each(group.map(({ file }) => file))('%s runs', (file) => expect(run[file]!()).resolves.toBeUndefined());
}

describe('without the set-up,', () => testEach(plainPages, () => plainFile));

// The set-up's own compiler and defaults, in this process. A Vitest of its own would load the library once more.
describe('with the set-up,', () => {
  beforeAll(() => useDefaults({}, vi));
  testEach(typedPages, () => {
    const compiler = new Compiler({ root: folder, tsconfig, cacheFolder: join(folder, 'tsubstitute') });
    const { plan } = compiler.planOf(typedFile, typedSource);
    expect(plan.warnings).toEqual([]);
    return write('rewritten.ts', applyPlan(typedSource, plan).code);
  });
});

test('every block of code has a tag that says how it is tested', () => {
  const tags = new Set(pages.flatMap(({ blocks }) => blocks.map(({ tag }) => tag)));
  expect(['ts', 'ts module', 'text', 'text fails', 'sh', 'json']).toEqual(expect.arrayContaining([...tags]));
});
