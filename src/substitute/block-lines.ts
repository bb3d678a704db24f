import { linesOf } from '../checks/block.js';
import { callsThatMatch } from '../checks/count.js';
import type { Block } from '../core/ambient.js';
import type { Call } from '../core/call.js';
import { matches, type CallSpec, type Line } from '../core/call-spec.js';
import type { Member } from '../core/member.js';
import { UNANSWERED } from '../core/router.js';
import { newestStubFor } from '../core/stub.js';
import { BRAND, INSIDE, isObject } from '../matching/brand.js';
import { sameAs } from '../matching/matchers.js';
import { callsUnseen } from '../messages/check-misuse.js';
import { atUserLine } from '../messages/user-line.js';
import { calleeOf } from './bound-functions.js';
import { refuseShared } from './checked-member.js';
import { Fork } from './fork.js';
import { callPlaceholderOf } from './placeholders.js';
import { preview } from './preview.js';
import type { Slot } from './slot.js';
import { stateOf, type State } from './state.js';
import { viewWith } from './view.js';

/** For each open block, how far into each member's log its lines have come. */
const progress = new WeakMap<Block, Map<Member, number>>();

/** The lines of a block, none of which is about a placeholder that different arguments share. */
export function checkableLinesOf(block: unknown, check: string, standsFor: Block['standsFor']): Line[] {
  const lines = linesOf(block, check, standsFor);
  for (const owner of new Set(lines.map(({ member }) => member.owner))) refuseShared(owner as State);
  return lines;
}

/** Nothing runs inside a block, yet a chain has to lead to the substitute that it led to before. */
export function noteLine(block: Block, slot: Slot, spec: CallSpec): unknown {
  const line = { member: slot.calls, spec };
  block.lines.push(line);
  const calls = block.standsFor === 'every' ? callsThatMatch(line) : [nextCallFor(block, line)];
  const reached = new Set(calls.map((call) => call?.answer).filter(stateOf));
  if (reached.size > 1) return viewWith(new Fork(line, reached));

  const [call] = calls;
  // What real code gave stays out of the block, which could only run more of it.
  const isSafe = call && (call.answeredBy || !isObject(call.answer) || stateOf(call.answer));
  if (isSafe && call.answer !== undefined) return call.answer;

  const stub = newestStubFor(slot.calls, spec);
  const constant = stub ? preview(stub) : UNANSWERED;
  return constant === UNANSWERED ? callPlaceholderOf(slot, spec).substitute : constant;
}

/**
 * Calling a plain function in a block would run it and add no line, so the check would pass without it.
 * What stands in for it refuses to be called, and as an argument it is a matcher for that very function.
 */
export function guardedInBlock(slot: Slot, value: unknown): unknown {
  if (typeof value !== 'function' || calleeOf(value)) return value;
  const refuse = (): never => {
    throw atUserLine(callsUnseen(slot), refuse);
  };
  return new Proxy(value, {
    apply: refuse,
    construct: refuse,
    get: (_, key): unknown => (key === BRAND ? 'matcher' : key === INSIDE ? sameAs(value) : Reflect.get(value, key)),
  });
}

/** Lines stand for calls in their order, so one pass over each log serves the whole block. */
function nextCallFor(block: Block, { member, spec }: Line): Call | undefined {
  let positions = progress.get(block);
  if (!positions) progress.set(block, (positions = new Map<Member, number>()));
  let position = positions.get(member) ?? 0;
  let call = member.calls[position];
  while (call && !matches(spec, call)) call = member.calls[++position];
  positions.set(member, position + 1);
  return call;
}
