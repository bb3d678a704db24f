import { isObject } from '../matching/brand.js';
import { findProperty } from '../matching/fields.js';
import { CheckError, UsageError } from '../messages/errors.js';
import { framesOf, userLineAt, withStackOf, type EntryPoint } from '../messages/user-stack.js';
import { eraseChainTo } from '../substitute/configure/short-form.js';
import { when } from '../substitute/configure/when.js';
import { heldValueOf } from '../substitute/model/held-value.js';
import { isHidden } from '../substitute/model/hidden-names.js';
import { isProbedName } from '../substitute/model/probes.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import { CALL, NEW, type ChainStep } from './chain-format.js';

/**
 * A compiler plugin turns `deps.users.find(1).returns(user)` into
 * `trace(deps, ['users', 'find', CALL, 'returns']).users.find(1).returns(user)`.
 *
 * Each step is taken for real, once, until one gives a substitute. From there the chain goes on after `when`. A chain
 * that meets none, as in another library's look-alike, ends on the very value that it would have ended on.
 */
export function trace(value: unknown, links: readonly ChainStep[], receiver?: unknown): unknown {
  const [link, ...rest] = links;
  // What cannot take the step is handed back bare, so that `?.` and the engine's own errors work as ever.
  if (rest.length === 0 || value === undefined || value === null) return value;
  const state = stateOf(value);
  if (link !== CALL && link !== NEW) return reader(value, state, rest);
  if (state) return configuring(state);
  if (typeof value !== 'function') return value;

  return function step(...args: unknown[]): unknown {
    try {
      return trace(link === NEW ? Reflect.construct(value, args) : Reflect.apply(value, receiver, args), rest);
    } catch (error) {
      throw withoutFrameOf(step, error);
    }
  };
}

function reader(value: unknown, state: SubstituteState | undefined, rest: readonly ChainStep[]): object {
  const get = (_: object, key: PropertyKey): unknown => {
    try {
      if (!state || isLibraryMember(state, key)) return trace(read(value, key), rest, value);
      const member = state.members?.get(key);
      const held = member ? heldValueOf(member) : state.base?.held(key);
      return takesOver(held, rest) ? trace(held, rest, value) : read(configuring(state), key);
    } catch (error) {
      throw withoutFrameOf(get, error);
    }
  };
  return new Proxy({}, { get });
}

function configuring(state: SubstituteState): unknown {
  const view = when(state.substitute);
  eraseChainTo(state, 0);
  return view;
}

function read(owner: unknown, key: PropertyKey): unknown {
  return (owner as Record<PropertyKey, unknown>)[key];
}

/** As in `sub.receivedCalls()[0].args[0].close().throws(…)`. */
function isLibraryMember(state: SubstituteState, key: PropertyKey): boolean {
  return isHidden(state, key) && !isProbedName(key) && key !== 'toJSON';
}

/** Whether the properties of a value that a substitute holds lead to another substitute, or to a verb of its own. */
function takesOver(held: unknown, [link, ...rest]: readonly ChainStep[]): boolean {
  if (!isObject(held) || link === CALL || link === NEW) return false;
  const state = stateOf(held);
  if (state) return typeof link !== 'string' || !isHidden(state, link);
  if (typeof findProperty(held, String(rest.at(-1) ?? link))?.value === 'function') return true;
  const next = link === null ? Object.values(held) : [link && findProperty(held, link)?.value];
  return rest.length > 1 && next.some((value) => stateOf(value) !== undefined || takesOver(value, rest));
}

/** Our errors start at the caller of the function that made them, which should be the user and not `entry`. */
function withoutFrameOf(entry: EntryPoint, error: unknown): unknown {
  if (!(error instanceof UsageError || error instanceof CheckError)) return error;
  const line = userLineAt(entry);
  return framesOf(error)
    .slice(1, 3)
    .includes(framesOf(line)[0] ?? '')
    ? withStackOf(error, line)
    : error;
}
