import type { ts } from 'ts-morph';
import { configurationHidden } from '../../../messages/tooling/findings.js';
import { configurationOf, type Configuration, type Segment } from '../answers/configurations.js';
import { earlierAnswer } from '../answers/earlier-answer.js';
import { holdsNoMatcher } from '../arguments.js';
import { isSubstitute } from '../meaning.js';
import type { Code, Rule } from '../rule.js';

export const hiddenConfiguration: Rule = {
  name: 'hidden-configuration',
  isForUncompiledTests: true,
  inspect(code, node) {
    const later = code.ts.isCallExpression(node) ? configurationOf(code, node) : undefined;
    // Only the first verb of a sequence is called on the answer.
    if (later?.verbs.length !== 1 || later.isThroughWhen || later.segments.length === 0) return undefined;
    const hasNoMatcher = (segment: Segment): boolean =>
      typeof segment === 'string' || segment.every((it) => holdsNoMatcher(code, it));
    const answer = later.segments.every(hasNoMatcher) && earlierAnswer(code, later);
    if (!answer) return undefined;
    const line = node.getSourceFile().getLineAndCharacterOfPosition(answer.at.getStart()).line + 1;
    const written = { ...splitAtSubstitute(code, later), verb: later.verbs[0] as string };
    return { at: node, ...configurationHidden(written, answer.source, line) };
  },
};

/** For the fix: `parts.users.find(7)` becomes `when(parts.users).find(7)`. */
function splitAtSubstitute(code: Code, { root, target }: Configuration): Record<'substitute' | 'rest', string> {
  let node: ts.Expression = root;
  while (node !== target && !isSubstitute(code, node)) node = node.parent as ts.Expression;
  const substitute = node === target ? root : node;
  const { text } = root.getSourceFile();
  return { substitute: text.slice(target.getStart(), substitute.end), rest: text.slice(substitute.end, target.end) };
}
