import type { ts } from 'ts-morph';
import type { AnswerSource } from '../../../messages/tooling/findings.js';
import { holdsNoMatcher, matchesCall } from '../arguments.js';
import { implementationOf } from '../instances.js';
import { matcherIn } from '../matchers.js';
import { functionOf, makesSubstitute } from '../meaning.js';
import type { Code } from '../rule.js';
import { isAccess, isAssignment, keyOf, nodesIn, unwrapped } from '../syntax.js';
import { isWritten, symbolOf } from '../variables.js';
import { chainOf, configurationOf, givesAnswer, isLimited, startsWith, type Configuration } from './configurations.js';
import { codeThatRanBefore } from './earlier-code.js';
import { startingAnswer } from './starting-answer.js';

interface Answer {
  readonly source: AnswerSource;
  readonly at: ts.Node;
  /** Whether it is a stub with `once()` or `times(n)`. */
  readonly isLimited?: boolean;
}

/** The answer that a call or property certainly has by the time that this configuration of it runs. */
export function earlierAnswer(code: Code, later: Configuration): Answer | undefined {
  const file = later.target.getSourceFile();
  const since: ts.Node[] = [];
  for (const { node, isShared } of codeThatRanBefore(code, later.target)) {
    const answer = answerFrom(code, node, later);
    const mayBeUsedUp = answer?.isLimited && (isShared || since.some((each) => mayCall(code, each)));
    if (answer && !mayBeUsedUp) {
      const isUndone = (isShared ? [file] : since).some((each) => mayUndo(code, each, later));
      return isUndone || (answer.source === 'strict' && mayHaveAction(code, file, later)) ? undefined : answer;
    }
    since.push(node);
  }
  return undefined;
}

function answerFrom(code: Code, statement: ts.Node, later: Configuration): Answer | undefined {
  const { ts } = code;
  const given = (name: ts.Node, value: ts.Expression | undefined): Answer | undefined => {
    const made = value && symbolOf(code, name) === later.variable && unwrapped(code, value);
    const source = made && makesSubstitute(code, made) && startingAnswer(code, made, later);
    return source ? { source, at: made } : undefined;
  };
  const stubbed = (expression: ts.Expression | undefined): Answer | undefined => {
    const earlier = expression && configurationOf(code, expression);
    return earlier && answers(code, earlier, later)
      ? { source: 'stub', at: expression, isLimited: isLimited(earlier) }
      : undefined;
  };
  if (ts.isVariableStatement(statement)) {
    const { declarations } = statement.declarationList;
    return declarations.map(({ name, initializer }) => given(name, initializer) ?? stubbed(initializer)).find(Boolean);
  }
  const body = ts.isExpressionStatement(statement) ? statement.expression : statement;
  if (!ts.isExpression(body)) return undefined;
  const expression = unwrapped(code, body);
  return (isAssignment(code, expression) ? given(expression.left, expression.right) : undefined) ?? stubbed(expression);
}

function answers(code: Code, earlier: Configuration, later: Configuration): boolean {
  if (!givesAnswer(earlier) || earlier.segments.length !== later.segments.length || !startsWith(later, earlier))
    return false;
  const { parent } = earlier.target;
  if (isAssignment(code, parent) && !holdsNoMatcher(code, parent.right)) return false;
  return earlier.segments.every((segment, position) => {
    const isForAnyArguments = earlier.verbs[0] === 'returnsForAnyArgs' && position === earlier.segments.length - 1;
    if (typeof segment === 'string' || isForAnyArguments) return true;
    return matchesCall(code, segment, later.segments[position] as readonly ts.Expression[]);
  });
}

/** Whether this code calls, awaits or reads anything at all, and so might use up a stub. */
function mayCall(code: Code, root: ts.Node): boolean {
  return nodesIn(root).some(
    (node) => code.ts.isCallLikeExpression(node) || code.ts.isAwaitExpression(node) || isAccess(code, node),
  );
}

/** Whether this code, or a function that it names, may clear the substitute or put another in its place. */
function mayUndo(code: Code, root: ts.Node, later: Configuration, seen = new Set<ts.Node>()): boolean {
  if (seen.has(root) || code.library.holds(root)) return false;
  seen.add(root);
  return nodesIn(root).some((node) => {
    if (isAccess(code, node) && keyOf(code, node) === 'clearSubstitute') return true;
    if (redirects(code, node, later)) return true;
    if (!code.ts.isCallExpression(node)) return false;
    const run = [implementationOf(code, node), ...node.arguments.map((argument) => functionOf(code, argument))];
    return run.some((definition) => definition && mayUndo(code, definition.body, later, seen));
  });
}

/** Whether a node changes `db` or `db.users`, for a stub of `db.users.find`. A helper may know the substitute by another name. */
function redirects(code: Code, node: ts.Node, { variable, segments }: Configuration): boolean {
  const { ts } = code;
  if (ts.isIdentifier(node)) return isWritten(code, node) && symbolOf(code, node) === variable;
  const owners = segments.filter((segment) => typeof segment === 'string').slice(0, -1);
  if (isAccess(code, node)) return owners.includes(keyOf(code, node) ?? '') && isWritten(code, node);
  const configured =
    ts.isCallExpression(node) && configurationOf(code, node)?.segments.findLast((it) => typeof it === 'string');
  return typeof configured === 'string' && owners.includes(configured);
}

/** An action lets a call through to a strict substitute, which then gives a placeholder. */
function mayHaveAction(code: Code, file: ts.SourceFile, later: Configuration): boolean {
  return nodesIn(file)
    .filter(code.ts.isCallExpression)
    .some((call) => {
      const chain = chainOf(code, call);
      if (!chain || !startsWith(chain, later) || call.expression.pos === later.target.pos) return false;
      return chain.segments.includes('does') || call.arguments.some((argument) => matcherIn(code, argument)?.acts);
    });
}
