import { INVOCATION } from '../../core/operation.js';
import { isHidden } from './names/hidden-names.js';
import type { SubstituteState } from './state.js';

/** What `Object.keys` and a spread see. */
export function ownKeysOf(state: SubstituteState): (string | symbol)[] {
  return knownKeysOf(state).filter((key) => isOwn(state, key));
}

/** A configured method is an own property, so that a copy has it too, unless a real instance would inherit it. */
export function isOwn(state: SubstituteState, key: PropertyKey): boolean {
  if (hasValue(state, key)) return true;
  const member = state.members?.get(key);
  if (!member?.isConfiguredAsMethod || member.source !== 'default' || key === INVOCATION || state.base) return false;
  return !state.typeInfo?.prototype || !(key in state.typeInfo.prototype);
}

/** What printing and JSON show. */
export function keysWithValue(state: SubstituteState): (string | symbol)[] {
  return knownKeysOf(state).filter((key) => hasValue(state, key));
}

function knownKeysOf({ base, members }: SubstituteState): (string | symbol)[] {
  return [...new Set([...(base?.keys() ?? []), ...(members?.keys() ?? [])])] as (string | symbol)[];
}

/** Whether the member was given a value, or has one on the base. A placeholder does not count. */
function hasValue({ members, base }: SubstituteState, key: PropertyKey): boolean {
  const member = members?.get(key);
  if (member?.source === 'deleted' || key === INVOCATION) return false;
  if (base?.lists(key)) return true;
  if (member?.source === 'stub') return member.read?.stubs?.entries.at(-1)?.steps[0]?.verb !== 'chain';
  return member?.source === 'value' || member?.implementation !== undefined;
}

/** For `in`: what was configured, and what the type is known to have. */
export function hasMember(state: SubstituteState, key: PropertyKey): boolean {
  const member = state.members?.get(key);
  if (member?.source === 'deleted') return false;
  if (member && (member.source !== 'default' || member.isConfiguredAsMethod)) return true;
  return key in Object.prototype || (!isHidden(state, key) && state.declares(key));
}

/** The prototype that the substitute reports, which is what makes `instanceof` hold. */
export function prototypeOf({ base, typeInfo }: SubstituteState): object | null {
  return base ? base.prototype : (typeInfo?.prototype ?? Object.prototype);
}
