import { NO_ARGUMENTS } from '../../core/call-pattern.js';
import { Operation } from '../../core/operation.js';
import { nextStep, stubFor, UNANSWERED, type Stub } from '../../core/stubs.js';
import { calleeOf } from './bound-functions.js';
import type { Member } from './member.js';
import { operationsOf } from './placeholders.js';
import { SubstituteState } from './state.js';

/** What a property was given, or has on the base. It runs no stub or getter, and gives `UNANSWERED` if only that would tell. */
export function heldValueOf(member: Member): unknown {
  const { source, owner, key } = member;
  if (source === 'value') return member.value;
  if (source === 'stub') {
    const stub = stubFor(member.operation('read'), NO_ARGUMENTS);
    return stub ? constantAnswerOf(stub) : UNANSWERED;
  }
  if (!owner.base || source === 'deleted') return undefined;
  const isOnBase = source === 'base' || (member.kind === 'property' && !member.isConfiguredAsMethod);
  return isOnBase ? owner.base.held(key) : undefined;
}

/** What a stub would answer next, or `UNANSWERED` where only running it would tell. */
export function constantAnswerOf(stub: Stub): unknown {
  const { verb, operands } = nextStep(stub);
  return verb === 'returns' || verb === 'chain' ? operands[0] : UNANSWERED;
}

// With `values: { onSave: Substitute.for() }`, the call `props.onSave(2)` is logged by the substitute that `onSave` holds.

/** The function that the member holds, and those that reads of it have given since its calls were cleared. */
export function functionsHeldBy(member: Member): unknown[] {
  return [...(member.functionsRead ?? []), heldValueOf(member)].filter((value) => typeof value === 'function');
}

/** The calls of the function substitutes that the member holds, since the member's own calls were last cleared. */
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
