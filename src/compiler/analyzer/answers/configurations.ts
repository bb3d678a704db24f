import type { ts } from 'ts-morph';
import { MODIFIER_NAMES, VERB_NAMES } from '../../../substitute/model/names/reserved-names.js';
import { isUntypedSubstitute, libraryCallOf, memberOf } from '../meaning.js';
import type { Code } from '../rule.js';
import { isAccess, isAssignment, keyOf, unwrapped, type Access } from '../syntax.js';
import { symbolOf } from '../variables.js';

export const VERBS: readonly string[] = VERB_NAMES;
const MODIFIERS: readonly string[] = MODIFIER_NAMES;

/** A member that is read, or the arguments of a call. */
export type Segment = string | readonly ts.Expression[];

/** An expression such as `sub.a(1).b`, which starts at a variable. Its segments are `'a'`, `[1]` and `'b'`. */
export interface Chain {
  readonly root: ts.Identifier;
  readonly variable: ts.Symbol;
  readonly segments: readonly Segment[];
  /** Whether it is written `when(sub).a(1).b`. */
  readonly isThroughWhen: boolean;
}

/** A chain with the verbs that follow it, or an assignment to a chain. */
export interface Configuration extends Chain {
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
  const chain = chainOf(code, target);
  if (!chain || (verbs[0] && !isOurs(code, verbs[0], chain))) return undefined;
  return { ...chain, target, verbs: verbs.map((verb) => keyOf(code, verb) as string) };
}

export function givesAnswer({ verbs }: Configuration): boolean {
  return verbs.length === 0 || verbs.some((verb) => verb !== 'does');
}

/** Whether it ends in `once()` or `times(n)`, and so leaves no answer once those are used up. */
export function isLimited({ verbs }: Configuration): boolean {
  const last = verbs.findLast((verb) => verb !== 'does' && verb !== 'via');
  return last === 'once' || last === 'times';
}

export function chainOf(code: Code, expression: ts.Expression, segments: readonly Segment[] = []): Chain | undefined {
  const { ts } = code;
  const node = unwrapped(code, expression);
  if (isAccess(code, node)) {
    const key = keyOf(code, node);
    return key === undefined ? undefined : chainOf(code, node.expression, [key, ...segments]);
  }
  if (ts.isCallExpression(node)) {
    if (libraryCallOf(code, node) !== 'when') return chainOf(code, node.expression, [node.arguments, ...segments]);
    const chain = node.arguments[0] && chainOf(code, node.arguments[0], segments);
    return chain && { ...chain, isThroughWhen: true };
  }
  const variable = ts.isIdentifier(node) && symbolOf(code, node);
  return variable ? { root: node, variable, segments, isThroughWhen: false } : undefined;
}

/** Whether `chain` sets out along the same members as `start`, whatever the arguments. */
export function startsWith(chain: Chain, start: Chain): boolean {
  const isAlike = (segment: Segment, at: number): boolean =>
    typeof segment === 'string' ? segment === chain.segments[at] : typeof chain.segments[at] === 'object';
  return chain.variable === start.variable && start.segments.every(isAlike);
}

function verbOf(code: Code, node: ts.Expression): Access | undefined {
  const callee = code.ts.isCallExpression(node) && unwrapped(code, node.expression);
  if (!callee || !isAccess(code, callee)) return undefined;
  const key = keyOf(code, callee) ?? '';
  // An emitter has a `once` too, so a modifier counts only after a verb.
  const isModifier = MODIFIERS.includes(key) && verbOf(code, unwrapped(code, callee.expression)) !== undefined;
  return isModifier || VERBS.includes(key) ? callee : undefined;
}

function isOurs(code: Code, verb: Access, { root, segments }: Chain): boolean {
  const member = memberOf(code, verb);
  if (member) return code.library.declares(member);
  return segments.length > 0 && isUntypedSubstitute(code, root);
}
