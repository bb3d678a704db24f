import type { ts } from 'ts-morph';
import type { Code } from '../rule.js';
import { isAccess, isInlineFunction, nodesIn } from '../syntax.js';
import { symbolOf } from '../variables.js';

/** The functions by which test runners group tests. */
const SUITES = ['describe', 'suite', 'context'];
const RUNNER_FUNCTIONS = [...SUITES, 'test', 'it', 'beforeEach'];

const hooksByStatement = new WeakMap<ts.Statement, readonly ts.Node[]>();

export interface EarlierCode {
  /** A statement, or the expression that is an arrow function's whole body. */
  readonly node: ts.Node;
  /** Whether it ran once for many tests, so that other tests may have run since. */
  readonly isShared: boolean;
}

/** What has certainly run when `node` runs, newest first: earlier statements, and `beforeEach` of its suites. */
export function codeThatRanBefore(code: Code, node: ts.Node): EarlierCode[] {
  const { ts } = code;
  const own: ts.Node[] = [];
  const shared: ts.Node[] = [];
  /** The runner's functions whose callbacks lie between the node and the level that is reached, innermost first. */
  const left: string[] = [];
  for (let child = node; child.parent; child = child.parent) {
    const { parent } = child;
    if (ts.isFunctionLike(parent) || ts.isClassLike(parent)) {
      const runnerFunction = runnerFunctionOf(code, parent.parent);
      // Any other function runs at a time that cannot be known.
      if (runnerFunction === undefined) break;
      left.push(runnerFunction);
    }
    if (!ts.isBlock(parent) && !ts.isSourceFile(parent)) continue;
    const before = parent.statements.filter(({ end }) => end <= child.pos);
    if (left[0] !== undefined && !SUITES.includes(left[0])) {
      const hooks = left.at(-1) === 'beforeEach' ? before : parent.statements;
      own.push(...hooks.flatMap((statement) => rememberedHookIn(code, statement)).reverse());
    }
    (left.length === 0 ? own : shared).push(...before.reverse());
  }
  return [...own.map((node) => ({ node, isShared: false })), ...shared.map((node) => ({ node, isShared: true }))];
}

/** `hookIn`, cached, since every test of a suite asks about every statement of that suite. */
function rememberedHookIn(code: Code, statement: ts.Statement): readonly ts.Node[] {
  const nodes = hooksByStatement.get(statement) ?? hookIn(code, statement);
  hooksByStatement.set(statement, nodes);
  return nodes;
}

/** The statements of a `beforeEach` hook, if this statement is one. */
function hookIn(code: Code, statement: ts.Statement): readonly ts.Node[] {
  const { ts } = code;
  if (!ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression)) return [];
  if (runnerFunctionOf(code, statement.expression) !== 'beforeEach') return [];
  const hook = statement.expression.arguments.find((argument) => isInlineFunction(code, argument));
  // A hook that is not written out here, or may return early, is given as one node. No stub in it is certain to run.
  if (!hook) return [statement];
  if (!ts.isBlock(hook.body)) return [hook.body];
  const returnsEarly = (part: ts.Node): boolean =>
    ts.isReturnStatement(part) && part.parent !== hook.body && ts.findAncestor(part, ts.isFunctionLike) === hook;
  return nodesIn(hook.body).some(returnsEarly) ? [hook.body] : hook.body.statements;
}

/** Which of a test runner's own functions this calls: `test` for both `test(…)` and `test.each(rows)(…)`. */
function runnerFunctionOf(code: Code, call: ts.Node): string | undefined {
  const { ts } = code;
  if (!ts.isCallExpression(call)) return undefined;
  for (let callee: ts.Node = call.expression; ; callee = callee.expression) {
    const symbol = ts.isCallExpression(callee) ? undefined : symbolOf(code, callee);
    const isDeclared = symbol?.declarations?.every((each) => each.getSourceFile().isDeclarationFile);
    if (symbol && isDeclared && RUNNER_FUNCTIONS.includes(symbol.name)) return symbol.name;
    if (!ts.isCallExpression(callee) && !isAccess(code, callee)) return undefined;
  }
}
