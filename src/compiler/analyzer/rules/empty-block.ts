import type { ts } from 'ts-morph';
import { blockIsEmpty } from '../../../messages/tooling/findings.js';
import { blockOf } from '../blocks.js';
import type { Code, Rule } from '../rule.js';
import { isAccess, nodesIn } from '../syntax.js';
import { isWritten } from '../variables.js';

export const emptyBlock: Rule = {
  name: 'empty-block',
  inspect(code, node) {
    const block = blockOf(code, node);
    if (!block) return undefined;
    const { check, listsCalls, argument } = block;
    const { body } = block.definition;
    // An assertion need not be a call: `done.should.be.true`.
    const isEmpty = listsCalls
      ? !nodesIn(body).some((part) => mayBeLine(code, part))
      : code.ts.isBlock(body) && body.statements.length === 0;
    return isEmpty ? { at: argument, ...blockIsEmpty(check, listsCalls) } : undefined;
  },
};

/** Loops, spreads and `using` call a substitute too: through its symbols. */
function mayBeLine(code: Code, node: ts.Node): boolean {
  const { ts } = code;
  return (
    ts.isCallLikeExpression(node) ||
    ts.isForOfStatement(node) ||
    ts.isSpreadElement(node) ||
    ts.isArrayBindingPattern(node) ||
    (ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.Using) !== 0) ||
    (isAccess(code, node) && isWritten(code, node))
  );
}
