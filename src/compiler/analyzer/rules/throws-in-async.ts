import { asyncMethodThrows } from '../../../messages/tooling/findings.js';
import { configurationOf } from '../answers/configurations.js';
import { isLibraryMember } from '../meaning.js';
import type { Rule } from '../rule.js';
import { declaredSignaturesOf } from '../signatures.js';
import { isAccess, unwrapped } from '../syntax.js';

/** `api.load().throws(error)` throws at the call, where a real async method would reject. */
export const throwsInAsync: Rule = {
  name: 'throws-in-async',
  inspect(code, node) {
    const { ts } = code;
    if (!ts.isCallExpression(node)) return undefined;
    const verb = unwrapped(code, node.expression);
    if (!isAccess(code, verb) || !isLibraryMember(code, verb, ['throws'])) return undefined;
    const target = configurationOf(code, node)?.target ?? unwrapped(code, verb.expression);
    const results = ts.isCallExpression(target)
      ? declaredSignaturesOf(code, target).map((it) => it.getReturnType())
      : [];
    // A type such as `T | Promise<T>`, or a query builder with a `then`, may well throw at once.
    if (results.length === 0 || results.some((type) => type.getSymbol()?.name !== 'Promise')) return undefined;
    const at = ts.isPropertyAccessExpression(verb) ? verb.name : verb;
    return { at, isWarning: true, ...asyncMethodThrows(target.getText()) };
  },
};
