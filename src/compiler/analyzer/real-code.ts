import type { ts } from 'ts-morph';
import { VERBS } from './answers/configurations.js';
import { actualMemberOf, creationsOf, mayBeMocked } from './instances.js';
import { definitionOf, functionOf, isBuiltIn, isSubstitute } from './meaning.js';
import type { Code } from './rule.js';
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
  const isReal = creationsOf(code, callee.expression).every((creation) => hasRealMethod(code, creation, callee));
  return isReal && !mayBeReplaced(code, callee);
}

/** Whether it is `this.field.method(…)` in a class that knows nothing of substitutes, as the code under test does not. */
export function callsCollaborator(code: Code, call: ts.CallExpression): boolean {
  const { ts } = code;
  const callee = unwrapped(code, call.expression);
  const field = isAccess(code, callee) && callee.expression;
  if (!field || !isAccess(code, field) || field.expression.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const owner = ts.findAncestor(call, ts.isClassLike);
  // In a class with no types, only a verb after the call shows that it is a test's helper.
  if (!owner || (isAccess(code, call.parent) && VERBS.includes(keyOf(code, call.parent) ?? ''))) return false;
  return !namesLibrary(code, owner);
}

/** Whether this code names anything of the library's, or a substitute. */
export function namesLibrary(code: Code, root: ts.Node): boolean {
  const isOurs = (name: ts.Identifier): boolean =>
    code.library.declares(symbolOf(code, name)) || isSubstitute(code, name);
  return nodesIn(root).filter(code.ts.isIdentifier).some(isOurs);
}

/** For a function with no source: whether its signature shows that it takes a primitive here, and cannot pass it on. */
export function takesAsPrimitive(code: Code, call: ts.CallExpression, position: number): boolean {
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

function hasRealMethod(code: Code, creation: ts.Expression, method: Access): boolean {
  const { ts } = code;
  const declarations = actualMemberOf(code, method)?.declarations ?? [];
  const isWrittenOut = declarations.some((member) => definitionOf(code, member));
  if (creation.kind === ts.SyntaxKind.ThisKeyword || ts.isObjectLiteralExpression(creation)) return isWrittenOut;
  const source = symbolOf(code, ts.isNewExpression(creation) ? creation.expression : creation)?.valueDeclaration;
  if (!source || !ts.isClassDeclaration(source)) return isBuiltIn(source);
  // Any other field may have been given a substitute.
  return (isWrittenOut || declarations.some(ts.isMethodDeclaration)) && !mayBeMocked(source, method);
}

/** Whether the file may replace the method, by assigning to it or by `spyOn(object, 'name')`. */
export function mayBeReplaced(code: Code, method: Access): boolean {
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
