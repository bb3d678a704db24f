import type { ts } from 'ts-morph';
import type { Code } from './rule.js';
import { isAssignment, nodesIn, unwrapped, wrapped } from './syntax.js';

const identifiersByFile = new WeakMap<ts.SourceFile, Map<string, ts.Identifier[]>>();

/** What a name stands for, through imports and re-exports. */
export function symbolOf({ ts, checker }: Code, name: ts.Node): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The other places in its file that name what is declared here. */
export function mentionsOf(code: Code, declared: ts.Identifier): ts.Identifier[] {
  const symbol = symbolOf(code, declared);
  const namesakes = identifiersOf(code, declared.getSourceFile()).get(declared.text) ?? [];
  return namesakes.filter((name) => name !== declared && symbolOf(code, name) === symbol);
}

/** The expression that gives a value, through variables that are only ever given one. */
export function originOf(code: Code, expression: ts.Expression): ts.Expression {
  const [origin, other] = originsOf(code, expression);
  return origin && !other ? origin : unwrapped(code, expression);
}

/** Every expression that may give the value. A name whose values cannot all be seen stands for itself. */
export function originsOf(code: Code, expression: ts.Expression, followed: readonly ts.Node[] = []): ts.Expression[] {
  const { ts } = code;
  const value = unwrapped(code, expression);
  const variable = ts.isIdentifier(value) ? symbolOf(code, value)?.valueDeclaration : undefined;
  if (!variable || !ts.isVariableDeclaration(variable) || followed.includes(variable)) return [value];
  const given = valuesGivenTo(code, variable);
  return given.length > 0 ? given.flatMap((each) => originsOf(code, each, [...followed, variable])) : [value];
}

/** Whether a variable or member is given a value here, in any way. */
export function isWritten(code: Code, target: ts.Node): boolean {
  const { ts } = code;
  const node = wrapped(code, target);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  return isInLiteral(code, node) ? isWritten(code, parent) : ts.isDeleteExpression(parent);
}

/** Whether it is a part of an array or object literal, or of the pattern that looks like one. */
export function isInLiteral({ ts }: Code, { parent }: ts.Node): boolean {
  return (
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isSpreadElement(parent)
  );
}

function valuesGivenTo(code: Code, variable: ts.VariableDeclaration): ts.Expression[] {
  const { ts } = code;
  const { name, initializer, parent } = variable;
  if (!ts.isIdentifier(name) || !ts.isVariableStatement(parent.parent)) return [];
  const values = initializer ? [initializer] : [];
  if (parent.flags & ts.NodeFlags.Const) return values;
  for (const mention of mentionsOf(code, name)) {
    if (!isWritten(code, mention)) continue;
    if (!isAssignment(code, mention.parent)) return [];
    values.push(mention.parent.right);
  }
  return values;
}

function identifiersOf({ ts }: Code, file: ts.SourceFile): Map<string, ts.Identifier[]> {
  let byName = identifiersByFile.get(file);
  if (byName) return byName;
  identifiersByFile.set(file, (byName = new Map<string, ts.Identifier[]>()));
  for (const name of nodesIn(file).filter(ts.isIdentifier)) {
    if (!byName.has(name.text)) byName.set(name.text, []);
    byName.get(name.text)?.push(name);
  }
  return byName;
}
