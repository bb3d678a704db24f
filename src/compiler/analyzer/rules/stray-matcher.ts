import type { ts } from 'ts-morph';
import { matcherAsAnswer, matcherToRealCode } from '../../../messages/tooling/findings.js';
import { blockOf } from '../blocks.js';
import { MatcherFlow } from '../matcher-flow.js';
import { matcherIn } from '../matchers.js';
import { isLibraryMember } from '../meaning.js';
import type { Code, Misuse, Rule } from '../rule.js';
import { unwrapped } from '../syntax.js';

const VERBS_OF_VALUES = ['returns', 'returnsForAnyArgs', 'resolves', 'rejects', 'throws'];

export const strayMatcher: Rule = {
  name: 'stray-matcher',
  inspect(code, node) {
    if (!code.ts.isCallExpression(node)) return undefined;
    return node.arguments.map((argument) => strayIn(code, node, argument)).find(Boolean);
  },
};

function strayIn(code: Code, call: ts.CallExpression, argument: ts.Expression): Misuse | undefined {
  const matcher = matcherIn(code, argument);
  if (!matcher) return undefined;
  const { at, acts, isNested } = matcher;
  const callee = unwrapped(code, call.expression);
  if (isLibraryMember(code, callee, VERBS_OF_VALUES)) return { at, ...matcherAsAnswer(at.getText()) };
  const flow = new MatcherFlow(code, matcher, acts || mayRunInBlock(code, call));
  return flow.isLostIn(call, argument, isNested)
    ? { at, ...matcherToRealCode(at.getText(), callee.getText()) }
    : undefined;
}

/** Whether the node is in the block of a check, or in a named function, which such a block could call. */
function mayRunInBlock(code: Code, node: ts.Node): boolean {
  const { ts } = code;
  const isSuspect = (around: ts.Node): boolean =>
    ts.isFunctionLike(around) && (!ts.isCallExpression(around.parent) || blockOf(code, around.parent) !== undefined);
  return ts.findAncestor(node, isSuspect) !== undefined;
}
