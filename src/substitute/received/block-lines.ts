import { runBlock } from '../../checks/block.js';
import { callsThatMatch } from '../../checks/count.js';
import type { Block } from '../../core/block.js';
import type { Call } from '../../core/call.js';
import { matches, type CallPattern, type ExpectedCall } from '../../core/call-pattern.js';
import { stubFor, UNANSWERED } from '../../core/stubs.js';
import { isObject } from '../../matching/brand.js';
import { printCall } from '../../messages/print/call.js';
import { constantAnswerOf } from '../model/held-value.js';
import type { Member } from '../model/member.js';
import { callPlaceholderOf } from '../model/placeholders.js';
import { stateOf, type SubstituteState } from '../model/state.js';
import { viewWith } from '../view/view.js';
import { AmbiguousChain } from './ambiguous-chain.js';
import { guardedObject } from './block-guards.js';
import { linkNoter } from './chain-check.js';
import { refuseSharedPlaceholder } from './checked-member.js';
import { linkViewOf } from './link-view.js';

/** The lines of a block. A line on a placeholder that mixes the calls of several chains is refused. */
export function checkableLinesOf(block: unknown, check: string, standsFor: Block['standsFor']): ExpectedCall[] {
  const { lines } = runBlock(block, check, standsFor);
  for (const owner of new Set(lines.map(({ operation }) => operation.owner)))
    refuseSharedPlaceholder(owner as SubstituteState);
  return lines;
}

/** Notes a call in a block. Nothing runs there, so it gives what the received call gave, and a chain can go on from that. */
export function addLine(block: Block, member: Member, pattern: CallPattern): unknown {
  const line = { operation: member.call, pattern };
  block.lines.push(line);
  if (block.standsFor === 'none') return linkViewOf(linkNoter(block, line));

  const calls = block.standsFor === 'every' ? callsThatMatch(line) : [nextCallFor(block, line)];
  const reached = new Set(calls.map((call) => call?.answer).filter(stateOf));
  if (reached.size > 1) return viewWith(new AmbiguousChain(line, reached));

  const answer = calls[0]?.answer === undefined ? stubbedAnswerTo(line) : calls[0].answer;
  if (answer === UNANSWERED) return callPlaceholderOf(member, pattern).substitute;
  // The methods of a stub's object may run here. Those of an object from real code may not, as they could change things.
  const mayRun = calls[0]?.answer === undefined || calls[0].answeredBy !== undefined;
  const guarded = guardedObject(answer, () => printCall(line.operation, pattern), member.owner, mayRun);
  const isSafe = mayRun || guarded !== answer || !isObject(answer) || stateOf(answer);
  return isSafe ? guarded : callPlaceholderOf(member, pattern).substitute;
}

function stubbedAnswerTo({ operation, pattern }: ExpectedCall): unknown {
  const stub = stubFor(operation, pattern);
  return stub ? constantAnswerOf(stub) : UNANSWERED;
}

/** Lines stand for calls in their order, so one pass over each log serves the whole block. */
function nextCallFor({ positions }: Block, { operation, pattern }: ExpectedCall): Call | undefined {
  let position = positions.get(operation) ?? 0;
  let call = operation.log[position];
  while (call && !matches(pattern, call)) call = operation.log[++position];
  positions.set(operation, position + 1);
  return call;
}
