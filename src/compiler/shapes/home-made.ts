import type { ts } from 'ts-morph';
import { declarationsOf, type Compiler } from './type-facts.js';

/**
 * Most of a program is the DOM, Node and other packages, and most substitutes need none of them. A lean program has
 * those files blank, and is trusted only for types that are made of the user's modules and the language's own library.
 */
export function isBlankWhenLean(path: string, isLibrary: boolean): boolean {
  if (isLibrary) return /lib\.(dom|webworker|scripthost)/.test(path);
  return path.includes('/node_modules/') && !path.includes('/node_modules/tsubstitute/');
}

/** Whether a lean program has all that this node names, and all that those name. `seen` is what has passed before. */
export function isHomeMade(compiler: Compiler, start: ts.Node, seen: Set<ts.Node>): boolean {
  const pending = [start];
  for (const node of pending) {
    if (seen.has(node)) continue;
    seen.add(node);
    if (!isReference(compiler, node)) {
      node.forEachChild((child) => void (isBeside(node, child) || pending.push(child)));
      continue;
    }
    const declarations = declarationsOf(compiler, node);
    const written = declarations.filter((it) => !it.getSourceFile().fileName.includes('/typescript/lib/lib.'));
    if (declarations.length === 0 || !written.every((it) => standsAlone(compiler, it))) return false;
    pending.push(...written);
  }
  return true;
}

function isReference({ ts }: Compiler, node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isStringLiteral(node)) {
    const isImported = ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword;
    return isImported || ts.isExportDeclaration(parent) || ts.isImportTypeNode(parent.parent);
  }
  if (!ts.isIdentifier(node) || node.text === 'undefined' || node.text === 'const') return false;
  const isDeclared = (parent as ts.NamedDeclaration).name === node;
  return (
    !isDeclared ||
    [ts.isPropertyAccessExpression, ts.isShorthandPropertyAssignment, ts.isExportSpecifier].some((is) => is(parent))
  );
}

/** Where a type is written, the code beside it has no say in it. */
function isBeside(parent: ts.Node, child: ts.Node): boolean {
  const { type, body, initializer } = parent as unknown as Partial<Record<string, ts.Node>>;
  return type !== undefined && (child === body || child === initializer);
}

/** A blank file may add to what is global, and the type of a name may come from its context or from a comment. */
function standsAlone({ ts }: Compiler, declaration: ts.Declaration): boolean {
  if (declaration.flags & ts.NodeFlags.JavaScriptFile || ts.isBindingElement(declaration)) return false;
  if (ts.isParameter(declaration) && !declaration.type) return false;
  if (ts.isVariableDeclaration(declaration) && !declaration.type && !declaration.initializer) return false;
  const isGlobal = ts.findAncestor(declaration, ({ flags }) => !!(flags & ts.NodeFlags.GlobalAugmentation));
  return !isGlobal && ts.isExternalModule(declaration.getSourceFile());
}
