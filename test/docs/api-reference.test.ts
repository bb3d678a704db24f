// Holds docs/api.md to the exports, in both directions.
//
// Each entry has a section, headed `## `tsubstitute/timers``. In it, a name is listed by a heading that is only that
// name in backticks, or by a table row that starts with it in backticks. The rows below such a heading list its members.
// The members of an object such as `Arg` must all be listed, and so must those of a type that has a heading.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const read = (file: string) => readFileSync(join(root, file), 'utf8');

const manifest = JSON.parse(read('package.json'));
const entries = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => manifest.name + path.slice(1));

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(entries.map(sourceOf), { ...options, lib: ['lib.es2023.d.ts'], types: [] });
const checker = program.getTypeChecker();

const sections = new Map(
  read('docs/api.md')
    .replace(/^```[^]*?^```$/gm, '')
    .split(/^## /m)
    .flatMap((text) => {
      const entry = /^`(.+)`\n/.exec(text)?.[1];
      return entry ? [[entry, text] as const] : [];
    }),
);

function sourceOf(entry: string) {
  const source = ts.resolveModuleName(entry, join(root, 'index.ts'), options, ts.sys).resolvedModule;
  if (source?.extension !== ts.Extension.Ts) throw new Error(`The paths in tsconfig.json give no source for ${entry}.`);
  return source.resolvedFileName;
}

function listedIn(section: string) {
  const names = new Set<string>();
  const headings = new Set<string>();
  for (const part of section.split(/^(?=###)/m)) {
    const heading = /^#+ `([\w$]+)`\n/.exec(part)?.[1];
    if (heading) headings.add(heading);
    for (const [, name = ''] of part.matchAll(/^\| `([\w$.]+)/gm)) {
      names.add(heading && !name.startsWith(`${heading}.`) ? `${heading}.${name}` : name);
    }
  }
  return { names: new Set([...headings, ...names]), headings };
}

/** Leaves out what comes from the language or a package, and the keys with a space that only mark a type. */
function ownMembersOf(type: ts.Type) {
  const isOurs = (declaration: ts.Declaration) => !declaration.getSourceFile().isDeclarationFile;
  return type.getProperties().filter(({ name, declarations }) => /^[\w$]+$/.test(name) && declarations?.some(isOurs));
}

function exportsOf(entry: string, headings: Set<string>) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))!);
  const exported = (module ? checker.getExportsOfModule(module) : []).map((symbol) => ({
    name: symbol.name,
    symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  }));
  const declarations = new Set<ts.Node>(exported.flatMap(({ symbol }) => symbol.declarations ?? []));

  function membersOfValue(path: string, value: ts.Symbol): string[] {
    return ownMembersOf(checker.getTypeOfSymbol(value)).flatMap((member) => {
      const isFunction = checker.getTypeOfSymbol(member).getCallSignatures().length > 0;
      return [`${path}.${member.name}`, ...(isFunction ? membersOfValue(`${path}.${member.name}`, member) : [])];
    });
  }

  /** A member that is inherited from another export is listed there. */
  function membersOfType(name: string, type: ts.Symbol) {
    const isListedHere = ({ parent }: ts.Node) =>
      !declarations.has(parent) || type.declarations?.some((declaration) => declaration === parent);
    return ownMembersOf(checker.getDeclaredTypeOfSymbol(type))
      .filter((member) => member.declarations?.some(isListedHere))
      .map((member) => `${name}.${member.name}`);
  }

  return exported.flatMap(({ name, symbol }) => [
    name,
    ...(symbol.flags & ts.SymbolFlags.Value && name !== 'default' ? membersOfValue(name, symbol) : []),
    ...(symbol.flags & ts.SymbolFlags.Type && headings.has(name) ? membersOfType(name, symbol) : []),
  ]);
}

test('the reference has a section for each entry, and for no other', () => {
  expect([...sections.keys()].sort()).toEqual([...entries].sort());
});

test.each(entries)('the reference lists what %s exports, and nothing else', (entry) => {
  const { names, headings } = listedIn(sections.get(entry) ?? '');
  const exported = exportsOf(entry, headings);
  expect({
    notListed: exported.filter((name) => !names.has(name)),
    notExported: [...names].filter((name) => !exported.includes(name)),
  }).toEqual({ notListed: [], notExported: [] });
});
