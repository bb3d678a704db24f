import { INVOCATION } from '../core/operation.js';
import { isObject } from '../matching/brand.js';
import { findProperty } from '../matching/fields.js';
import { constantAnswerOf } from '../substitute/model/held-value.js';
import { isVerb } from '../substitute/model/names/reserved-names.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import type { TypeInfo } from '../substitute/model/type-info.js';
import { CALL, NEW, type ChainEnding, type Segment } from './chain-format.js';
import { awaitingCall, awaitingRead, callOrConstruct, read } from './next-segment.js';
import { towardsCheck } from './towards-check.js';
import { towardsVerb } from './towards-verb.js';

/**
 * The compiler turns `deps.users.find(1).returns(user)` into
 * `trace(deps, ['verb', 'users', 'find', CALL, 'returns']).users.find(1).returns(user)`.
 *
 * So we know, before `find(1)` is called, that this call is the test's own.
 */
export function trace(
  root: unknown,
  [ending, ...segments]: readonly [ChainEnding, ...Segment[]],
  receiver?: unknown,
): unknown {
  if (ending === 'verb') return towardsVerb(root, segments, receiver);
  // The last segment is only counted: it stands for the `await`.
  if (ending === 'await') return towardsCheck(root, [...segments, CALL, null], receiver);
  // A check's name may be the user's own too, where a test that has no types calls `shop.inbox().received(letter)`.
  return towardsEither(root, segments, receiver);
}

/** Runs the chain as written until it meets a substitute, whose type tells whether the last name is ours. */
function towardsEither(value: unknown, segments: readonly Segment[], receiver?: unknown): unknown {
  const [segment, ...rest] = segments;
  if (rest.length === 0 || value === undefined || value === null) return value;
  const state = stateOf(value);
  if (state && endsInOwnMember(state, segments)) return value;
  if (state) return (isVerb(segments.at(-1) as string) ? towardsVerb : towardsCheck)(value, segments, receiver);

  if (segment !== CALL && segment !== NEW) return awaitingRead((key) => towardsEither(read(value, key), rest, value));
  if (typeof value !== 'function') return value;
  return awaitingCall((args) => towardsEither(callOrConstruct(value, receiver, args, segment === NEW), rest));
}

/** As in `shop.order(7).returns(2)`, where an order has a method `returns`. */
function endsInOwnMember(state: SubstituteState, segments: readonly Segment[]): boolean {
  const name = segments.at(-1) as string;
  // The method `sub.f`, kept in a variable, is described by `sub`.
  const { owner, key } = typeof segments[0] === 'number' ? state.invocation : { owner: state, key: undefined };
  const path = key === undefined || key === INVOCATION ? segments : [key, ...segments];
  if (typeAfter(owner.typeInfo, path.slice(0, -1))?.declarerOf(name) !== undefined) return true;

  // Without a type, a real object among the method's answers tells the same.
  const stubs = path.length === 3 ? owner.members?.get(path[0] as PropertyKey)?.call.stubs?.entries : undefined;
  const hasOwn = (answer: unknown): boolean => isObject(answer) && !stateOf(answer) && !!findProperty(answer, name);
  return stubs?.map(constantAnswerOf).some(hasOwn) ?? false;
}

function typeAfter(
  type: TypeInfo | undefined,
  [segment, ...rest]: readonly (PropertyKey | null)[],
): TypeInfo | undefined {
  if (!type || segment === null || segment === undefined) return segment === undefined ? type : undefined;
  if (typeof segment === 'number') return typeAfter(type.typeOf(INVOCATION, 'call')?.typeInfo, rest);
  const isCalled = typeof rest[0] === 'number';
  return typeAfter(type.typeOf(segment, isCalled ? 'call' : 'read')?.typeInfo, isCalled ? rest.slice(1) : rest);
}
