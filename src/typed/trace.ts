import { INVOCATION } from '../core/operation.js';
import { isObject } from '../matching/brand.js';
import { findProperty } from '../matching/fields.js';
import { constantAnswerOf } from '../substitute/model/held-value.js';
import { isVerb } from '../substitute/model/names/reserved-names.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import type { TypeInfo } from '../substitute/model/type-info.js';
import { CALL, NEW, type ChainEnding, type Segment } from './chain-format.js';
import { awaitingCall, awaitingRead, callOrConstruct, read } from './steps.js';
import { towardsCheck } from './way-to-check.js';
import { towardsVerb } from './way-to-verb.js';

/**
 * The compiler turns `deps.users.find(1).returns(user)` into
 * `trace(deps, ['verb', 'users', 'find', CALL, 'returns']).users.find(1).returns(user)`.
 *
 * So we know, before `find(1)` is called, that this call is the test's own.
 */
export function trace(
  root: unknown,
  [ending, ...links]: readonly [ChainEnding, ...Segment[]],
  receiver?: unknown,
): unknown {
  if (ending === 'verb') return towardsVerb(root, links, receiver);
  // The last link is only counted: it stands for the `await`.
  if (ending === 'await') return towardsCheck(root, [...links, CALL, null], receiver);
  // A check's name may be the user's own too, where a test that has no types calls `shop.inbox().received(letter)`.
  return towardsEither(root, links, receiver);
}

/** Takes each step as it is written until one gives a substitute, whose type then tells whose the last link is. */
function towardsEither(value: unknown, links: readonly Segment[], receiver: unknown): unknown {
  const [link, ...rest] = links;
  if (rest.length === 0 || value === undefined || value === null) return value;
  const state = stateOf(value);
  if (state && endsInOwnMember(state, links)) return value;
  if (state) return (isVerb(links.at(-1) as string) ? towardsVerb : towardsCheck)(value, links, receiver);

  if (link !== CALL && link !== NEW) return awaitingRead((key) => towardsEither(read(value, key), rest, value));
  if (typeof value !== 'function') return value;
  return awaitingCall((args) => towardsEither(callOrConstruct(value, receiver, args, link === NEW), rest, undefined));
}

/** As in `shop.order(7).returns(2)`, where an order has a method `returns`. */
function endsInOwnMember(state: SubstituteState, links: readonly Segment[]): boolean {
  const name = links.at(-1) as string;
  // The method `sub.f`, kept in a variable, is described by `sub`.
  const { owner, key } = typeof links[0] === 'number' ? state.invocation : { owner: state, key: undefined };
  const steps = key === undefined || key === INVOCATION ? links : [key, ...links];
  if (typeAfter(owner.typeInfo, steps.slice(0, -1))?.declarerOf(name) !== undefined) return true;

  // Without a type, a real object among the method's answers tells the same.
  const stubs = steps.length === 3 ? owner.members?.get(steps[0] as PropertyKey)?.call.stubs?.entries : undefined;
  const hasOwn = (answer: unknown): boolean => isObject(answer) && !stateOf(answer) && !!findProperty(answer, name);
  return stubs?.map(constantAnswerOf).some(hasOwn) ?? false;
}

function typeAfter(type: TypeInfo | undefined, [step, ...rest]: readonly (PropertyKey | null)[]): TypeInfo | undefined {
  if (!type || step === null || step === undefined) return step === undefined ? type : undefined;
  if (typeof step === 'number') return typeAfter(type.typeOf(INVOCATION, 'call')?.typeInfo, rest);
  const isCalled = typeof rest[0] === 'number';
  return typeAfter(type.typeOf(step, isCalled ? 'call' : 'read')?.typeInfo, isCalled ? rest.slice(1) : rest);
}
