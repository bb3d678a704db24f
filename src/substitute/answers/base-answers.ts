import type { Call } from '../../core/call.js';
import type { Context } from '../../core/stubs.js';
import { callReal } from '../model/construction.js';
import type { Member } from '../model/member.js';
import { asAnswer } from '../model/placeholders.js';
import type { SubstituteState } from '../model/state.js';

/** Whether real code stands behind this method: the base's, or a function from the option `values`. */
export function hasBase({ implementation, owner, key }: Member): boolean {
  return implementation !== undefined || owner.base?.memberKindOf(key) === 'method';
}

export function callBase({ implementation, owner, key }: Member, call: Call, context: Context): unknown {
  if (implementation) return asAnswer(callReal(implementation, owner.substitute, call.args, context));
  const answer = owner.base?.call(key, call.args, context);
  if (!owner.base?.promisesItself(key, answer)) return fromBase(owner, answer);
  return answer.then((value) => fromBase(owner, value));
}

export function readBase({ owner, key }: Member): unknown {
  return fromBase(owner, owner.base?.read(key));
}

/** Where the base gives itself, the caller gets the substitute, so that the rest of a fluent chain is recorded. */
function fromBase({ base, substitute }: SubstituteState, value: unknown): unknown {
  return base?.isItself(value) ? substitute : asAnswer(value);
}
