import { forgetCalls, forgetEverything } from '../core/log.js';
import { INVOCATION } from '../core/member.js';
import { isHiddenByName } from './names.js';
import { withPlaceholders } from './placeholders.js';
import type { Slot } from './slot.js';
import { setUp } from './starting-values.js';
import type { State } from './state.js';

export function clearReceivedCalls(root: State): void {
  forgetCalls(root.invocation.calls);
  for (const slot of slotsFrom(root)) {
    slot.forgetReads();
    for (const member of slot.members) forgetCalls(member);
  }
}

/** Leaves the substitute as it was made. Its placeholders stay the same objects, since others may hold them. */
export function clearSubstitute(root: State): void {
  forgetEverything(root.invocation.calls);
  for (const slot of slotsFrom(root)) {
    slot.forgetReads();
    for (const member of slot.members) forgetEverything(member);
    slot.implementation = undefined;
    if (slot.source !== 'written') slot.answerFrom('default');
    if (isOrdinaryOnlyByUse(slot)) slot.owner.removeSlot(slot.key);
  }
  if (!root.origin) setUp(root);
}

function isOrdinaryOnlyByUse({ owner, key }: Slot): boolean {
  const isOwn = !owner.origin && owner.options.own?.includes(key as string);
  return key !== INVOCATION && !isOwn && isHiddenByName(owner, key);
}

function slotsFrom(root: State): Slot[] {
  return withPlaceholders(root).flatMap(({ slots }) => [...(slots?.values() ?? [])]);
}
