import type { ts } from 'ts-morph';
import type { Code } from './rule.js';

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

type Wrapper = ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression;

function isWrapper({ ts }: Code, node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** Without the parentheses and assertions around it, which change nothing at run time. */
export function unwrapped(code: Code, expression: ts.Expression): ts.Expression {
  return isWrapper(code, expression) ? unwrapped(code, expression.expression) : expression;
}

/** With the parentheses and assertions around it. */
export function wrapped(code: Code, node: ts.Node): ts.Node {
  return isWrapper(code, node.parent) ? wrapped(code, node.parent) : node;
}

export function isAccess({ ts }: Code, node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The member's name, where it is written out. */
export function keyOf({ ts }: Code, access: Access): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  const key = access.argumentExpression;
  return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : undefined;
}

export function isAssignment({ ts }: Code, node: ts.Node): node is ts.AssignmentExpression<ts.EqualsToken> {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

export function isInlineFunction({ ts }: Code, node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** The node and all below it, in the order of the text. It keeps its own stack, since generated code can be deep. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  for (const waiting = [root]; waiting.length > 0;) {
    const node = waiting.pop() as ts.Node;
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    nodes.push(node);
    for (const child of children.reverse()) waiting.push(child);
  }
  return nodes;
}

/** Whether nothing takes the value. `ignoresResult` says the same of the function whose whole body it is. */
export function isDiscarded(
  code: Code,
  node: ts.Node,
  ignoresResult: (callback: ts.ArrowFunction) => boolean,
): boolean {
  const { ts } = code;
  const value = wrapped(code, node);
  const { parent } = value;
  if (ts.isArrowFunction(parent)) return parent.body === value && ignoresResult(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition !== value && isDiscarded(code, parent, ignoresResult);
  if (ts.isBinaryExpression(parent) && passesOperandOn(code, parent)) {
    if (parent.left === value) return parent.operatorToken.kind === ts.SyntaxKind.CommaToken;
    return isDiscarded(code, parent, ignoresResult);
  }
  return ts.isExpressionStatement(parent);
}

/** Whether the result is one of the operands, as with `??`, and not something made of them. */
export function passesOperandOn({ ts }: Code, { operatorToken }: ts.BinaryExpression): boolean {
  const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken, CommaToken } = ts.SyntaxKind;
  return [AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken, CommaToken].includes(operatorToken.kind);
}

export function statementAround({ ts }: Code, node: ts.Node): ts.Node {
  return ts.findAncestor(node, ts.isStatement) ?? node;
}
