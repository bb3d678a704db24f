import type { ts } from 'ts-morph';
import { missesLongerCalls } from '../../../messages/tooling/findings.js';
import { isUndefined } from '../arguments.js';
import { listingBlockAround } from '../blocks.js';
import { checkThatNames } from '../checks.js';
import { isSubstitute, libraryCallOf } from '../meaning.js';
import type { Code, Rule } from '../rule.js';
import { declaredSignaturesOf, takesMoreThan } from '../signatures.js';
import { isAccess, isDiscarded, unwrapped } from '../syntax.js';
import { originOf } from '../variables.js';

/** `log.didNotReceive().error(Arg.any())` holds after `log.error('failed', cause)`. */
export const moreArguments: Rule = {
  name: 'more-arguments',
  inspect(code, node) {
    if (!code.ts.isCallExpression(node) || !isRuledOut(code, node) || saysWhatFollows(code, node)) return undefined;
    const { arguments: written, expression } = node;
    const signatures = declaredSignaturesOf(code, node);
    if (!signatures.some((signature) => takesMoreThan(written.length, code, signature))) return undefined;
    const args = written.map((argument) => argument.getText());
    return { at: node, isWarning: true, ...missesLongerCalls(expression.getText(), args) };
  },
};

/** Whether a check names this call, and holds where nothing matches it. An exact count at least finds its calls. */
function isRuledOut(code: Code, call: ts.CallExpression): boolean {
  const check = checkThatNames(code, call);
  if (check) return check.allowsNoCall && !check.takesAnyArguments;
  if (listingBlockAround(code, call)?.check !== 'Received.never' || !isDiscarded(code, call, () => true)) return false;
  const callee = unwrapped(code, call.expression);
  return isSubstitute(code, isAccess(code, callee) ? callee.expression : callee);
}

/** Whether its last argument is `Arg.all()`, `undefined` or a spread. */
function saysWhatFollows(code: Code, call: ts.CallExpression): boolean {
  const last = call.arguments.at(-1);
  if (!last) return false;
  return (
    code.ts.isSpreadElement(last) || isUndefined(code, last) || libraryCallOf(code, originOf(code, last)) === 'Arg.all'
  );
}
