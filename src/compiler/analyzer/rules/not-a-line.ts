import type { ts } from 'ts-morph';
import { checkInBlock, realCallInBlock } from '../../../messages/tooling/findings.js';
import { propertiesOf } from '../arguments.js';
import { listingBlockAround } from '../blocks.js';
import { checkStartOf } from '../checks.js';
import { creationsOf, implementationOf } from '../instances.js';
import { isBuiltIn } from '../meaning.js';
import { callsRealCode, mayBeReplaced, namesLibrary } from '../real-code.js';
import type { Code, Rule } from '../rule.js';
import { isAccess, isDiscarded, isInlineFunction, keyOf, nodesIn, unwrapped } from '../syntax.js';
import { isWritten, symbolOf } from '../variables.js';

const MOCK_FACTORIES = /^(vi|jest)\.fn$|^sinon\.(spy|stub|fake)$/;

/** Only a call on a substitute is a line of a block. Any other call really runs, and nothing checks it. */
export const notALine: Rule = {
  name: 'not-a-line',
  inspect(code, node) {
    if (!code.ts.isCallExpression(node)) return undefined;
    const block = listingBlockAround(code, node);
    if (!block) return undefined;
    if (checkStartOf(code, node)) return { at: node, ...checkInBlock(node.getText(), block.check) };
    if (!isDiscarded(code, node, () => true)) return undefined;

    const problem = { at: node, ...realCallInBlock(node.expression.getText(), block.check) };
    if (callsRunnersMock(code, node)) return problem;
    const body = realMethodBehind(code, node);
    // A method that goes on to call something may yet reach a substitute.
    return body && { ...problem, isWarning: nodesIn(body).some((part) => mayMakeLine(code, part)) };
  },
};

function callsRunnersMock(code: Code, call: ts.CallExpression): boolean {
  const { ts } = code;
  const isFromPackage = (name: ts.Node): boolean =>
    symbolOf(code, name)?.declarations?.every((each) => each.getSourceFile().isDeclarationFile) ?? false;
  // With an implementation, it might call a substitute.
  return valuesOfCallee(code, call).every(
    (made) =>
      made !== undefined &&
      ts.isCallExpression(made) &&
      made.arguments.length === 0 &&
      MOCK_FACTORIES.test(made.expression.getText()) &&
      isFromPackage(made.expression),
  );
}

/** Where the called function may have been made, also where it is a property of an object literal. */
function valuesOfCallee(code: Code, call: ts.CallExpression): (ts.Expression | undefined)[] {
  const callee = unwrapped(code, call.expression);
  if (!isAccess(code, callee)) return creationsOf(code, callee);
  return creationsOf(code, callee.expression).flatMap((object) => {
    const value = propertiesOf(code, object)?.get(keyOf(code, callee) ?? '');
    return value && !mayBeReplaced(code, callee) ? creationsOf(code, value) : undefined;
  });
}

/** The method's code, if the call is on a real object that has nothing to do with the library. */
function realMethodBehind(code: Code, call: ts.CallExpression): ts.Node | undefined {
  const callee = unwrapped(code, call.expression);
  const method = isAccess(code, callee) && implementationOf(code, call);
  if (!method || !callsRealCode(code, call) || namesLibrary(code, method.parent)) return undefined;
  // Real code that was given a substitute, a matcher or a callback can write the block's lines.
  const given = [...call.arguments, ...creationsOf(code, callee.expression).filter(code.ts.isNewExpression)];
  const isGivenLines = given.some((it) => isInlineFunction(code, it) || namesLibrary(code, it));
  return isGivenLines ? undefined : method.body;
}

function mayMakeLine(code: Code, node: ts.Node): boolean {
  const { ts, checker } = code;
  if (ts.isCallLikeExpression(node)) return !isBuiltIn(checker.getResolvedSignature(node)?.declaration);
  return isAccess(code, node) && isWritten(code, node) && node.expression.kind !== ts.SyntaxKind.ThisKeyword;
}
