import { ambient } from './ambient.js';
import { byOrder, type Call } from './call.js';
import { announce, isFollowed } from './followers.js';
import type { Member } from './member.js';
import { concernsSubscription } from './subscription-calls.js';

export function record(call: Call): void {
  if (ambient.muted) return;
  if (ambient.access !== undefined) call.access = ambient.access;
  const { calls } = call.member;
  calls[calls.length] = call; // The engine does not inline `push` on a list that began empty.
  if (isFollowed(call.member)) announce(call);
  ambient.onCall?.();
}

/** Takes back a call that turned out to be a configuration. */
export function retract(call: Call): void {
  if (call.status === 'retracted') return;
  call.status = 'retracted';
  const { calls } = call.member;
  const position = calls.lastIndexOf(call);
  if (position >= 0) calls.copyWithin(position, position + 1).pop();
  if (call.twin) retract(call.twin);
}

export function markChecked(call: Call): void {
  call.status = 'checked';
  if (call.twin !== undefined) call.twin.status = 'checked';
}

export function forgetCalls(member: Member): void {
  for (const call of member.calls) {
    if (concernsSubscription(call)) (member.forgotten ??= []).push(call);
  }
  member.calls = [];
}

export function forgetEverything(member: Member): void {
  member.calls = [];
  member.clearedAt = ambient.counter;
  member.forgotten = member.stubs = member.actions = undefined;
}

/** The calls and assignments on these members, in the order in which they came. */
export function callsOn(members: Iterable<Member>): Call[] {
  return [...members].flatMap(({ calls }) => calls.filter((call) => !call.unlisted)).sort(byOrder);
}
