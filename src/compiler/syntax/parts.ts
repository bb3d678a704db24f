import { hashOf } from '../hash.js';
import { EVERYTHING, footprintOf, footprintOfText, specifierOf, type BodyCounts, type Footprint } from './footprint.js';
import type { ParsedFile } from './parsed-file.js';
import { bindingsIn } from './scopes.js';
import { isDeclarationFile, isJavaScript, textOf, type Node, type SyntaxTree } from './tree.js';

// A part of a file is what another file can depend on: one of its exports, `EVERYTHING`, or one of these three.

/** Which files a file brings into the program. Any of those might add to the global types. */
export const IMPORTS = '#imports';
/** What it declares globally, or adds to other modules. */
export const GLOBALS = '#globals';
/** Which names it exports, which decides where `export *` finds a name. */
export const NAMES = '#names';

/** Comments that bring in a file. */
const DIRECTIVE = /<reference|@jsx|@import|\bimport\(/;

/** `file` is absent if `text` cannot be parsed. */
export function footprintOfPart(
  text: string,
  file: ParsedFile | undefined,
  part: string,
  bodyCounts: BodyCounts,
): Footprint {
  if (!file || file.tree.hasErrors) return footprintOfText(text);
  const { tree } = file;
  if (part === IMPORTS) return footprintOfList(importsOf(tree));
  if (part === GLOBALS) {
    const declarations = globalDeclarationsOf(tree);
    return declarations.length === 0 ? footprintOfList([]) : footprintOf(file, declarations, bodyCounts);
  }
  if (exportsMoreThanItLists(file)) return footprintOf(file, [tree.program], bodyCounts);
  if (part === NAMES) return footprintOfList([...exportsOf(tree).keys(), EVERYTHING, ...starSourcesOf(tree)]);
  if (part === EVERYTHING) return footprintOf(file, [tree.program], bodyCounts);

  const exported = exportsOf(tree).get(part) ?? [];
  const declared = exported.length > 0 ? (file.scopes.lookUp(part, tree.program)[0]?.declarations ?? []) : [];
  return footprintOf(file, [...exported, ...declared], bodyCounts);
}

/** Whether a program that uses none of the file's exports gains nothing from it but the modules that it imports. */
export function addsOnlyItsImports({ tree, isDivisible }: ParsedFile): boolean {
  return (
    isDivisible && globalDeclarationsOf(tree).length === 0 && !tree.comments.some((it) => DIRECTIVE.test(it.value))
  );
}

/** Whether the file has, or may have, an export of this name other than through `export *`. */
export function mayExport(file: ParsedFile | undefined, name: string): boolean {
  return !file || exportsMoreThanItLists(file) || exportsOf(file.tree).has(name);
}

/** The modules in its `export * from` statements. */
export function starSourcesOf({ program }: SyntaxTree): string[] {
  return program.body.flatMap((statement) => (statement.type === 'ExportAllDeclaration' ? statement.source.value : []));
}

export function footprintOfList(items: readonly string[]): Footprint {
  return { hash: hashOf(...items), bodies: [], imports: [], globals: [] };
}

function importsOf(tree: SyntaxTree): string[] {
  const mayImportAnywhere = /\b(import|require)\b\s*[(/]|\bdeclare\b/.test(tree.text);
  const specifiers = [...(mayImportAnywhere ? tree.nodes : tree.program.body)].flatMap((it) => specifierOf(it) ?? []);
  return [...new Set(specifiers), ...tree.comments.map(({ value }) => value).filter((text) => DIRECTIVE.test(text))];
}

function globalDeclarationsOf(tree: SyntaxTree): Node[] {
  const { program } = tree;
  if (!isModule(tree) || program.body.some(({ type }) => type === 'TSNamespaceExportDeclaration')) return [program];
  return program.body.filter(
    (it) => it.type === 'TSModuleDeclaration' && (it.kind === 'global' || it.id.type === 'StringLiteral'),
  );
}

function isModule({ path, text, program }: SyntaxTree): boolean {
  if (isJavaScript(path) && /\brequire\(|\bexports\b/.test(text)) return true;
  return program.body.some((it) =>
    it.type === 'TSImportEqualsDeclaration'
      ? it.moduleReference.type === 'TSExternalModuleReference'
      : /^(Import|Export|TSExportAssignment)/.test(it.type),
  );
}

/** As a file with `export =` does, or a declaration file, whose declarations need no `export`. */
function exportsMoreThanItLists({ tree, isDivisible }: ParsedFile): boolean {
  return (
    !isDivisible ||
    tree.program.body.some((it) => {
      if (it.type === 'TSExportAssignment' || (it.type === 'TSImportEqualsDeclaration' && it.isExport)) return true;
      return isDeclarationFile(tree.path) && !/^(Import|Export)/.test(it.type);
    })
  );
}

/** Each name that it exports, with the code that does so. */
function exportsOf({ program }: SyntaxTree): Map<string, Node[]> {
  const exports = new Map<string, Node[]>();
  const add = (name: string | undefined, node: Node): void => {
    if (name !== undefined) exports.set(name, [...(exports.get(name) ?? []), node]);
  };
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration') add('default', statement);
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const { declaration, specifiers } = statement;
    for (const specifier of specifiers) add(textOf(specifier.exported), specifier);
    if (declaration?.type === 'VariableDeclaration') {
      for (const { name } of declaration.declarations.flatMap(({ id }) => bindingsIn(id))) add(name, declaration);
    } else if (declaration && 'id' in declaration) add(textOf(declaration.id), declaration);
  }
  return exports;
}
