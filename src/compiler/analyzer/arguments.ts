import type { ts } from 'ts-morph';
import { valuesIn } from './matchers.js';
import { libraryCallOf, makesSubstitute } from './meaning.js';
import type { Code } from './rule.js';
import { isAccess, isInlineFunction, unwrapped } from './syntax.js';
import { isWritten, mentionsOf, originOf, symbolOf } from './variables.js';

type Primitive = { readonly value: unknown };

/** Whether a value certainly holds no matcher. A parameter or a function's result might. */
export function holdsNoMatcher(code: Code, value: ts.Expression, followed: readonly ts.Node[] = []): boolean {
  const { ts } = code;
  const origin = originOf(code, value);
  if (followed.includes(origin)) return false;
  const parts = ts.isNewExpression(origin) ? (origin.arguments ?? []) : valuesIn(code, origin);
  if (parts) return parts.every((part) => !part || holdsNoMatcher(code, part, [...followed, origin]));
  return primitiveOf(code, origin) !== undefined || isInlineFunction(code, origin) || makesSubstitute(code, origin);
}

/** Whether a stub for `expected` certainly matches a call with the plain arguments `actual`. */
export function matchesCall(code: Code, expected: readonly ts.Expression[], actual: readonly ts.Expression[]): boolean {
  const last = expected.at(-1);
  const takesTheRest = last !== undefined && libraryCallOf(code, originOf(code, last)) === 'Arg.all';
  if ([...expected, ...actual].some(code.ts.isSpreadElement)) return false;
  const length = takesTheRest ? expected.length - 1 : Math.max(expected.length, actual.length);
  // An argument that is left out is `undefined`, on either side.
  return Array.from({ length }).every((_, position) => {
    const [wanted, given] = [expected[position], actual[position]];
    return wanted && given ? matches(code, wanted, given) : matchesUndefined(code, (wanted ?? given) as ts.Expression);
  });
}

function matchesUndefined(code: Code, expression: ts.Expression): boolean {
  const origin = originOf(code, expression);
  if (code.ts.isCallExpression(origin) && libraryCallOf(code, origin) === 'Arg.any') {
    return origin.arguments.every((type) => primitiveOf(code, type)?.value === 'undefined');
  }
  return isUndefined(code, origin);
}

export function isUndefined(code: Code, expression: ts.Expression): boolean {
  const primitive = primitiveOf(code, expression);
  return primitive !== undefined && primitive.value === undefined;
}

function matches(code: Code, expected: ts.Expression, actual: ts.Expression): boolean {
  const { ts } = code;
  const origin = originOf(code, expected);
  const given = primitiveOf(code, actual);
  if (ts.isCallExpression(origin) && libraryCallOf(code, origin) === 'Arg.any') {
    const [type] = origin.arguments;
    return (
      !type || (given !== undefined && given.value !== null && primitiveOf(code, type)?.value === typeof given.value)
    );
  }
  if (given) return primitiveOf(code, expected)?.value === given.value && primitiveOf(code, expected) !== undefined;

  // An object in a variable may change, so only literals are compared by content.
  const [one, other] = [unwrapped(code, expected), unwrapped(code, actual)];
  if (ts.isArrayLiteralExpression(one) && ts.isArrayLiteralExpression(other)) {
    return one.elements.length === other.elements.length && matchesCall(code, one.elements, other.elements);
  }
  const [wanted, held] = [propertiesOf(code, one), propertiesOf(code, other)];
  if (wanted && held) {
    const isMatched = ([key, value]: [string, ts.Expression]): boolean =>
      held.has(key) && matches(code, value, held.get(key) as ts.Expression);
    return wanted.size === held.size && [...wanted].every(isMatched);
  }
  return ts.isIdentifier(one) && ts.isIdentifier(other) && origin === originOf(code, other) && !isChanged(code, one);
}

/** The properties of an object literal, if all of them are written out. */
export function propertiesOf(code: Code, literal: ts.Expression): Map<string, ts.Expression> | undefined {
  const { ts } = code;
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  const values = valuesIn(code, literal) ?? [];
  const properties = new Map<string, ts.Expression>();
  for (const [position, { name }] of literal.properties.entries()) {
    if (!name || ts.isComputedPropertyName(name)) return undefined;
    // A method stands for itself: a function that equals no other.
    properties.set(name.text, values[position] ?? (name.parent as ts.Expression));
  }
  return properties;
}

export function primitiveOf(code: Code, expression: ts.Expression): Primitive | undefined {
  const { ts, checker } = code;
  const node = originOf(code, expression);
  if (ts.isStringLiteralLike(node)) return { value: node.text };
  if (ts.isNumericLiteral(node)) return { value: Number(node.text) };
  if (ts.isBigIntLiteral(node)) return { value: BigInt(node.text.slice(0, -1)) };
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    return ts.isNumericLiteral(node.operand) ? { value: -Number(node.operand.text) } : undefined;
  }
  if (ts.isIdentifier(node)) return node.text === 'undefined' ? { value: undefined } : undefined;
  if (isAccess(code, node)) {
    const member = symbolOf(code, node)?.valueDeclaration;
    const value = member && ts.isEnumMember(member) ? checker.getConstantValue(member) : undefined;
    return value === undefined ? undefined : { value };
  }
  const { TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
  if (node.kind === NullKeyword) return { value: null };
  return node.kind === TrueKeyword || node.kind === FalseKeyword ? { value: node.kind === TrueKeyword } : undefined;
}

function isChanged(code: Code, variable: ts.Identifier): boolean {
  return mentionsOf(code, variable).some(({ parent }) => isAccess(code, parent) && isWritten(code, parent));
}
