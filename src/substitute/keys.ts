import { INVOCATION } from '../core/member.js';
import { isHidden } from './names.js';
import type { State } from './state.js';

/** What `Object.keys`, spread and JSON show. */
export function keysWithValue(state: State): (string | symbol)[] {
  const keys = new Set([...(state.real?.keys() ?? []), ...(state.slots?.keys() ?? [])]);
  return [...keys].filter((key) => hasValue(state, key)) as (string | symbol)[];
}

export function hasValue({ slots, real }: State, key: PropertyKey): boolean {
  const slot = slots?.get(key);
  if (slot?.source === 'deleted' || key === INVOCATION) return false;
  if (real?.lists(key)) return true;
  if (slot?.source === 'stub') return slot.getter?.stubs?.entries.at(-1)?.steps[0]?.verb !== 'link';
  return slot?.source === 'value' || slot?.implementation !== undefined;
}

/** For `in`: what was configured, and what the type is known to have. */
export function hasMember(state: State, key: PropertyKey): boolean {
  const slot = state.slots?.get(key);
  if (slot?.source === 'deleted') return false;
  if (slot && (slot.source !== 'default' || slot.isConfiguredAsMethod)) return true;
  return key in Object.prototype || (!isHidden(state, key) && state.declares(key));
}
