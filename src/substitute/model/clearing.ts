import { clearLog, reset } from '../../core/log.js';
import { INVOCATION, type Operation } from '../../core/operation.js';
import { removeStubs } from '../../core/stubs.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import type { KeyRule } from './key-matchers.js';
import type { Member } from './member.js';
import { isHiddenByName } from './names/hidden-names.js';
import { withPlaceholders } from './placeholders.js';
import { applyStartingValues } from './starting-values.js';
import type { SubstituteState } from './state.js';

/** What `clearSubstitute(part)` does for each part. */
const CLEARERS = { calls: clearReceivedCalls, stubs: clearStubs, actions: clearActions };

/** Forgets one part, or everything. Its placeholders stay the same objects, since others may hold them. */
export function clearSubstitute(root: SubstituteState, part: unknown): void {
  // `afterEach(sub.clearSubstitute)` passes the runner's context, which names no part.
  if (typeof part !== 'string') return clearEverything(root);
  if (Object.hasOwn(CLEARERS, part)) return CLEARERS[part as keyof typeof CLEARERS](root);
  throw wrongArgument(
    'clearSubstitute',
    "nothing, 'calls', 'stubs' or 'actions'",
    part,
    "sub.clearSubstitute('stubs')",
  );
}

export function clearReceivedCalls(root: SubstituteState): void {
  for (const operation of operationsFrom(root)) clearLog(operation);
  for (const member of membersFrom(root)) member.forgetReads();
}

function clearStubs(root: SubstituteState): void {
  for (const operation of operationsFrom(root)) removeStubs(operation);
  removeKeyRules(root, 'stubs');
  for (const member of membersFrom(root)) {
    member.implementation = undefined;
    if (member.typedDefaults) member.typedDefaults = undefined;
    if (member.source !== 'base') member.answerFrom('default');
  }
  if (!root.origin) applyStartingValues(root);
}

function clearActions(root: SubstituteState): void {
  for (const operation of operationsFrom(root)) operation.actions = undefined;
  removeKeyRules(root, 'actions');
}

function clearEverything(root: SubstituteState): void {
  for (const operation of operationsFrom(root)) reset(operation);
  for (const member of membersFrom(root)) {
    member.forgetReads();
    if (isOrdinaryOnlyByUse(member)) member.owner.removeMember(member.key);
  }
  removeKeyRules(root, 'actions');
  delete root.lastCopy;
  clearStubs(root);
}

function removeKeyRules(root: SubstituteState, part: KeyRule['part']): void {
  for (const state of withPlaceholders(root)) state.keyRules &&= state.keyRules.filter((rule) => rule.part !== part);
}

/** A hidden name, such as `then`, that an assignment or `when` made an ordinary member. */
function isOrdinaryOnlyByUse({ owner, key }: Member): boolean {
  const isOwn = !owner.origin && owner.options.own?.includes(key as string);
  return key !== INVOCATION && !isOwn && isHiddenByName(owner, key);
}

function operationsFrom(root: SubstituteState): Set<Operation> {
  return new Set([root.invocation.call, ...membersFrom(root).flatMap((member) => member.operations)]);
}

function membersFrom(root: SubstituteState): Member[] {
  return withPlaceholders(root).flatMap(({ members }) => [...(members?.values() ?? [])]);
}
