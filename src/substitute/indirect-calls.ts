import { ambient } from '../core/ambient.js';
import type { Call } from '../core/call.js';
import { INVOCATION } from '../core/member.js';
import { route, UNANSWERED } from '../core/router.js';
import type { Context } from '../core/stub.js';
import { isObject } from '../matching/brand.js';
import type { Entry } from '../messages/user-line.js';
import { call, callSubstitute, receive, snapshotFor } from './calling.js';
import { defaultAnswerTo, hasBase } from './default-answers.js';
import type { Slot } from './slot.js';
import type { State } from './state.js';

// `x.call(a, 1)` is either the method `call` of an object `x`, or the function `x` invoked with 1.
// Where we cannot know which, both readings are recorded, as twins.

export function isIndirect({ key, owner }: Slot): boolean {
  if (key === INVOCATION) return owner.origin?.key === 'bind' && isIndirect(owner.origin.slot);
  return (key === 'call' || key === 'apply' || key === 'bind') && typeof owner.substitute === 'function';
}

export function callIndirectly(slot: Slot, args: unknown[], context: Context, entry: Entry): unknown {
  const { key, owner } = slot;
  if (key === INVOCATION) return callBound(slot, args, context, entry);

  const [self, ...rest] = args;
  const inner = key === 'apply' ? listFrom(rest) : rest;
  if (!inner || isDeclaredMember(slot)) return call(slot, args, context, entry);
  const isFunction = isKnownFunction(owner, self) && !slot.isConfiguredAsMethod;
  const snapshot = snapshotFor(slot, args);
  if (ambient.block || snapshot?.matchers.length) {
    return isFunction && key !== 'bind' ? callSubstitute(owner, inner, self, entry) : call(slot, args, context, entry);
  }
  if (key === 'bind') {
    if (!isFunction) return call(slot, args, context, entry);
    receive(slot.calls, args, snapshot, entry).unlisted = true;
    return (...more: unknown[]): unknown => Reflect.apply(owner.substitute as Entry, self, [...inner, ...more]);
  }

  const invoked = owner.invocation;
  const asMember = receive(slot.calls, args, snapshot, entry);
  const asFunction = receive(invoked.calls, inner, snapshotFor(invoked, inner), entry);
  const looksInvoked = !slot.isConfiguredAsMethod && (invoked.isConfiguredAsMethod || couldBeThis(self));
  pair(asMember, asFunction, isFunction || looksInvoked);

  let answer = route(asMember, context);
  if (answer === UNANSWERED) answer = route(asFunction, self);
  if (answer === UNANSWERED) {
    answer = isFunction
      ? defaultAnswerTo(invoked, asFunction, self, entry)
      : defaultAnswerTo(slot, asMember, context, entry);
  }
  return (asMember.answer = asFunction.answer = answer);
}

/** Calling what `bind` gave shows that it was the function's `bind`. */
function callBound(slot: Slot, args: unknown[], context: Context, entry: Entry): unknown {
  const { origin, handedOutBy } = slot.owner;
  if (!origin?.call || slot.isConfiguredAsMethod) return call(slot, args, context, entry);
  if (typeof handedOutBy === 'object') handedOutBy.unlisted = true;
  const [self, ...bound] = origin.call.args;
  return callSubstitute(origin.owner, [...bound, ...args], self, entry);
}

function pair(asMember: Call, asFunction: Call, functionIsLikelier: boolean): void {
  asMember.twin = asFunction;
  asFunction.twin = asMember;
  (functionIsLikelier ? asMember : asFunction).unlisted = true;
}

function isKnownFunction(state: State, self: unknown): boolean {
  const { origin, invocation } = state;
  if (origin && !origin.call && self === origin.owner.substitute) return true;
  return hasBase(invocation) || invocation.role === 'method';
}

function isDeclaredMember({ owner: { real, outline }, key, implementation }: Slot): boolean {
  if (implementation) return true;
  if (real) return !real.callable;
  return outline?.roleOf(key) === 'method';
}

function couldBeThis(value: unknown): boolean {
  return value === undefined || value === null || isObject(value);
}

/** The arguments that `apply` would pass, or nothing if these are not its arguments. */
function listFrom([list, ...extra]: unknown[]): unknown[] | undefined {
  if (extra.length > 0) return undefined;
  if (list === undefined || list === null) return [];
  const isList = Array.isArray(list) || Object.prototype.toString.call(list) === '[object Arguments]';
  return isList ? Array.from(list as unknown[]) : undefined;
}
