import { NO_ARGUMENTS } from '../../core/call-pattern.js';
import { nextStep, stubFor, UNANSWERED, type Stub } from '../../core/stubs.js';
import type { Member } from './member.js';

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
  return verb === 'returns' || verb === 'link' ? operands[0] : UNANSWERED;
}
