import type { ts } from 'ts-morph';
import { notAwaited } from '../../../messages/tooling/findings.js';
import { isBuiltIn, isLibraryMember, libraryCallOf, memberOf } from '../meaning.js';
import type { Code, Rule } from '../rule.js';
import { isAccess, isDiscarded, keyOf, unwrapped, wrapped } from '../syntax.js';
import { mentionsOf } from '../variables.js';

const ASYNC_FUNCTIONS = ['explore', 'runToEnd', 'Received.eventually', 'Raise.eventAsync'];
/** Not `sleep`, `postTask` or `invokeAsync`: those queue work, and a test may well leave it queued. */
const ASYNC_MEMBERS = ['runNext', 'advanceBy', 'runUntilIdle', 'runUntil', 'verifyAwaitedBy'];

export const missingAwait: Rule = {
  name: 'missing-await',
  inspect(code, node) {
    if (!code.ts.isCallExpression(node)) return undefined;
    const isDropped = isDiscarded(code, node, (callback) => isGivenToForEach(code, callback));
    if (!isDropped && !isStoredAndForgotten(code, node)) return undefined;
    const callee = unwrapped(code, node.expression);
    const isAsync =
      isLibraryMember(code, callee, ASYNC_MEMBERS) || ASYNC_FUNCTIONS.includes(libraryCallOf(code, node) ?? '');
    return isAsync ? { at: node, ...notAwaited(callee.getText(), node.arguments.length > 0) } : undefined;
  },
};

/** `forEach` drops its callback's result. A `void` type does not prove that: Mocha's tests are `void`, yet awaited. */
function isGivenToForEach(code: Code, { parent }: ts.ArrowFunction): boolean {
  if (!code.ts.isCallExpression(parent) || !isAccess(code, parent.expression)) return false;
  const method = parent.expression;
  return keyOf(code, method) === 'forEach' && isBuiltIn(memberOf(code, method)?.declarations?.[0]);
}

function isStoredAndForgotten(code: Code, call: ts.CallExpression): boolean {
  const { ts } = code;
  const variable = wrapped(code, call).parent;
  if (!ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return false;
  if (ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export) return false;
  return mentionsOf(code, variable.name).length === 0;
}
