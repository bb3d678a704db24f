import type { ts } from 'ts-morph';
import type { AnswerSource } from '../../../messages/tooling/findings.js';
import { primitiveOf, propertiesOf } from '../arguments.js';
import { isMethod, libraryCallOf, typeOf } from '../meaning.js';
import type { Code } from '../rule.js';
import { isInlineFunction } from '../syntax.js';
import { originOf } from '../variables.js';
import type { Configuration } from './configurations.js';

/** The answer that a call or property has from the moment that its substitute is made. */
export function startingAnswer(
  code: Code,
  made: ts.CallExpression,
  { segments }: Configuration,
): AnswerSource | undefined {
  const { ts, checker } = code;
  const key = typeof segments[0] === 'string' ? segments[0] : undefined;
  const isCall = typeof segments.at(-1) === 'object';
  // Further down a chain, the answer may be another substitute, which is free to be configured.
  if (segments.length !== Number(key !== undefined) + Number(isCall)) return undefined;

  const factory = libraryCallOf(code, made);
  if (factory === 'Substitute.forPartsOf' || factory === 'Substitute.forwardingTo') {
    if (key === undefined) return 'real code';
    const member = checker.getPropertyOfType(typeOf(code, made), key);
    const isThere = (it: ts.Declaration): boolean => !(ts.getCombinedModifierFlags(it) & ts.ModifierFlags.Abstract);
    if (!member?.declarations?.every(isThere) || member.flags & ts.SymbolFlags.Optional) return undefined;
    const hasValue = member.declarations.some(
      (it) => ts.isGetAccessor(it) || (ts.isPropertyDeclaration(it) && it.initializer),
    );
    return (isCall ? isMethod(code, member) : hasValue) ? 'real code' : undefined;
  }

  const last = made.arguments.at(-1);
  const options = factory === 'Substitute.for' && last ? propertiesOf(code, originOf(code, last)) : undefined;
  if (!options) return undefined;
  const [values, strict, fallback] = ['values', 'strict', 'fallback'].map((name) => options.get(name));
  if (values) {
    const listed = propertiesOf(code, originOf(code, values));
    const value = key === undefined ? undefined : listed?.get(key);
    if (!listed) return undefined;
    if (value) return isFunction(code, value) === isCall ? 'values' : undefined;
  }
  if (!isCall) return undefined;
  if (strict && primitiveOf(code, strict)?.value === true) return 'strict';
  return fallback && isFunction(code, fallback) ? 'fallback' : undefined;
}

function isFunction(code: Code, value: ts.Expression): boolean {
  return code.ts.isMethodDeclaration(value) || isInlineFunction(code, originOf(code, value));
}
