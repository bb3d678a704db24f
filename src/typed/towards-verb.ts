import { isObject } from '../matching/brand.js';
import { findProperty } from '../matching/fields.js';
import { eraseChainTo } from '../substitute/configure/short-form.js';
import { when } from '../substitute/configure/when.js';
import { heldValueOf } from '../substitute/model/held-value.js';
import { isHidden } from '../substitute/model/names/hidden-names.js';
import { isProbedName } from '../substitute/model/names/probes.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import { CALL, NEW, type Segment } from './chain-format.js';
import { awaitingCall, awaitingRead, callOrConstruct, read } from './next-segment.js';

/**
 * Runs a chain that ends in a verb, until a segment gives a substitute. From there the chain goes on as if it
 * were written after `when`. A chain that meets no substitute ends on the very value that it would have ended on.
 */
export function towardsVerb(value: unknown, [segment, ...rest]: readonly Segment[], receiver: unknown): unknown {
  // A value that cannot be read or called is handed back, so that `?.` and the engine's own errors work as ever.
  if (rest.length === 0 || value === undefined || value === null) return value;
  const state = stateOf(value);
  if (segment !== CALL && segment !== NEW) return awaitingRead((key, reader) => afterRead(value, key, reader, rest));
  if (typeof value !== 'function' && !state) return value;

  const callee = state ? configuring(state) : value;
  return awaitingCall((args) => {
    const result = callOrConstruct(callee, receiver, args, segment === NEW);
    return state ? result : towardsVerb(result, rest, undefined);
  });
}

function afterRead(owner: unknown, key: PropertyKey, reader: object, rest: readonly Segment[]): unknown {
  const state = stateOf(owner);
  if (!state || isLibraryMember(state, key)) return towardsVerb(read(owner, key), rest, owner);
  const member = state.members?.get(key);
  const held = member ? heldValueOf(member) : state.base?.held(key);
  // The view knows a transformer's `call` or `apply` by its first argument, which will be the reader.
  return leadsAway(held, rest) ? towardsVerb(held, rest, owner) : Reflect.get(configuring(state), key, reader);
}

/** `when(sub)`. If `sub` came from a call that was kept in a variable for this chain alone, that call is erased. */
function configuring(state: SubstituteState): object {
  const view = when(state.substitute);
  eraseChainTo(state, 0);
  return view;
}

/** A member of ours, which is really read and called, as in `sub.receivedCalls()[0].args[0].close().throws(…)`. */
function isLibraryMember(state: SubstituteState, key: PropertyKey): boolean {
  return isHidden(state, key) && !isProbedName(key) && key !== 'toJSON';
}

/**
 * Whether the chain leaves the substitute at a value that it holds. It does if the next properties lead to another
 * substitute, or to an object with a `returns` of its own, such as a Sinon stub.
 */
function leadsAway(held: unknown, [segment, ...rest]: readonly Segment[]): boolean {
  if (!isObject(held) || segment === CALL || segment === NEW) return false;
  const state = stateOf(held);
  if (state) return typeof segment !== 'string' || !isHidden(state, segment);
  if (typeof findProperty(held, String(rest.at(-1) ?? segment))?.value === 'function') return true;
  const next = segment === null ? Object.values(held) : [segment && findProperty(held, segment)?.value];
  return rest.length > 1 && next.some((value) => stateOf(value) !== undefined || leadsAway(value, rest));
}
