import { ambient } from '../core/ambient.js';
import { newCall, type Call } from '../core/call.js';
import { specOf } from '../core/call-spec.js';
import { record } from '../core/log.js';
import type { Member } from '../core/member.js';
import { route, UNANSWERED } from '../core/router.js';
import type { Context } from '../core/stub.js';
import { CALL_BUDGET, canChange, SEARCH_ONLY, Snapshot } from '../matching/snapshot.js';
import { atUserLine, siteOf, type Entry } from '../messages/user-line.js';
import { noteLine } from './block-lines.js';
import { defaultAnswerTo } from './default-answers.js';
import { callIndirectly } from './indirect-calls.js';
import { configureWithMatchers } from './short-form.js';
import type { Slot } from './slot.js';
import type { State } from './state.js';

export function callSubstitute(state: State, args: unknown[], context: Context, entry: Entry): unknown {
  state.uses++;
  const slot = state.invocation;
  return (slot.isIndirect ? callIndirectly : call)(slot, args, context, entry);
}

/** The way of a call: a line of a block, a configuration, or else a call to record and answer. */
export function call(slot: Slot, args: unknown[], context: Context, entry: Entry): unknown {
  const snapshot = snapshotFor(slot, args);
  if (ambient.block !== undefined || snapshot?.matchers.length) return takeAsSpec(slot, args, snapshot);

  const received = receive(slot.calls, args, snapshot, entry);
  const answer = route(received, context);
  return (received.answer = answer === UNANSWERED ? defaultAnswerTo(slot, received, context, entry) : answer);
}

function takeAsSpec(slot: Slot, args: unknown[], snapshot: Snapshot | undefined): unknown {
  const spec = specOf(args, snapshot);
  return ambient.block ? noteLine(ambient.block, slot, spec) : configureWithMatchers(slot, spec);
}

export function snapshotFor(slot: Slot, args: readonly unknown[]): Snapshot | undefined {
  return canChange(args) ? takeSnapshot(slot, args) : undefined;
}

function takeSnapshot({ owner }: Slot, args: readonly unknown[]): Snapshot {
  return new Snapshot(args, owner.options.snapshotArguments === false ? SEARCH_ONLY : CALL_BUDGET);
}

export function receive(member: Member, args: unknown[], snapshot: Snapshot | undefined, entry: Entry): Call {
  const received = newCall(member, args, snapshot);
  if ((member.owner as State).options.callSites === true) received.site = siteOf(entry);
  record(received);
  return received;
}

/** Throws a strict substitute's error, which the runner hears of in case the code under test swallows it. */
export function refuse(error: Error, entry: Entry): never {
  atUserLine(error, entry);
  if (!ambient.muted) ambient.runner?.noteStrictError(error);
  throw error;
}
