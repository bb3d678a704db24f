import type { ts } from 'ts-morph';
import { STANDS_FOR } from '../shapes/ownership.js';
import { checkStartOf } from './checks.js';
import { libraryCallOf, memberOf, typeOf } from './meaning.js';
import type { Code } from './rule.js';
import { isAccess, unwrapped } from './syntax.js';

/**
 * The signatures of the called method or function as the user's type declares them. Those of a substitute or a check
 * differ: they take matchers, and give verbs or further links.
 */
export function declaredSignaturesOf(code: Code, call: ts.CallExpression): readonly ts.Signature[] {
  const { ts, checker, library } = code;
  const callee = unwrapped(code, call.expression);
  if (isAccess(code, callee)) {
    const declaration = memberOf(code, callee)?.declarations?.find((each) => !library.holds(each));
    return declaration ? checker.getNonNullableType(checker.getTypeAtLocation(declaration)).getCallSignatures() : [];
  }
  const isWhen = ts.isCallExpression(callee) && libraryCallOf(code, callee) === 'when';
  const substitute = (isWhen ? callee.arguments[0] : checkStartOf(code, callee)?.subject) ?? callee;
  return subjectOf(code, typeOf(code, substitute)).getCallSignatures();
}

export function takesMoreThan(count: number, { ts }: Code, signature: ts.Signature): boolean {
  const isRest = ({ valueDeclaration: it }: ts.Symbol): boolean =>
    !!it && ts.isParameter(it) && !!it.dotDotDotToken && (!it.type || ts.isArrayTypeNode(it.type));
  const isSingle = ({ valueDeclaration: it }: ts.Symbol): boolean => !!it && ts.isParameter(it) && !it.dotDotDotToken;
  return signature.parameters.some(isRest) || signature.parameters.filter(isSingle).length > count;
}

function subjectOf({ checker }: Code, type: ts.Type): ts.Type {
  const note = checker.getPropertyOfType(type, STANDS_FOR);
  const tuple = note && checker.getNonNullableType(checker.getTypeOfSymbol(note));
  return tuple?.getNumberIndexType() ?? type;
}
