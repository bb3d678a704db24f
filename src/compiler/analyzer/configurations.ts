import type { ts } from 'ts-morph';
import { VERB_NAMES } from '../../substitute/model/reserved-names.js';
import type { Code } from './code.js';
import { isUntypedSubstitute, libraryCallOf, memberOf } from './meaning.js';
import { isAccess, isAssignment, keyOf, unwrapped, type Access } from './syntax.js';
import { symbolOf } from './variables.js';

export const VERBS: readonly string[] = [...VERB_NAMES, 'via'];

/** A member that is read, or the arguments of a call. */
export type Step = string | readonly ts.Expression[];

/** `sub.a(1).b`, from a variable. */
export interface Path {
  readonly root: ts.Identifier;
  readonly variable: ts.Symbol;
  readonly steps: readonly Step[];
  readonly isThroughWhen: boolean;
}

export interface Configuration extends Path {
  /** What is configured, as it is written. */
  readonly target: ts.Expression;
  /** In the order in which they are written. An assignment has none. */
  readonly verbs: readonly string[];
}

/** Reads `sub.f(1).returns(2).throws(e)`, `when(sub).f(1).returns(2)` and `sub.mode = 'deg'`. */
export function configurationOf(code: Code, expression: ts.Expression): Configuration | undefined {
  const verbs: Access[] = [];
  let target = unwrapped(code, isAssignment(code, expression) ? expression.left : expression);
  for (let verb = verbOf(code, target); verb; verb = verbOf(code, target)) {
    verbs.unshift(verb);
    target = unwrapped(code, verb.expression);
  }
  if (verbs.length === 0 && !isAssignment(code, expression)) return undefined;
  const path = pathOf(code, target);
  if (!path || (verbs[0] && !isOurs(code, verbs[0], path))) return undefined;
  return { ...path, target, verbs: verbs.map((verb) => keyOf(code, verb) as string) };
}

export function givesAnswer({ verbs }: Configuration): boolean {
  return verbs.length === 0 || verbs.some((verb) => verb !== 'does');
}

export function pathOf(code: Code, expression: ts.Expression, steps: readonly Step[] = []): Path | undefined {
  const { ts } = code;
  const node = unwrapped(code, expression);
  if (isAccess(code, node)) {
    const key = keyOf(code, node);
    return key === undefined ? undefined : pathOf(code, node.expression, [key, ...steps]);
  }
  if (ts.isCallExpression(node)) {
    if (libraryCallOf(code, node) !== 'when') return pathOf(code, node.expression, [node.arguments, ...steps]);
    const path = node.arguments[0] && pathOf(code, node.arguments[0], steps);
    return path && { ...path, isThroughWhen: true };
  }
  const variable = ts.isIdentifier(node) && symbolOf(code, node);
  return variable ? { root: node, variable, steps, isThroughWhen: false } : undefined;
}

/** Whether `path` sets out along the same members as `start`, whatever the arguments. */
export function startsWith(path: Path, start: Path): boolean {
  const isAlike = (step: Step, at: number): boolean =>
    typeof step === 'string' ? step === path.steps[at] : typeof path.steps[at] === 'object';
  return path.variable === start.variable && start.steps.every(isAlike);
}

function verbOf(code: Code, node: ts.Expression): Access | undefined {
  const callee = code.ts.isCallExpression(node) && unwrapped(code, node.expression);
  return callee && isAccess(code, callee) && VERBS.includes(keyOf(code, callee) ?? '') ? callee : undefined;
}

function isOurs(code: Code, verb: Access, { root, steps }: Path): boolean {
  const member = memberOf(code, verb);
  if (member) return code.library.declares(member);
  return steps.length > 0 && isUntypedSubstitute(code, root);
}
