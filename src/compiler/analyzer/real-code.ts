import type { ts } from 'ts-morph';
import type { Code } from './code.js';
import { VERBS } from './configurations.js';
import { actualMemberOf, makersOf, mayBeMocked } from './instances.js';
import { definitionOf, functionOf, isBuiltIn, isSubstitute } from './meaning.js';
import { isAccess, keyOf, nodesIn, unwrapped, type Access } from './syntax.js';
import { isWritten, symbolOf } from './variables.js';

/**
 * Whether what is called is certainly no substitute. Its type cannot tell, since a substitute fits any `T`, so this goes
 * by where the value comes from.
 */
export function callsRealCode(code: Code, call: ts.CallExpression): boolean {
  const callee = unwrapped(code, call.expression);
  const definition = functionOf(code, callee);
  if (definition) return !mayBeMocked(definition, call);
  if (!isAccess(code, callee)) return isBuiltIn(symbolOf(code, callee)?.valueDeclaration);
  const isReal = makersOf(code, callee.expression).every((maker) => hasRealMethod(code, maker, callee));
  return isReal && !mayBeReplaced(code, callee);
}

/** Whether it is `this.field.method(…)` in a class that knows nothing of substitutes, as the code under test does not. */
export function callsCollaborator(code: Code, call: ts.CallExpression): boolean {
  const { ts, library } = code;
  const callee = unwrapped(code, call.expression);
  const field = isAccess(code, callee) && callee.expression;
  if (!field || !isAccess(code, field) || field.expression.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const owner = ts.findAncestor(call, ts.isClassLike);
  // Where the class has no types, a verb after the call is all that gives a helper away.
  if (!owner || (isAccess(code, call.parent) && VERBS.includes(keyOf(code, call.parent) ?? ''))) return false;
  const isOurs = (name: ts.Identifier): boolean => library.declares(symbolOf(code, name)) || isSubstitute(code, name);
  return !nodesIn(owner).filter(ts.isIdentifier).some(isOurs);
}

/** Of real code that cannot be seen, only the signature speaks: whether it uses the argument up, or may keep it. */
export function usesUp(code: Code, call: ts.CallExpression, position: number): boolean {
  const { ts, checker } = code;
  const signature = checker.getResolvedSignature(call)?.declaration;
  if (!signature || ts.isJSDocSignature(signature)) return false;
  const { NumberKeyword, StringKeyword, BooleanKeyword } = ts.SyntaxKind;
  const declared = (signature.parameters[position] ?? signature.parameters.at(-1))?.type;
  const taken = declared && ts.isArrayTypeNode(declared) ? declared.elementType : declared;
  if (!taken || ![NumberKeyword, StringKeyword, BooleanKeyword].includes(taken.kind)) return false;
  if (isBuiltIn(signature)) return true;

  const isOfTestingKit = signature.getSourceFile().text.includes('tsubstitute');
  const mayBuild = (checker.getAwaitedType(checker.getTypeAtLocation(call))?.flags ?? 0) & ts.TypeFlags.Object;
  return ts.isMethodDeclaration(signature) && !isOfTestingKit && !mayBuild;
}

function hasRealMethod(code: Code, maker: ts.Expression, method: Access): boolean {
  const { ts } = code;
  const declarations = actualMemberOf(code, method)?.declarations ?? [];
  const isWrittenOut = declarations.some((member) => definitionOf(code, member));
  if (maker.kind === ts.SyntaxKind.ThisKeyword || ts.isObjectLiteralExpression(maker)) return isWrittenOut;
  const source = symbolOf(code, ts.isNewExpression(maker) ? maker.expression : maker)?.valueDeclaration;
  if (!source || !ts.isClassDeclaration(source)) return isBuiltIn(source);
  // Any other field may have been given a substitute.
  return (isWrittenOut || declarations.some(ts.isMethodDeclaration)) && !mayBeMocked(source, method);
}

/** By an assignment, or by a spy, which is told its name. */
function mayBeReplaced(code: Code, method: Access): boolean {
  const { ts } = code;
  const key = keyOf(code, method);
  return nodesIn(method.getSourceFile()).some((node) =>
    isAccess(code, node)
      ? keyOf(code, node) === key && isWritten(code, node)
      : ts.isStringLiteral(node) &&
        node.text === key &&
        ts.isCallExpression(node.parent) &&
        node.parent.arguments[1] === node,
  );
}
