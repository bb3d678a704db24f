import { isObject } from '../matching/brand.js';
import { findProperty } from '../matching/fields.js';
import { CheckError, UsageError } from '../messages/errors.js';
import { framesOf, placedAt, userLineAt, type Entry } from '../messages/user-line.js';
import { CALL, NEW, type Link } from './chain-format.js';
import { isHidden } from './names.js';
import { isProbe } from './probes.js';
import { takeBackWayTo } from './short-form.js';
import { stateOf, type State } from './state.js';
import { heldBy } from './target.js';
import { when } from './when.js';

/**
 * A compiler plugin turns `deps.users.find(1).returns(user)` into
 * `trace(deps, ['users', 'find', CALL, 'returns']).users.find(1).returns(user)`.
 *
 * Each step is taken for real, once, until one gives a substitute. From there the chain goes on after `when`. A chain
 * that meets none, as in another library's look-alike, ends on the very value that it would have ended on.
 */
export function trace(value: unknown, links: readonly Link[], receiver?: unknown): unknown {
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

function reader(value: unknown, state: State | undefined, rest: readonly Link[]): object {
  const get = (_: object, key: PropertyKey): unknown => {
    try {
      if (!state || isLibraryMember(state, key)) return trace(read(value, key), rest, value);
      const slot = state.slots?.get(key);
      const held = slot ? heldBy(slot) : state.real?.held(key);
      return takesOver(held, rest) ? trace(held, rest, value) : read(configuring(state), key);
    } catch (error) {
      throw withoutFrameOf(get, error);
    }
  };
  return new Proxy({}, { get });
}

function configuring(state: State): unknown {
  const view = when(state.substitute);
  takeBackWayTo(state, 0);
  return view;
}

function read(owner: unknown, key: PropertyKey): unknown {
  return (owner as Record<PropertyKey, unknown>)[key];
}

/** As in `sub.receivedCalls()[0].args[0].close().throws(…)`. */
function isLibraryMember(state: State, key: PropertyKey): boolean {
  return isHidden(state, key) && !isProbe(key) && key !== 'toJSON';
}

/** Whether the properties of a value that a substitute holds lead to another substitute, or to a verb of its own. */
function takesOver(held: unknown, [link, ...rest]: readonly Link[]): boolean {
  if (!isObject(held) || link === CALL || link === NEW) return false;
  const state = stateOf(held);
  if (state) return typeof link !== 'string' || !isHidden(state, link);
  if (typeof findProperty(held, String(rest.at(-1) ?? link))?.value === 'function') return true;
  const next = link === null ? Object.values(held) : [link && findProperty(held, link)?.value];
  return rest.length > 1 && next.some((value) => stateOf(value) !== undefined || takesOver(value, rest));
}

/** Our errors start at the caller of the function that made them, which should be the user and not `entry`. */
function withoutFrameOf(entry: Entry, error: unknown): unknown {
  if (!(error instanceof UsageError || error instanceof CheckError)) return error;
  const line = userLineAt(entry);
  return framesOf(error)
    .slice(1, 3)
    .includes(framesOf(line)[0] ?? '')
    ? placedAt(error, line)
    : error;
}
