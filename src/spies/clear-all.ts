import { clearLog } from '../core/log.js';
import type { Operation } from '../core/operation.js';
import { keepStubs } from '../core/stubs.js';
import type { SubstituteState } from '../substitute/model/state.js';
import { claimsOn, type Claims } from './concurrent-uses.js';
import { SPY, type SpiedMember } from './spy.js';

/** Does to one substitute what `clearAllMocks` or `resetAllMocks` did to the runner's own mocks. */
export function clearAll(state: SubstituteState, isReset: boolean): void {
  const claims = claimsOn(state);
  for (const member of state.members?.values() ?? []) {
    if (!claims?.coversReads) member.forgetReads();
    for (const operation of member.operations) clearCalls(operation, claims);
    if (isReset) reset(member, claims);
  }
}

function clearCalls(operation: Operation, claims: Claims | undefined): void {
  const { log } = operation;
  const kept = new Set(claims && log.filter(({ order }) => claims.covers(order, 'clearedAt')));
  if (kept.size === log.length) return;
  // Observers are shown only the calls that go.
  if (kept.size > 0) operation.log = log.filter((call) => !kept.has(call));
  clearLog(operation);
  operation.log = [...kept];
}

/** A runner resets functions, so a property keeps its value. */
function reset(member: SpiedMember, claims: Claims | undefined): void {
  const isKept = ({ order }: { order: number }): boolean => claims?.covers(order, 'resetAt') ?? false;
  keepStubs(member.call, isKept);
  member.call.actions = member.call.actions?.only(isKept);
  member[SPY]?.forgetName();
}
