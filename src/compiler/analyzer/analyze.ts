import type { ts } from 'ts-morph';
import type { Finding } from '../../messages/tooling/findings.js';
import { shownPath } from '../project/paths.js';
import type { Code } from './rule.js';
import { asyncBlock } from './rules/async-block.js';
import { callBeforeCheck } from './rules/call-before-check.js';
import { emptyBlock } from './rules/empty-block.js';
import { hiddenConfiguration } from './rules/hidden-configuration.js';
import { missingAwait } from './rules/missing-await.js';
import { moreArguments } from './rules/more-arguments.js';
import { notALine } from './rules/not-a-line.js';
import { strayMatcher } from './rules/stray-matcher.js';
import { throwsInAsync } from './rules/throws-in-async.js';
import { unfinishedCheck } from './rules/unfinished-check.js';
import { isSilenced } from './silencing.js';
import { nodesIn, statementAround } from './syntax.js';

export const RULES = [
  unfinishedCheck,
  strayMatcher,
  hiddenConfiguration,
  missingAwait,
  emptyBlock,
  asyncBlock,
  notALine,
  moreArguments,
  callBeforeCheck,
  throwsInAsync,
];

/** The findings in one file, in the order of its text. `plugin` says that the tests are compiled with types. */
export function analyze(code: Code, file: ts.SourceFile, { plugin = false } = {}): Finding[] {
  if (!code.library.isPresent || code.library.holds(file)) return [];
  const rules = RULES.filter((rule) => !(plugin && rule.isForUncompiledTests));
  const findings: Finding[] = [];
  for (const node of nodesIn(file)) {
    for (const rule of rules) {
      const misuse = rule.inspect(code, node);
      if (!misuse || isSilenced(code, rule.name, misuse.at) || isNearSyntaxError(code, misuse.at)) continue;
      const { at, message, fix, isWarning } = misuse;
      const severity = isWarning ? ({ severity: 'warning' } as const) : undefined;
      findings.push({ ...placeOf(file, at.getStart()), rule: rule.name, ...severity, message, fix });
    }
  }
  return findings.sort((one, other) => one.line - other.line || one.column - other.column);
}

export function placeOf(file: ts.SourceFile, position: number): Pick<Finding, 'file' | 'line' | 'column'> {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: shownPath(file.fileName), line: line + 1, column: character + 1 };
}

/** Around a syntax error the parser guesses what was meant, so a finding there could be false. */
function isNearSyntaxError(code: Code, node: ts.Node): boolean {
  const { pos, end: last } = statementAround(code, node);
  const end = node.getSourceFile().getLineEndOfPosition(last);
  return code.program.getSyntacticDiagnostics(node.getSourceFile()).some(({ start }) => start >= pos && start <= end);
}
