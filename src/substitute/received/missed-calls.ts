import { raiseDoubt } from '../../checks/doubts/raise.js';
import { INVOCATION, type Operation } from '../../core/operation.js';
import { missingFromCopy } from '../../messages/misuse/doubts.js';
import { callsMayBeMissed } from '../../messages/misuse/members.js';
import { userLineAt, type EntryPoint } from '../../messages/user-stack.js';
import type { SubstituteState } from '../model/state.js';

/** For a check with an upper bound that has passed: raises a doubt if calls may have gone past the substitute. */
export function doubtMissedCalls(operation: Operation, entry: EntryPoint): void {
  const { key, kind } = operation;
  const owner = operation.owner as SubstituteState;
  if (kind !== 'call' || key === INVOCATION) return;
  if (owner.base?.mayMissCallsOf(key)) raiseDoubt(owner, () => callsMayBeMissed(operation), userLineAt(entry));

  const { lastCopy } = owner;
  if (!lastCopy || lastCopy.keys.includes(key) || operation.log.length > 0) return;
  raiseDoubt(owner, () => missingFromCopy(operation, lastCopy.site), userLineAt(entry));
}
