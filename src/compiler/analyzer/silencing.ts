import type { ts } from 'ts-morph';
import type { Code } from './rule.js';
import { statementAround } from './syntax.js';

/** `// tsubstitute-ignore rule, other-rule -- reason`. The group is the list of rules. */
const DIRECTIVE = /(?:\/\/|\/\*+)\s*tsubstitute-ignore(?![\w-])(.*?)(?:--|\*\/|$)/gm;

/**
 * Whether a comment silences this rule here. At the end of a line it covers that line; on a line of its own, the
 * next. The line on which a statement starts stands for the whole of it.
 */
export function isSilenced(code: Code, rule: string, at: ts.Node): boolean {
  const file = at.getSourceFile();
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  const statement = statementAround(code, at);
  const lines = [at.getStart(), statement.getStart(), statement.end].map(lineOf);
  return [...file.text.matchAll(DIRECTIVE)].some(({ index, 1: list = '' }) => {
    const names = list.split(/[\s,]+/).filter(Boolean);
    const next = tokenAt(code, file, index);
    // Inside a token, it is part of a string.
    if ((names.length > 0 && !names.includes(rule)) || next.getStart() <= index) return false;
    const followsCode = next.pos > 0 && lineOf(next.pos) === lineOf(index);
    return lines.includes(lineOf(followsCode ? index : next.getStart()));
  });
}

/** The token that holds this position, or whose leading comments do. */
function tokenAt(code: Code, node: ts.Node, position: number): ts.Node {
  const child = node.getChildren().find((each) => position < each.end && !code.ts.isJSDoc(each));
  return child ? tokenAt(code, child, position) : node;
}
