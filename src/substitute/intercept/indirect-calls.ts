import { noteAnswer, type Call } from '../../core/call.js';
import { INVOCATION } from '../../core/operation.js';
import { recording } from '../../core/recording.js';
import { configuredAnswerTo, UNANSWERED, type Context } from '../../core/stubs.js';
import { isObject } from '../../matching/brand.js';
import { withUserStack, type EntryPoint } from '../../messages/user-stack.js';
import { hasBase } from '../answers/base-answers.js';
import { defaultAnswerTo } from '../answers/defaults.js';
import { bindSubstitute } from '../model/bound-functions.js';
import type { Member } from '../model/member.js';
import { stateOf, type SubstituteState } from '../model/state.js';
import { argumentsPassedBy } from '../view/view.js';
import { handleCall, recordCall, snapshotFor } from './call.js';

// `x.call(a, 1)` is either the method `call` of an object `x`, or the function `x` invoked with 1.
// Where we cannot know which, both readings are recorded.

/** Calling the placeholder `sub.f` is a call of the member `f` of `sub`. That member may be `call`, `apply` or `bind`. */
export function callSubstitute(state: SubstituteState, args: unknown[], context: Context, entry: EntryPoint): unknown {
  state.uses++;
  const member = state.invocation;
  return (member.mayBeIndirectCall ? callIndirectly : handleCall)(member, args, context, entry);
}

export function callIndirectly(member: Member, args: unknown[], context: Context, entry: EntryPoint): unknown {
  const { key, owner } = member;
  if (key === INVOCATION) return callBound(member.owner, member.owner.origin?.call?.args, args, context, entry);

  const [self] = args;
  const inner = key === 'bind' ? args.slice(1) : argumentsPassedBy(key, args);
  if (!inner || isDeclaredMember(member)) return handleCall(member, args, context, entry);
  const isFunction = !member.isConfiguredAsMethod && isKnownFunction(member, args);
  const snapshot = snapshotFor(member, args);
  if (recording.block || snapshot?.matchers.length) {
    // In a block, `f.call(x, 1)` is a line for `f`. The read of `call` must not be taken for a line without parentheses.
    if (member.placeholder) recording.block?.placeholdersRead.delete(member.placeholder);
    return isFunction && key !== 'bind'
      ? callSubstitute(owner, inner, self, entry)
      : handleCall(member, args, context, entry);
  }
  if (key === 'bind') {
    if (!isFunction) return bindOrCallBind(member, args, context, entry);
    recordCall(member.call, args, snapshot, entry).unlisted = true;
    return bindSubstitute(owner, self, inner);
  }

  const invoked = owner.invocation;
  const asMethod = recordCall(member.call, args, snapshot, entry);
  const asFunction = recordCall(invoked.call, inner, snapshotFor(invoked, inner), entry);
  const looksInvoked = !member.isConfiguredAsMethod && (invoked.isConfiguredAsMethod || looksLikeInvoking(args));
  pair(asMethod, asFunction, isFunction || looksInvoked);

  const answerBoth = (): unknown => {
    let answer = configuredAnswerTo(asMethod, context);
    if (answer === UNANSWERED) answer = configuredAnswerTo(asFunction, self);
    if (answer === UNANSWERED) {
      answer = isFunction
        ? defaultAnswerTo(invoked, asFunction, self, entry)
        : defaultAnswerTo(member, asMethod, context, entry);
    }
    return noteAnswer(asMethod, noteAnswer(asFunction, answer));
  };
  const { extension } = owner;
  if (!extension) return answerBoth();
  return extension.around(member, asMethod, context, () => extension.around(invoked, asFunction, self, answerBoth));
}

/** Equal arguments share one placeholder, but each `bind` of a function has to give a function of its own. */
function bindOrCallBind(member: Member, boundArgs: unknown[], context: Context, entry: EntryPoint): unknown {
  const answer = handleCall(member, boundArgs, context, entry);
  const placeholder = stateOf(answer);
  if (!couldBeThis(boundArgs[0]) || placeholder?.origin?.member !== member || member.isConfiguredAsMethod)
    return answer;
  const apply = (_: object, self: unknown, args: unknown[]): unknown => {
    placeholder.uses++;
    return withUserStack(apply, () => callBound(placeholder, boundArgs, args, self, apply));
  };
  return new Proxy(answer as object, { apply });
}

/** Calling the placeholder that `bind(...boundArgs)` gave shows that it was the function's `bind`. */
function callBound(
  { origin, invocation, handedOutBy }: SubstituteState,
  boundArgs: readonly unknown[] | undefined,
  args: unknown[],
  context: Context,
  entry: EntryPoint,
): unknown {
  if (!origin || !boundArgs || invocation.isConfiguredAsMethod) return handleCall(invocation, args, context, entry);
  if (typeof handedOutBy === 'object') handedOutBy.unlisted = true;
  const [self, ...first] = boundArgs;
  return callSubstitute(origin.owner, [...first, ...args], self, entry);
}

function pair(asMethod: Call, asFunction: Call, functionIsLikelier: boolean): void {
  asMethod.otherReading = asFunction;
  asFunction.otherReading = asMethod;
  (functionIsLikelier ? asMethod : asFunction).unlisted = true;
}

/** Whether the owner of this `call`, `apply` or `bind` is surely a function. */
function isKnownFunction({ owner, key }: Member, args: readonly unknown[]): boolean {
  const { origin, invocation } = owner;
  const [self] = args;
  if (origin && !origin.call && self === origin.owner.substitute) return true;
  if (hasBase(invocation) || invocation.kind === 'method') return true;
  if (invocation.isConfiguredAsMethod) return couldBeThis(self);
  // `bind` gives a placeholder, and calling that shows a function. With `strict` or `fallback` there is none to call.
  const mustGuess = key === 'bind' && (owner.options.strict === true || owner.options.fallback !== undefined);
  return mustGuess && args.length > 0 && (self === undefined || self === null);
}

/** One object alone, as in `rpc.call(request)` or `order.apply(event)`, is likelier an argument than a `this`. */
function looksLikeInvoking(args: readonly unknown[]): boolean {
  return couldBeThis(args[0]) && !(args.length === 1 && isObject(args[0]));
}

function isDeclaredMember({ owner: { base, typeInfo }, key, implementation }: Member): boolean {
  if (implementation) return true;
  if (base) return !base.callable;
  return typeInfo?.memberKindOf(key) === 'method';
}

function couldBeThis(value: unknown): boolean {
  return value === undefined || value === null || isObject(value);
}
