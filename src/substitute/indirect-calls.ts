import { ambient } from '../core/ambient.js';
import type { Call } from '../core/call.js';
import { INVOCATION } from '../core/member.js';
import { route, UNANSWERED } from '../core/router.js';
import type { Context } from '../core/stub.js';
import { isObject } from '../matching/brand.js';
import type { Entry } from '../messages/user-line.js';
import { bindSubstitute } from './bound-functions.js';
import { call, callSubstitute, receive, snapshotFor } from './calling.js';
import { defaultAnswerTo, hasBase } from './default-answers.js';
import type { Slot } from './slot.js';

// `x.call(a, 1)` is either the method `call` of an object `x`, or the function `x` invoked with 1.
// Where we cannot know which, both readings are recorded, as twins.

export function callIndirectly(slot: Slot, args: unknown[], context: Context, entry: Entry): unknown {
  const { key, owner } = slot;
  if (key === INVOCATION) return callBound(slot, args, context, entry);

  const [self] = args;
  const inner = key === 'bind' ? args.slice(1) : argumentsPassedBy(key, args);
  if (!inner || isDeclaredMember(slot)) return call(slot, args, context, entry);
  const isFunction = !slot.isConfiguredAsMethod && isKnownFunction(slot, args);
  const snapshot = snapshotFor(slot, args);
  if (ambient.block || snapshot?.matchers.length) {
    return isFunction && key !== 'bind' ? callSubstitute(owner, inner, self, entry) : call(slot, args, context, entry);
  }
  if (key === 'bind') {
    if (!isFunction) return call(slot, args, context, entry);
    receive(slot.calls, args, snapshot, entry).unlisted = true;
    return bindSubstitute(owner, self, inner);
  }

  const invoked = owner.invocation;
  const asMember = receive(slot.calls, args, snapshot, entry);
  const asFunction = receive(invoked.calls, inner, snapshotFor(invoked, inner), entry);
  const looksInvoked = !slot.isConfiguredAsMethod && (invoked.isConfiguredAsMethod || looksLikeInvoking(args));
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

function isKnownFunction({ owner, key }: Slot, args: readonly unknown[]): boolean {
  const { origin, invocation } = owner;
  const [self] = args;
  if (origin && !origin.call && self === origin.owner.substitute) return true;
  if (hasBase(invocation) || invocation.role === 'method') return true;
  if (invocation.isConfiguredAsMethod) return couldBeThis(self);
  // Neither gives the placeholder whose call would show that this was the function's `bind`.
  const mustGuess = key === 'bind' && (owner.options.strict === true || owner.options.fallback !== undefined);
  return mustGuess && args.length > 0 && (self === undefined || self === null);
}

/** One object alone, as in `rpc.call(request)` or `order.apply(event)`, is likelier an argument than a `this`. */
function looksLikeInvoking(args: readonly unknown[]): boolean {
  return couldBeThis(args[0]) && !(args.length === 1 && isObject(args[0]));
}

function isDeclaredMember({ owner: { real, outline }, key, implementation }: Slot): boolean {
  if (implementation) return true;
  if (real) return !real.callable;
  return outline?.roleOf(key) === 'method';
}

function couldBeThis(value: unknown): boolean {
  return value === undefined || value === null || isObject(value);
}

/** The arguments that a function's `call` or `apply` would pass on, or nothing if this is no use of either. */
export function argumentsPassedBy(key: PropertyKey | undefined, [, ...rest]: unknown[]): unknown[] | undefined {
  if (key === 'call') return rest;
  if (key !== 'apply' || rest.length > 1) return undefined;
  const list = rest[0] ?? [];
  const isList = Array.isArray(list) || Object.prototype.toString.call(list) === '[object Arguments]';
  return isList ? Array.from(list as unknown[]) : undefined;
}
