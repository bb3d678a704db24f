// Compiles and runs the code in the README and under docs/.
//
// The `ts` blocks of a page run in order, each in the scope of those before it. The package's names and `expect` need
// no import. A `text fails` block holds the message that the block before it throws. A `ts module` block is a file of
// its own, such as a config file, and is compiled but not run.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as library from 'tsubstitute';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const IMPORT = /^import (type )?\{([^}]*)\} from '([^']+)';\n/gm;

const pages = ['README.md', ...readdirSync(join(root, 'docs'), { recursive: true }).map((file) => `docs/${file}`)]
  .filter((file) => file.endsWith('.md'))
  .map((file) => ({ file, blocks: blocksOf(readFileSync(join(root, file), 'utf8')) }));

function blocksOf(markdown: string) {
  return [...markdown.matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(([, tag = '', code = '']) => ({ tag, code }));
}

function scriptOf(blocks: ReturnType<typeof blocksOf>) {
  const imports = new Map(Object.keys(library).map((name) => [name, 'tsubstitute']));
  imports.delete('default');
  imports.set('expect', 'vitest');
  let body = '';
  for (const [position, { tag, code }] of [...blocks.entries()].reverse()) {
    if (tag !== 'ts') continue;
    const statements = code.replace(IMPORT, (_, type = '', names: string, from: string) => {
      for (const name of names.split(',')) if (name.trim()) imports.set(`${type}${name.trim()}`, from);
      return '';
    });
    const next = blocks[position + 1];
    const message = next?.tag === 'text fails' && JSON.stringify(next.code.trimEnd());
    const failing = `await expect(async () => {\n${statements}}).rejects.toHaveProperty('message', ${message});`;
    body = `{\n${message ? failing : statements}\n${body}}\n`;
  }
  return { imports, body };
}

test('the code in the docs compiles', () => {
  const sources = new Map<string, string>();
  for (const { file, blocks } of pages) {
    const name = join(root, 'test', file.replaceAll('/', '-'));
    const { imports, body } = scriptOf(blocks);
    sources.set(
      `${name}.ts`,
      [...[...imports].map(([names, from]) => `import { ${names} } from '${from}';`), body].join('\n'),
    );
    for (const [position, { tag, code }] of blocks.entries()) {
      if (tag === 'ts module') sources.set(`${name}-${position}.ts`, `${code}\nexport {};`);
    }
  }

  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...sources.keys()], options, host);
  const problems = [...sources.keys()].flatMap((file) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  });
  expect(problems.length > 0 ? ts.formatDiagnosticsWithColorAndContext(problems, host) : '').toBe('');
}, 180_000);

test.each(pages.filter(({ blocks }) => blocks.some(({ tag }) => tag === 'ts')))('$file runs', async ({ blocks }) => {
  const { imports, body } = scriptOf(blocks);
  const scope = new Map<string, unknown>();
  for (const [written, from] of imports) {
    const [name = '', alias = name] = written.split(' as ');
    if (!name.startsWith('type ')) scope.set(alias, (await import(from))[name]);
  }
  const source = `(async (${[...scope.keys()].join(', ')}) => {\n${body}})`;
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: ts.ScriptTarget.ES2022 } });
  await expect((0, eval)(outputText)(...scope.values())).resolves.toBeUndefined();
});

test('every block of code has a tag that says how it is tested', () => {
  const tags = new Set(pages.flatMap(({ blocks }) => blocks.map(({ tag }) => tag)));
  expect(['ts', 'ts module', 'text', 'text fails', 'sh', 'json']).toEqual(expect.arrayContaining([...tags]));
});
