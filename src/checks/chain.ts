import type { Call } from '../core/call.js';
import { matches } from '../core/call-pattern.js';
import { partsOf, resultOf, type ExpectedChain, type ExpectedLink } from '../core/chain.js';
import { othersThan } from '../core/log.js';
import type { Operation, SubstituteInfo } from '../core/operation.js';
import { fits, NONE, type Quantity } from '../core/quantity.js';
import { isObject } from '../matching/brand.js';
import { wrongChainCount } from '../messages/failures/count.js';
import { chainLeavesSubstitutes, mixedChains } from '../messages/misuse/chains.js';
import type { EntryPoint } from '../messages/user-stack.js';
import { callsThatMatch } from './count.js';
import {
  almostMatching,
  doubtfulCallsFor,
  downChains,
  looselyMatching,
  raiseDoubtAbout,
  type DoubtfulCall,
} from './doubts/calls-beside.js';
import { followersOf, nextOnOwnersOf, type Attributed, type Followers } from './followers.js';
import { markEachVerified, runCheck } from './verdict.js';

/** Finds the member that a link names, on a substitute that the call before it gave. */
type LinkResolver = (link: ExpectedLink, result: SubstituteInfo) => Operation;

/**
 * Checks the `.json(body)` of `res.received().status(400).json(body)`. `leaders` are the calls that match the chain
 * before it. Gives the calls that match the chain with it.
 */
export function checkLink(
  link: ExpectedLink,
  leaders: Attributed,
  quantity: Quantity,
  resolve: LinkResolver,
  entry: EntryPoint,
): Attributed {
  const { followers, matched } = runCheck(() => {
    const next = follow(link, leaders, resolve);
    const [least, most] = [next.matched.sure.length, next.matched.sure.length + next.matched.unsure.length];
    if (least > quantity.atMost || most < quantity.atLeast) {
      throw wrongChainCount(link, quantity, next.matched.sure, next.followers.sure, next.followers.operations);
    }
    if (!fits(quantity, least) || !fits(quantity, most)) throw mixedChains(link, next.matched.unsure[0] as Call);
    return next;
  });
  if (quantity.atMost < Infinity) {
    const room = quantity.atMost - matched.sure.length;
    raiseDoubtAbout({ chain: link, quantity }, doubtfulFollowers(link, leaders, followers, matched), room, entry);
  }
  markEachVerified(matched.sure, link.pattern);
  return matched;
}

/** The check behind `Received.never`: no call completes the chain. */
export function checkNever(chain: ExpectedChain, resolve: LinkResolver, entry: EntryPoint): void {
  const [first, ...links] = partsOf(chain);
  const doubts = runCheck(() => {
    let matched: Attributed = { sure: callsThatMatch(first), unsure: [] };
    const doubtful = [
      { part: first as ExpectedChain, calls: doubtfulCallsFor(first, othersThan(matched.sure, first.operation.log)) },
    ];
    let operations = [first.operation];
    for (const link of links) {
      const next = follow(link, matched, resolve);
      operations = [...operations, ...next.followers.operations];
      doubtful.push({ part: link, calls: doubtfulFollowers(link, matched, next.followers, next.matched) });
      ({ matched } = next);
    }
    if (matched.sure.length > 0) throw wrongChainCount(chain, NONE, matched.sure, [], operations);
    if (matched.unsure[0]) throw mixedChains(chain, matched.unsure[0]);

    // A call beside an early link matters only if the rest of the chain followed it.
    return doubtful.map(({ part, calls }, position) => ({
      part,
      calls: withRestOfChain(calls, links.slice(position), resolve),
    }));
  });
  for (const { part, calls } of doubts) raiseDoubtAbout({ chain: part }, calls, 0, entry);
}

function follow(
  link: ExpectedLink,
  leaders: Attributed,
  resolve: LinkResolver,
): { followers: Followers; matched: Attributed } {
  const all = [...leaders.sure, ...leaders.unsure];
  const real = all.find((call) => isObject(call.answer) && !resultOf(call));
  if (real) throw chainLeavesSubstitutes(link, real);

  let followers = followersOf(leaders.sure, (result) => resolve(link, result));
  if (leaders.unsure.length > 0) {
    const [wider, sure] = [followersOf(all, (result) => resolve(link, result)), new Set(followers.sure)];
    followers = {
      ...wider,
      sure: followers.sure,
      unsure: [...wider.sure, ...wider.unsure].filter((call) => !sure.has(call)),
    };
  }
  const matching = (calls: readonly Call[]): Call[] => calls.filter((call) => matches(link.pattern, call));
  return { followers, matched: { sure: matching(followers.sure), unsure: matching(followers.unsure) } };
}

function doubtfulFollowers(
  { pattern, keys, kind }: ExpectedLink,
  leaders: Attributed,
  followers: Followers,
  matched: Attributed,
): DoubtfulCall[] {
  const onOwners = keys.length === 1 ? nextOnOwnersOf(leaders.sure, keys[0] as PropertyKey, kind) : [];
  return except(matched, [
    ...almostMatching(pattern, [...followers.sure, ...followers.unsure]),
    ...looselyMatching(pattern, onOwners, 'notChained'),
    ...looselyMatching(pattern, followers.later, 'laterInChain'),
    ...followers.operations
      .flatMap((operation) => downChains(operation, pattern))
      .map(({ call }): DoubtfulCall => ({ call, reason: 'laterInChain' })),
  ]);
}

function except({ sure, unsure }: Attributed, doubtful: readonly DoubtfulCall[]): DoubtfulCall[] {
  const matched = new Set([...sure, ...unsure]);
  return doubtful.filter(({ call }) => !matched.has(call));
}

/** The first of `calls` after which the rest of the chain, `links`, came. It bisects, as each try reads whole logs. */
function withRestOfChain(
  calls: readonly DoubtfulCall[],
  links: readonly ExpectedLink[],
  resolve: LinkResolver,
): readonly DoubtfulCall[] {
  if (links.length === 0 || calls.length === 0) return calls;
  let reached = calls.map(({ call }) => call);
  for (const link of links) {
    const { sure, unsure, later } = followersOf(reached, (result) => resolve(link, result));
    reached = looselyMatching(link.pattern, [...sure, ...unsure, ...later], 'laterInChain').map(({ call }) => call);
  }
  if (reached.length === 0 || calls.length === 1) return reached.length === 0 ? [] : calls;
  const found = withRestOfChain(calls.slice(0, calls.length >> 1), links, resolve);
  return found.length > 0 ? found : withRestOfChain(calls.slice(calls.length >> 1), links, resolve);
}
