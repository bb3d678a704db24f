import { clearLog, reset } from '../../core/log.js';
import { INVOCATION } from '../../core/operation.js';
import { isHiddenByName } from './hidden-names.js';
import type { Member } from './member.js';
import { withPlaceholders } from './placeholders.js';
import { applyStartingValues } from './starting-values.js';
import type { SubstituteState } from './state.js';

export function clearReceivedCalls(root: SubstituteState): void {
  clearLog(root.invocation.call);
  for (const member of membersFrom(root)) {
    member.forgetReads();
    for (const operation of member.operations) clearLog(operation);
  }
}

/** Leaves the substitute as it was made. Its placeholders stay the same objects, since others may hold them. */
export function clearSubstitute(root: SubstituteState): void {
  reset(root.invocation.call);
  for (const member of membersFrom(root)) {
    member.forgetReads();
    for (const operation of member.operations) reset(operation);
    member.implementation = undefined;
    if (member.source !== 'base') member.answerFrom('default');
    if (isOrdinaryOnlyByUse(member)) member.owner.members?.delete(member.key);
  }
  if (!root.origin) applyStartingValues(root);
}

/** A hidden name, such as `then`, that an assignment or `when` made an ordinary member. */
function isOrdinaryOnlyByUse({ owner, key }: Member): boolean {
  const isOwn = !owner.origin && owner.options.own?.includes(key as string);
  return key !== INVOCATION && !isOwn && isHiddenByName(owner, key);
}

function membersFrom(root: SubstituteState): Member[] {
  return withPlaceholders(root).flatMap(({ members }) => [...(members?.values() ?? [])]);
}
