import type { ts } from 'ts-morph';
import { checkGoesTooDeep, checkNamesNoMember, methodNotCalled } from '../../../messages/tooling/findings.js';
import type { Code, Misuse, Rule } from '../rule.js';
import { isLibraryMember, isMethod, libraryCallOf, memberOf, typeOf } from '../meaning.js';
import { isAccess, isDiscarded, keyOf, unwrapped, type Access } from '../syntax.js';
import { originOf } from '../variables.js';

const CHECKS = ['received', 'didNotReceive', 'receivedWithAnyArgs', 'didNotReceiveWithAnyArgs'];
const WAYS_TO_CALL = ['call', 'apply', 'bind'];

export const unfinishedCheck: Rule = {
  name: 'unfinished-check',
  inspect(code, node) {
    if (isAccess(code, node)) return tooDeep(code, node) ?? (isUnused(code, node) ? uncalled(code, node) : undefined);
    if (!code.ts.isCallExpression(node) || !isUnused(code, node) || !startsCheck(code, node)) return undefined;
    return { at: node, ...checkNamesNoMember(node.getText(), typeOf(code, node).getCallSignatures().length > 0) };
  },
};

function uncalled(code: Code, access: Access): Misuse | undefined {
  if (isLibraryMember(code, access, CHECKS)) {
    return { at: access, ...checkNamesNoMember(`${access.getText()}()`, false) };
  }
  // On a property, even one that holds a function, this is a finished check of its reads.
  if (!startsCheck(code, originOf(code, access.expression)) || !isMethod(code, memberOf(code, access)))
    return undefined;
  return { at: access, ...methodNotCalled(access.getText()) };
}

function tooDeep(code: Code, access: Access): Misuse | undefined {
  const member = unwrapped(code, access.expression);
  if (!isAccess(code, member) || WAYS_TO_CALL.includes(keyOf(code, access) ?? '')) return undefined;
  const check = unwrapped(code, member.expression);
  return startsCheck(code, check) ? { at: access, ...checkGoesTooDeep(access.getText()) } : undefined;
}

function startsCheck(code: Code, node: ts.Node): boolean {
  if (!code.ts.isCallExpression(node)) return false;
  return isLibraryMember(code, unwrapped(code, node.expression), CHECKS) || libraryCallOf(code, node) === 'Received.by';
}

function isUnused(code: Code, node: ts.Node): boolean {
  const { ts, checker } = code;
  if (ts.isAwaitExpression(node.parent) || ts.isVoidExpression(node.parent)) return isUnused(code, node.parent);
  return isDiscarded(code, node, (callback) => {
    if (libraryCallOf(code, callback.parent) === 'Received.eventually') return true;
    const [expected] = checker.getContextualType(callback)?.getCallSignatures() ?? [];
    return expected !== undefined && (expected.getReturnType().flags & ts.TypeFlags.Void) !== 0;
  });
}
