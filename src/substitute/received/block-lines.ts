import { runBlock, type Block } from '../../checks/block.js';
import { callsThatMatch } from '../../checks/count.js';
import type { Call } from '../../core/call.js';
import { matches, type CallPattern, type ExpectedCall } from '../../core/call-pattern.js';
import { stubFor, UNANSWERED } from '../../core/stubs.js';
import { BRAND, INSIDE, isObject } from '../../matching/brand.js';
import { sameAs } from '../../matching/matchers/matchers.js';
import { callsUnseen } from '../../messages/misuse/checks.js';
import { withStackFrom } from '../../messages/user-stack.js';
import { calleeOf } from '../model/bound-functions.js';
import { constantAnswerOf } from '../model/held-value.js';
import type { Member } from '../model/member.js';
import { callPlaceholderOf } from '../model/placeholders.js';
import { stateOf, type SubstituteState } from '../model/state.js';
import { viewWith } from '../view/view.js';
import { AmbiguousChain } from './ambiguous-chain.js';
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

  const [call] = calls;
  // An object that real code gave is not handed out, since a chain on it would run real code.
  const isSafe = call && (call.answeredBy || !isObject(call.answer) || stateOf(call.answer));
  if (isSafe && call.answer !== undefined) return call.answer;

  const stub = stubFor(member.call, pattern);
  const constant = stub ? constantAnswerOf(stub) : UNANSWERED;
  return constant === UNANSWERED ? callPlaceholderOf(member, pattern).substitute : constant;
}

/**
 * Calling a plain function in a block would run it and add no line, so the check would pass without it.
 * What stands in for it refuses to be called, and as an argument it is a matcher for that very function.
 */
export function guardedInBlock(member: Member, value: unknown): unknown {
  if (typeof value !== 'function' || calleeOf(value)) return value;
  const refuse = (): never => {
    throw withStackFrom(callsUnseen(member), refuse);
  };
  return new Proxy(value, {
    apply: refuse,
    construct: refuse,
    get: (_, key): unknown => (key === BRAND ? 'matcher' : key === INSIDE ? sameAs(value) : Reflect.get(value, key)),
  });
}

/** Lines stand for calls in their order, so one pass over each log serves the whole block. */
function nextCallFor({ positions }: Block, { operation, pattern }: ExpectedCall): Call | undefined {
  let position = positions.get(operation) ?? 0;
  let call = operation.log[position];
  while (call && !matches(pattern, call)) call = operation.log[++position];
  positions.set(operation, position + 1);
  return call;
}
