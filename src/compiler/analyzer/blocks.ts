import type { ts } from 'ts-morph';
import { functionOf, libraryCallOf, type FunctionWithBody } from './meaning.js';
import type { Code } from './rule.js';
import { wrapped } from './syntax.js';

const CHECKS_OF_LINES = [
  'Received.inOrder',
  'Received.never',
  'Received.on',
  'Received.oneAtATime',
  'Received.inParallel',
];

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

/** The block that lists calls, if this node is written in one, and not in a function inside it. */
export function listingBlockAround(code: Code, node: ts.Node): Block | undefined {
  const around = code.ts.findAncestor(node, code.ts.isFunctionLike);
  const block = around && blockOf(code, wrapped(code, around).parent);
  return block?.listsCalls && block.definition === around ? block : undefined;
}
