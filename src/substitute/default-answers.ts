import type { Call } from '../core/call.js';
import { INVOCATION } from '../core/member.js';
import { hasActionFor, type Context } from '../core/stub.js';
import { unconfiguredCall } from '../messages/strict-failures.js';
import type { Entry } from '../messages/user-line.js';
import { awaitedOf } from './built-in-members.js';
import { refuse } from './calling.js';
import { callReal } from './construction.js';
import type { ReceivedCall } from './options.js';
import { asAnswer, callPlaceholderOf, handOut } from './placeholders.js';
import type { Slot } from './slot.js';
import type { State } from './state.js';

/** What answers a call that no stub matched. The order of the lines is the order of precedence. */
export function defaultAnswerTo(slot: Slot, call: Call, context: Context, entry: Entry): unknown {
  const { owner, key } = slot;
  const { strict, fallback } = owner.options;
  if (hasBase(slot)) return callBase(slot, call, context);
  if (key === 'next' && isIteration(owner.origin?.key)) return { done: true, value: undefined };
  if (strict && !hasActionFor(call)) refuse(unconfiguredCall(call), entry);
  if (fallback && !isIteration(key)) return asAnswer(fallback(asReceivedCall(call)));

  const type = isIteration(key) ? undefined : owner.outline?.typeOf(key, 'call');
  if (!type) return handOut(callPlaceholderOf(slot, call), call);
  const placeholder = (): object => handOut(callPlaceholderOf(slot, call), call);
  return type.defaultValue(placeholder, owner.origin?.call ? awaitedOf(owner) : owner.substitute);
}

export function hasBase({ implementation, owner, key }: Slot): boolean {
  return implementation !== undefined || owner.real?.roleOf(key) === 'method';
}

export function callBase({ implementation, owner, key }: Slot, call: Call, context: Context): unknown {
  if (implementation) return asAnswer(callReal(implementation, owner.substitute, call.args, context));
  const answer = owner.real?.call(key, call.args, context);
  if (!owner.real?.promisesItself(key, answer)) return fromReal(owner, answer);
  return answer.then((value) => fromReal(owner, value));
}

export function readBase({ owner, key }: Slot): unknown {
  return fromReal(owner, owner.real?.read(key));
}

/** A fluent chain stays on the substitute, where its calls are seen. */
function fromReal({ real, substitute }: State, value: unknown): unknown {
  return real?.isItself(value) ? substitute : asAnswer(value);
}

export function isIteration(key: PropertyKey | undefined): boolean {
  return key === Symbol.iterator || key === Symbol.asyncIterator;
}

export function asReceivedCall({ member: { key }, args }: Call): ReceivedCall {
  return { member: key === INVOCATION ? '()' : (key as string | symbol), args: [...args] };
}
