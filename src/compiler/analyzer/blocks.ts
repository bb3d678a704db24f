import type { ts } from 'ts-morph';
import type { Code } from './rule.js';
import { functionOf, libraryCallOf, type FunctionWithBody } from './meaning.js';

const CHECKS_OF_LINES = ['Received.inOrder', 'Received.on', 'Received.oneAtATime', 'Received.inParallel'];

export interface Block {
  readonly check: string;
  /** Whether it lists calls. The block of `Received.eventually` holds checks instead. */
  readonly listsCalls: boolean;
  /** As it is passed, which may be a name. */
  readonly argument: ts.Expression;
  readonly definition: FunctionWithBody;
}

/** The block, where this is a check that takes one. */
export function blockOf(code: Code, node: ts.Node): Block | undefined {
  if (!code.ts.isCallExpression(node)) return undefined;
  const check = libraryCallOf(code, node) ?? '';
  const listsCalls = CHECKS_OF_LINES.includes(check);
  if (!listsCalls && check !== 'Received.eventually') return undefined;
  const argument = node.arguments.at(listsCalls ? -1 : 0);
  const definition = argument && functionOf(code, argument);
  return definition && { check, listsCalls, argument, definition };
}
