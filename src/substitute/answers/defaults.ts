import { hasActionFor } from '../../core/actions.js';
import { ArgumentTable } from '../../core/argument-table.js';
import type { Arguments, Call } from '../../core/call.js';
import { INVOCATION } from '../../core/operation.js';
import { recording } from '../../core/recording.js';
import { setUp } from '../../core/runner.js';
import { UNANSWERED, type Context } from '../../core/stubs.js';
import { unconfiguredCall } from '../../messages/failures/strict.js';
import { withStackFrom, type EntryPoint } from '../../messages/user-stack.js';
import type { ReceivedCall } from '../../types/options.js';
import type { Member } from '../model/member.js';
import { asAnswer, awaitedOf, callPlaceholderOf, handOut, placeholderOf } from '../model/placeholders.js';
import { stateOf } from '../model/state.js';
import { baseAnswerTo, readBase } from './base-answers.js';

/** Defaults are kept by the arguments of their call. A read has none, so its default is kept under these. */
const A_READ: Arguments = { args: [Symbol('read')], snapshot: undefined };

// What a call or a read gives when the test has not configured it. In each function, the first line that applies wins.

export function defaultAnswerTo(member: Member, call: Call, context: Context, entry: EntryPoint): unknown {
  const { owner, key } = member;
  const { strict, fallback } = owner.options;
  const real = baseAnswerTo(member, call, context);
  if (real !== UNANSWERED) return real;
  // A placeholder is empty when it is iterated.
  if (key === 'next' && isIteration(owner.origin?.key)) return { done: true, value: undefined };
  if (strict && !hasActionFor(call)) throwStrictError(unconfiguredCall(call), entry);
  if (fallback && !isIteration(key)) return asAnswer(fallback(asReceivedCall(call)));

  const placeholder = (): object => handOut(callPlaceholderOf(member, call), call);
  const type = isIteration(key) ? undefined : owner.typeInfo?.typeOf(key, 'call');
  if (!type) return placeholder();
  const self = owner.origin?.call ? awaitedOf(owner) : owner.substitute;
  return kept(member, call.declared ?? call, type.defaultValue(placeholder, self, call.args));
}

export function defaultValueOf(member: Member): unknown {
  const { owner, source } = member;
  if (source === 'deleted') return undefined;
  if (source === 'base') return readBase(member);
  const kind = member.isConfiguredAsMethod ? 'method' : member.kind;
  if (kind === 'absent') return undefined;
  if (kind === 'property' && owner.base?.memberKindOf(member.key)) return readBase(member);
  if (kind === 'property' || kind === 'indexed') return typedValueOf(member);
  return handOut(placeholderOf(member), 'read');
}

/** Throws, and tells the runner too, in case the code under test swallows the error. */
export function throwStrictError(error: Error, entry: EntryPoint): never {
  withStackFrom(error, entry);
  if (!recording.isPaused) setUp.runner?.noteStrictError(error);
  throw error;
}

export function isIteration(key: PropertyKey | undefined): boolean {
  return key === Symbol.iterator || key === Symbol.asyncIterator;
}

export function asReceivedCall({ operation, args }: Call, key = operation.key): ReceivedCall {
  return { member: key === INVOCATION ? '()' : (key as string | symbol), args: [...args] };
}

function typedValueOf(member: Member): unknown {
  const { owner, key } = member;
  const placeholder = (): object => handOut(placeholderOf(member), 'read');
  const type = owner.options.strict ? undefined : owner.typeInfo?.typeOf(key, 'read');
  return type ? kept(member, A_READ, type.defaultValue(placeholder, owner.substitute)) : placeholder();
}

/** The first default that these arguments got, so that what is pushed to a default array is there the next time. */
function kept(member: Member, args: Arguments, value: unknown): unknown {
  const hasIdentity = typeof value === 'symbol' || (typeof value === 'object' && value !== null && !stateOf(value));
  return hasIdentity ? (member.typedDefaults ??= new ArgumentTable()).getOrAdd(args, () => value) : value;
}
