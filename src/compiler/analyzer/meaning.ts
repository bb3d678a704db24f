import type { ts } from 'ts-morph';
import type { Code } from './rule.js';
import { isAccess, isInlineFunction, keyOf, type Access } from './syntax.js';
import { originOf, originsOf, symbolOf } from './variables.js';

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** Its type. A `let` of JavaScript has none inside a callback, so there it is the type of what the variable is given. */
export function typeOf(code: Code, expression: ts.Expression): ts.Type {
  const { ts, checker } = code;
  let type = checker.getTypeAtLocation(expression);
  if (type.flags & ts.TypeFlags.Any) {
    const [given, ...others] = originsOf(code, expression).map((origin) => checker.getTypeAtLocation(origin));
    if (given && others.every((other) => other === given)) type = given;
  }
  // A checked call is `void & NextLinks`, of which nothing would be left.
  const present = checker.getNonNullableType(type);
  return checker.getApparentType(present.flags & ts.TypeFlags.Never ? type : present);
}

export function memberOf(code: Code, access: Access): ts.Symbol | undefined {
  const key = keyOf(code, access);
  return key === undefined ? undefined : code.checker.getPropertyOfType(typeOf(code, access.expression), key);
}

/** Whether this names one of these members as the library declares it, and not a namesake. */
export function isLibraryMember(code: Code, node: ts.Node, names: readonly string[]): boolean {
  if (!isAccess(code, node) || !names.includes(keyOf(code, node) ?? '')) return false;
  const member = memberOf(code, node);
  return member ? code.library.declares(member) : isUntypedSubstitute(code, node.expression);
}

/** In JavaScript a substitute is often `any`, and only where it was made says what it is. */
export function isUntypedSubstitute(code: Code, expression: ts.Expression): boolean {
  const mayOwnOurNames = (made: ts.CallExpression): boolean =>
    made.arguments.some((options) => code.checker.getPropertyOfType(typeOf(code, options), 'own'));
  return originsOf(code, expression).every((origin) => makesSubstitute(code, origin) && !mayOwnOurNames(origin));
}

export function isSubstitute(code: Code, expression: ts.Expression): boolean {
  return code.library.declares(code.checker.getPropertyOfType(typeOf(code, expression), 'clearSubstitute'));
}

/** The public name of the library's function that is called here, such as `Arg.any`. */
export function libraryCallOf(code: Code, node: ts.Node): string | undefined {
  return code.ts.isCallExpression(node) ? code.library.nameOf(typeOf(code, node.expression)) : undefined;
}

export function makesSubstitute(code: Code, node: ts.Node): node is ts.CallExpression {
  return /^Substitute\.for/.test(libraryCallOf(code, node) ?? '');
}

/** The function that is written here, or that this name always stands for. */
export function functionOf(code: Code, expression: ts.Expression): FunctionWithBody | undefined {
  const { ts } = code;
  const origin = originOf(code, expression);
  if (isInlineFunction(code, origin)) return origin;
  return symbolOf(code, origin)?.declarations?.filter(ts.isFunctionDeclaration).find(hasBody);
}

/** The code of a method, or of a property that starts out as a function. */
export function definitionOf(code: Code, member: ts.Declaration): FunctionWithBody | undefined {
  const { ts } = code;
  if (ts.isMethodDeclaration(member)) return hasBody(member) ? member : undefined;
  const value = (ts.isPropertyDeclaration(member) || ts.isPropertyAssignment(member)) && member.initializer;
  return value ? functionOf(code, value) : undefined;
}

export function isMethod({ ts }: Code, member: ts.Symbol | undefined): boolean {
  const { MethodSignature, MethodDeclaration, FunctionDeclaration } = ts.SyntaxKind;
  const kinds = member?.declarations?.map(({ kind }) => kind) ?? [];
  return kinds.some((kind) => [MethodSignature, MethodDeclaration, FunctionDeclaration].includes(kind));
}

/** Whether the language itself declares it. The DOM is left out: tests do put substitutes in its place. */
export function isBuiltIn(declaration: ts.Node | undefined): boolean {
  return /\/typescript\/lib\/lib\.es[^/]*\.d\.ts$/.test(declaration?.getSourceFile().fileName ?? '');
}

function hasBody<Declaration extends ts.FunctionLikeDeclaration>(
  it: Declaration,
): it is Declaration & FunctionWithBody {
  return it.body !== undefined;
}
