import type { ts } from 'ts-morph';
import { isInstalled } from '../project/paths.js';
import type { TypeTools } from './type-facts.js';

/** An import that leads to no type, such as one from a `.vue` file. TypeScript takes it for `any`, and says nothing. */
export interface MissingType {
  readonly name: string;
  readonly module: string;
  /** The file that imports it from there. */
  readonly importer: string;
}

/** The missing types that a written type names, also through aliases. Those in a package are not the user's to fix. */
export function missingTypesIn(tools: TypeTools, written: ts.Node): MissingType[] {
  const { ts, checker } = tools;
  const missing: MissingType[] = [];
  const nodes = new Set([written]);
  for (const node of nodes) {
    // An object type's members are looked at when it is described, and an array's items have no default.
    if (isInstalled(node.getSourceFile().fileName) || ts.isTypeLiteralNode(node) || ts.isArrayTypeNode(node)) continue;
    node.forEachChild((child) => void nodes.add(child));
    if (ts.isImportTypeNode(node) && !checker.getSymbolAtLocation(node.qualifier ?? node)?.declarations?.length) {
      missing.push(missingAt(tools, node, node.qualifier?.getText() ?? node.getText()));
    }

    const named = ts.isIdentifier(node) ? symbolAt(tools, node) : undefined;
    if (!named) continue;
    const isImported = !!(named.flags & ts.SymbolFlags.Alias);
    const target = isImported ? checker.getAliasedSymbol(named) : named;
    for (const declaration of target.declarations ?? [])
      if (ts.isTypeAliasDeclaration(declaration)) nodes.add(declaration.type);
    const lastImport = isImported && isEmpty(tools, target) ? lastImportOf(tools, named) : undefined;
    if (lastImport) missing.push(missingAt(tools, lastImport, named.name));
  }
  return missing;
}

/** An import that is no type has no symbol where it is used as one, so it is looked up by its name. */
function symbolAt({ ts, checker }: TypeTools, name: ts.Identifier): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  return symbol?.declarations ? symbol : checker.resolveName(name.text, name, ts.SymbolFlags.Alias, true);
}

/** After `declare module '*.vue';`, whatever is imported from such a file is that module, with nothing in it. */
function isEmpty({ ts, checker }: TypeTools, symbol: ts.Symbol): boolean {
  return checker.isUnknownSymbol(symbol) || !!symbol.declarations?.some((it) => ts.isModuleDeclaration(it) && !it.body);
}

/** A name may be passed on by several files. The last of them has the import that fails. */
function lastImportOf(tools: TypeTools, alias: ts.Symbol): ts.Node | undefined {
  const aliases = new Set([alias]);
  for (const current of aliases) {
    const next = tools.checker.getImmediateAliasedSymbol(current);
    if (next && next.flags & tools.ts.SymbolFlags.Alias && next.declarations) aliases.add(next);
  }
  return [...aliases].flatMap(({ declarations = [] }) => declarations).findLast((it) => specifierAround(tools, it));
}

function missingAt(tools: TypeTools, node: ts.Node, name: string): MissingType {
  return { name, module: specifierAround(tools, node) ?? '', importer: node.getSourceFile().fileName };
}

function specifierAround({ ts }: TypeTools, node: ts.Node): string | undefined {
  const literal = ts.isImportTypeNode(node)
    ? (node.argument as Partial<ts.LiteralTypeNode>).literal
    : (
        ts.findAncestor(node, (it) => ts.isImportDeclaration(it) || ts.isExportDeclaration(it)) as
          ts.ExportDeclaration | undefined
      )?.moduleSpecifier;
  return literal && ts.isStringLiteral(literal) ? literal.text : undefined;
}
