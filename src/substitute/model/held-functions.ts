import { Operation } from '../../core/operation.js';
import { calleeOf } from './bound-functions.js';
import { heldValueOf } from './held-value.js';
import type { Member } from './member.js';
import { operationsOf } from './placeholders.js';
import type { SubstituteState } from './state.js';

// With `values: { onSave: Substitute.for() }`, the call `props.onSave(2)` is logged by the substitute that `onSave` holds.

/** The function that the member holds, and those that reads of it have given since its calls were cleared. */
export function functionsHeldBy(member: Member): unknown[] {
  return [...(member.functionsRead ?? []), heldValueOf(member)].filter((value) => typeof value === 'function');
}

/** The calls of those that are substitutes. Clearing the member leaves their logs alone, so earlier calls are left out. */
export function callsOfHeldFunctions(member: Member): Operation[] {
  const operations = new Set(functionsHeldBy(member).flatMap((value) => calleeOf(value)?.invocation.call ?? []));
  operations.delete(member.call);
  return [...operations].map((operation) => {
    const log = operation.log.filter(({ order }) => order > member.clearedAt);
    if (log.length === operation.log.length) return operation;
    return Object.assign(new Operation(operation.owner, operation.key, 'call'), { log });
  });
}

/** Its operations, with those of the function substitutes that it holds. */
export function operationsThrough(state: SubstituteState): Operation[] {
  return [...operationsOf(state), ...[...(state.members?.values() ?? [])].flatMap(callsOfHeldFunctions)];
}
