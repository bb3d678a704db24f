import type { ts } from 'ts-morph';
import { implementationOf } from './instances.js';
import type { HeldMatcher } from './matchers.js';
import { isBuiltIn, type FunctionWithBody } from './meaning.js';
import { callsCollaborator, callsRealCode, takesAsPrimitive } from './real-code.js';
import type { Code } from './rule.js';
import { isAccess, nodesIn, passesOperandOn, wrapped } from './syntax.js';
import { isInLiteral, isWritten, mentionsOf } from './variables.js';

/** After following a matcher through this many expressions, nothing is reported. That also ends recursion. */
const EXPRESSION_LIMIT = 500;

/** A call that the matcher was followed into, and the call that this one was made from. */
interface CallFrame {
  readonly call: ts.CallExpression;
  readonly callee: FunctionWithBody;
  readonly from: CallFrame | undefined;
}

/**
 * Follows a matcher into real code, to tell the code under test from a test's helper or builder. A matcher is "lost" if
 * every route that it takes ends where it is treated as an ordinary value, and none leads to a stub or a check.
 */
export class MatcherFlow {
  private expressionsFollowed = 0;

  constructor(
    private readonly code: Code,
    private readonly matcher: HeldMatcher,
    /** In the block of a check, or for a matcher that acts, a plain call on a substitute is a proper use. */
    private readonly plainCallUsesIt: boolean,
  ) {}

  isLostIn(call: ts.CallExpression, argument: ts.Expression, isNested: boolean, from?: CallFrame): boolean {
    const { code } = this;
    const toCollaborator = from !== undefined && !this.plainCallUsesIt && callsCollaborator(code, call);
    if (!toCollaborator && !callsRealCode(code, call)) return false;
    if (call.arguments.some(code.ts.isSpreadElement)) return false;

    const position = call.arguments.indexOf(argument);
    const callee = implementationOf(code, call);
    if (!callee) {
      const isOfCollection = isBuiltIn(code.checker.getResolvedSignature(call)?.declaration);
      return (toCollaborator && !isOfCollection) || takesAsPrimitive(code, call, position);
    }
    if (nodesIn(callee.body).some((node) => code.ts.isIdentifier(node) && node.text === 'arguments')) return false;
    const parameters = callee.parameters.filter(({ name }) => name.getText() !== 'this');
    const parameter = parameters[position] ?? parameters.find(({ dotDotDotToken }) => dotDotDotToken);
    const isInRest = parameter?.dotDotDotToken !== undefined;
    return !parameter || this.isLostAs(parameter.name, isNested || isInRest, { call, callee, from });
  }

  private isLostAs(name: ts.BindingName, isNested: boolean, within: CallFrame | undefined): boolean {
    const { ts } = this.code;
    if (ts.isIdentifier(name)) return mentionsOf(this.code, name).every((it) => this.isLostAt(it, isNested, within));
    if (!isNested) return !this.matcher.acts;
    return name.elements.every((part) => ts.isOmittedExpression(part) || this.isLostAs(part.name, true, within));
  }

  private isLostAt(expression: ts.Node, isNested: boolean, within: CallFrame | undefined): boolean {
    const { code } = this;
    const { ts } = code;
    if (++this.expressionsFollowed > EXPRESSION_LIMIT) return false;
    const node = wrapped(code, expression) as ts.Expression;
    const { parent } = node;

    if (isInLiteral(code, node)) return this.isLostAt(parent, true, within);
    const isPassedOn = ts.isAwaitExpression(parent) || ts.isConditionalExpression(parent);
    if (isPassedOn) return this.isLostAt(parent, isNested, within);
    if (ts.isVariableDeclaration(parent)) return within !== undefined && this.isLostAs(parent.name, isNested, within);
    if (ts.isCallExpression(parent)) {
      return parent.expression === node ? !isNested : this.isLostIn(parent, node, isNested, within);
    }
    if (isAccess(code, parent)) {
      if (isNested && parent.expression === node) return this.isLostAt(parent, true, within);
      return !this.matcher.acts && !parent.getText().endsWith('asymmetricMatch');
    }
    if (ts.isBinaryExpression(parent)) {
      return passesOperandOn(code, parent) ? this.isLostAt(parent, isNested, within) : !isWritten(code, parent.left);
    }
    if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
      const isResult = within !== undefined && ts.findAncestor(parent, ts.isFunctionLike) === within.callee;
      return isResult && this.isLostAt(within.call, isNested, within.from);
    }
    return (
      ts.isExpressionStatement(parent) ||
      (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent)) ||
      ts.isPrefixUnaryExpression(parent) ||
      ts.isTypeOfExpression(parent) ||
      ts.isIfStatement(parent) ||
      ts.isSwitchStatement(parent)
    );
  }
}
