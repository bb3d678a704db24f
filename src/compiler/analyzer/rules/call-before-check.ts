import type { ts } from 'ts-morph';
import { checkMakesItsOwnCall } from '../../../messages/tooling/findings.js';
import { checkStartOf } from '../checks.js';
import { isSubstitute, memberOf, typeOf } from '../meaning.js';
import type { Code, Rule } from '../rule.js';
import { isAccess, keyOf, unwrapped } from '../syntax.js';

/** `res.status(400).received().json(body)` holds after `res.status(500).json(body)`, if `status` gives `res`. */
export const callBeforeCheck: Rule = {
  name: 'call-before-check',
  isForUncompiledTests: true,
  inspect(code, node) {
    const check = checkStartOf(code, node);
    const call = check?.subject && fluentCallIn(code, check.subject);
    if (!call) return undefined;
    return { at: node, isWarning: true, ...checkMakesItsOwnCall(call.getText(), check.wantsNoCall) };
  },
};

/** The last call in this chain that has arguments, and whose result has the type that it was called on. */
function fluentCallIn(code: Code, chain: ts.Expression): ts.CallExpression | undefined {
  const node = unwrapped(code, chain);
  if (isAccess(code, node)) return fluentCallIn(code, node.expression);
  const callee = code.ts.isCallExpression(node) && unwrapped(code, node.expression);
  if (!callee || !isAccess(code, callee) || !isSubstitute(code, callee.expression)) return undefined;

  const method = memberOf(code, callee)?.declarations?.[0];
  const onResult = code.checker.getPropertyOfType(typeOf(code, node), keyOf(code, callee) ?? '');
  const isFluent = method !== undefined && onResult?.declarations?.[0] === method;
  return isFluent && node.arguments.length > 0 ? node : fluentCallIn(code, callee.expression);
}
