import type { ts } from 'ts-morph';
import { libraryCallOf } from './meaning.js';
import type { Code } from './rule.js';
import { unwrapped } from './syntax.js';
import { originOf } from './variables.js';

const ACTING = ['Arg.do', 'Arg.capture', 'Arg.invoke', 'Arg.invokeAndReturn', 'Arg.invokeOn', 'Arg.invokeOnAndReturn'];

export interface HeldMatcher {
  /** The matcher, or the variable that holds it, in the expression that was searched. */
  readonly at: ts.Expression;
  /** Whether it lies inside an object or array. */
  readonly isNested: boolean;
  /** Whether it does its job with no verb or check after the call. */
  readonly acts: boolean;
}

/** The first matcher that the value certainly is or holds. */
export function matcherIn(
  code: Code,
  value: ts.Expression,
  followed: readonly ts.Node[] = [],
): HeldMatcher | undefined {
  const origin = originOf(code, value);
  if (followed.includes(origin)) return undefined;
  const name = libraryCallOf(code, origin);
  if (name?.startsWith('Arg.')) return { at: value, isNested: false, acts: ACTING.includes(name) };
  for (const part of valuesIn(code, origin) ?? []) {
    const held = part && matcherIn(code, part, [...followed, origin]);
    if (held) return { at: origin === unwrapped(code, value) ? held.at : value, isNested: true, acts: held.acts };
  }
  return undefined;
}

/** The values in an array or object literal. A method or accessor has none. */
export function valuesIn({ ts }: Code, literal: ts.Expression): (ts.Expression | undefined)[] | undefined {
  if (ts.isArrayLiteralExpression(literal)) {
    return literal.elements.map((element) => (ts.isSpreadElement(element) ? element.expression : element));
  }
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  return literal.properties.map((property) => {
    if (ts.isPropertyAssignment(property)) return property.initializer;
    if (ts.isShorthandPropertyAssignment(property)) return property.name;
    return ts.isSpreadAssignment(property) ? property.expression : undefined;
  });
}
