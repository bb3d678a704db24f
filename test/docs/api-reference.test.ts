// Holds docs/reference/ to the exports: each is listed in one table, and nothing else is listed.
//
// A table lists names if its first heading is in backticks. If that names entries, such as `tsubstitute/timers`, the
// first column holds their exports. If it names an export of the main entry, such as `Arg`, the column holds its members.
// The members of an object such as `Arg` must all be listed, and so must those of a type that heads a table.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { pages, root } from './pages.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => manifest.name + path.slice(1));

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(entries.map(sourceOf), { ...options, lib: ['lib.es2023.d.ts'], types: [] });
const checker = program.getTypeChecker();

/** The names that start the pieces of code in a cell: `Arg.any` for "`Arg.any(Class)`". */
const namesIn = (cell: string) => [...cell.matchAll(/`([\w$./-]+)[^`]*`/g)].map(([, name = '']) => name);

const tables = pages
  .filter(({ file }) => file.startsWith('docs/reference/'))
  .flatMap(({ prose }) => prose.match(/(?<=\n\n)\| `.*\n(\|.*\n)+/g) ?? [])
  .map((table) => {
    const [heading = '', , ...cells] = table.split('\n').map((row) => row.split(/(?<!\\)\|/)[1] ?? '');
    return { owners: namesIn(heading), names: [...new Set(cells.flatMap(namesIn))] };
  });

function sourceOf(entry: string) {
  const source = ts.resolveModuleName(entry, join(root, 'index.ts'), options, ts.sys).resolvedModule;
  if (source?.extension !== ts.Extension.Ts) throw new Error(`The paths in tsconfig.json give no source for ${entry}.`);
  return source.resolvedFileName;
}

function listedFor(entry: string) {
  const names: string[] = [];
  const headings = new Set<string>();
  for (const table of tables) {
    for (const owner of table.owners) {
      if (owner === entry) names.push(...table.names);
      if (entry !== manifest.name || entries.includes(owner)) continue;
      headings.add(owner);
      names.push(owner, ...table.names.map((name) => (name.startsWith(`${owner}.`) ? name : `${owner}.${name}`)));
    }
  }
  return { names, headings };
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

test.each(entries)('the reference lists what %s exports once, and nothing else', (entry) => {
  const { names, headings } = listedFor(entry);
  const exported = exportsOf(entry, headings);
  expect({
    notListed: exported.filter((name) => !names.includes(name)),
    notExported: names.filter((name) => !exported.includes(name)),
    listedTwice: names.filter((name, position) => names.indexOf(name) < position),
  }).toEqual({ notListed: [], notExported: [], listedTwice: [] });
});

test('the reference names each entry', () => {
  const index = pages.find(({ file }) => file === 'docs/reference/README.md')?.prose;
  expect(entries.filter((entry) => !index?.includes(`\`${entry}\``))).toEqual([]);
});
