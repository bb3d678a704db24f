import type { Call } from '../../core/call.js';
import { UNANSWERED, type Context } from '../../core/stubs.js';
import { findProperty } from '../../matching/fields.js';
import { noBase } from '../../messages/misuse/configuration.js';
import { callReal } from '../model/base/construction.js';
import type { Member } from '../model/member.js';
import { asAnswer } from '../model/placeholders.js';

/** Whether real code is known to stand behind this method: the base's, or a function from the option `values`. */
export function hasBase({ implementation, owner, key }: Member): boolean {
  return implementation !== undefined || owner.base?.memberKindOf(key) === 'method';
}

/** What the real code answers to a call. Gives `UNANSWERED` if there is none. */
export function baseAnswerTo(member: Member, call: Call, context: Context): unknown {
  const { implementation, owner, key } = member;
  if (implementation) return asAnswer(callReal(implementation, owner.substitute, call.args, context));
  if (!mayHaveRealFunction(member)) return UNANSWERED;
  return fromBase(member, owner.base?.call(key, call.args, context));
}

export function readBase(member: Member): unknown {
  return fromBase(member, member.owner.base?.read(member.key));
}

/** Whether `callsBase()` has anything to run, for the calls of a member or for its reads. */
export function canCallBase(member: Member, use: 'call' | 'read'): boolean {
  const inClass = declaredByClass(member);
  if (use === 'read') return member.owner.base ? member.kind === 'property' : inClass?.get !== undefined;
  return (
    hasBase(member) || mayHaveRealFunction(member) || inClass?.get !== undefined || typeof inClass?.value === 'function'
  );
}

/** The answer of `callsBase()`. On `Substitute.for(Class)`, the class's own code runs with the substitute as `this`. */
export function callBase(member: Member, call: Call, context: Context): unknown {
  const { owner, key } = member;
  const { substitute, typeInfo } = owner;
  const isRead = call.operation.kind === 'read';
  if (!declaredByClass(member) || (member.implementation && !isRead)) {
    const answer = isRead ? readBase(member) : baseAnswerTo(member, call, context);
    if (answer === UNANSWERED) throw noBase(member.call);
    return answer;
  }
  const value: unknown = Reflect.get(typeInfo?.prototype as object, key, substitute);
  return asAnswer(isRead ? value : callReal(value, substitute, call.args, context));
}

/** A property counts if it holds a function substitute, or if it has a getter, which may supply a bound method. */
function mayHaveRealFunction({ owner: { base }, key }: Member): boolean {
  const kind = base?.memberKindOf(key);
  if (kind !== 'property') return kind === 'method';
  const held = base?.held(key);
  return held === UNANSWERED || typeof held === 'function';
}

function declaredByClass({ owner: { base, typeInfo }, key }: Member): PropertyDescriptor | undefined {
  return base || !typeInfo?.prototype ? undefined : findProperty(typeInfo.prototype, key);
}

/** Where the base gives itself, the caller gets the substitute, so that the rest of a fluent chain is recorded. */
function fromBase({ owner: { base, substitute, host }, key }: Member, value: unknown): unknown {
  // A scheduler's promises must settle exactly when its queue says.
  const isLeftAlone = !base || (host !== undefined && value instanceof Promise);
  return asAnswer(isLeftAlone ? value : base.withSubstitute(value, key, substitute));
}
