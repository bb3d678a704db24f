import type { ts } from 'ts-morph';
import {
  checkGoesTooDeep,
  checkNamesNoMember,
  linkAfterNoCall,
  methodNotCalled,
} from '../../../messages/tooling/findings.js';
import { COUNT_CHECK_NAMES, isPromiseName } from '../../../substitute/model/names/reserved-names.js';
import { checkThatNames, checkStartOf } from '../checks.js';
import { isLibraryMember, isMethod, libraryCallOf, memberOf, typeOf } from '../meaning.js';
import type { Code, Misuse, Rule } from '../rule.js';
import { isAccess, isDiscarded, keyOf, unwrapped, type Access } from '../syntax.js';
import { originOf } from '../variables.js';

const FUNCTION_METHODS = ['call', 'apply', 'bind'];

export const unfinishedCheck: Rule = {
  name: 'unfinished-check',
  inspect(code, node) {
    if (isAccess(code, node)) return tooDeep(code, node) ?? (isUnused(code, node) ? uncalled(code, node) : undefined);
    if (!code.ts.isCallExpression(node) || !isUnused(code, node) || !checkStartOf(code, node)) return undefined;
    return { at: node, ...checkNamesNoMember(node.getText(), typeOf(code, node).getCallSignatures().length > 0) };
  },
};

function uncalled(code: Code, access: Access): Misuse | undefined {
  if (isLibraryMember(code, access, COUNT_CHECK_NAMES)) {
    return { at: access, ...checkNamesNoMember(`${access.getText()}()`, false) };
  }
  // On a property, even one that holds a function, this is a finished check of its reads.
  const before = originOf(code, access.expression);
  const isInCheck = checkStartOf(code, before) ?? checkThatNames(code, before);
  if (!isInCheck || !isMethod(code, memberOf(code, access))) return undefined;
  return { at: access, ...methodNotCalled(access.getText()) };
}

function tooDeep(code: Code, access: Access): Misuse | undefined {
  const before = unwrapped(code, access.expression);
  const key = keyOf(code, access) ?? '';
  if (!isAccess(code, before)) {
    const isRefused = checkThatNames(code, before)?.wantsNoCall && !isPromiseName(key) && isFirstCall(code, before);
    return isRefused ? { at: access, ...linkAfterNoCall(access.getText()) } : undefined;
  }
  const isTooDeep = !FUNCTION_METHODS.includes(key) && checkStartOf(code, unwrapped(code, before.expression));
  return isTooDeep ? { at: access, ...checkGoesTooDeep(access.getText()) } : undefined;
}

function isFirstCall(code: Code, call: ts.Expression): boolean {
  const callee = unwrapped(code, (call as ts.CallExpression).expression);
  return checkStartOf(code, originOf(code, isAccess(code, callee) ? callee.expression : callee)) !== undefined;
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
