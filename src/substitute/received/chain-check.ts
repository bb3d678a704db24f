import { checkLink } from '../../checks/chain.js';
import type { Attributed } from '../../checks/followers.js';
import { UnfinishedCheck } from '../../checks/unfinished-checks.js';
import type { Block } from '../../core/block.js';
import { patternOf } from '../../core/call-pattern.js';
import type { ExpectedChain, ExpectedLink } from '../../core/chain.js';
import { INVOCATION, type Operation, type SubstituteInfo } from '../../core/operation.js';
import { chainEndsInMember, linkAfterNegativeCheck, propertyLeavesSubstitutes } from '../../messages/misuse/chains.js';
import { chainThroughKeyMatcher } from '../../messages/misuse/matchers.js';
import { userLineAt, withStackOf, type EntryPoint } from '../../messages/user-stack.js';
import { heldValueOf } from '../model/held-value.js';
import { placeholderOf } from '../model/placeholders.js';
import { stateOf, type SubstituteState } from '../model/state.js';
import { patternUnder, runIgnoredMatchers, type CheckTerms } from './check-terms.js';
import { callsOf, checkableMember } from './checked-member.js';
import type { LinkReader } from './link-view.js';

/** Checks each link after `sub.received().f(…)` as it is written. `matched` are the calls that match the chain so far. */
export class ChainCheck implements LinkReader {
  /** Set from the first name of the next link until its call. `.json` with no parentheses would check nothing. */
  private unfinished: UnfinishedCheck | undefined;

  constructor(
    readonly chain: ExpectedChain,
    private readonly matched: Attributed,
    private readonly terms: CheckTerms,
  ) {}

  begin(keys: readonly PropertyKey[], entry: EntryPoint): void {
    this.refuseIfNegative(keys);
    this.unfinished?.close();
    const line = userLineAt(entry);
    this.unfinished = new UnfinishedCheck(() => withStackOf(chainEndsInMember(this.chain, keys), line));
  }

  add(keys: readonly PropertyKey[], kind: ExpectedLink['kind'], args: unknown[], entry: EntryPoint): LinkReader {
    this.refuseIfNegative(keys);
    this.unfinished?.close();
    const { terms } = this;
    const link = { before: this.chain, keys, kind, pattern: patternUnder(terms, args) };
    const matched = checkLink(link, this.matched, terms.quantity, operationOfLink, entry);
    if (terms.anyArguments) runIgnoredMatchers(link, args, matched.sure, entry);
    return new ChainCheck(link, matched, terms);
  }

  private refuseIfNegative([key]: readonly PropertyKey[]): void {
    if (this.terms.quantity.atMost === 0) throw linkAfterNegativeCheck(this.chain, key as PropertyKey);
  }
}

/** In the block of `Received.never`, notes each link, to be checked when the block has ended. */
export function linkNoter(block: Block, chain: ExpectedChain): LinkReader {
  return {
    chain,
    add(keys, kind, args) {
      const link = { before: chain, keys, kind, pattern: patternOf(args) };
      block.links.push(link);
      return linkNoter(block, link);
    },
  };
}

/** The operation that a link names, on a substitute that the call before it gave. */
export function operationOfLink(link: ExpectedLink, result: SubstituteInfo): Operation {
  let state = result as SubstituteState;
  for (const key of link.keys.slice(0, -1)) {
    const member = checkableMember(state, key);
    if (member.keyMatcher) throw chainThroughKeyMatcher(member);
    const next = stateOf(heldValueOf(member) ?? placeholderOf(member).substitute);
    if (!next) throw propertyLeavesSubstitutes(link, member);
    state = next;
  }
  const key = link.keys.at(-1) as PropertyKey;
  if (key === INVOCATION) return state.invocation.call;
  const member = checkableMember(state, key);
  return link.kind === 'call' ? callsOf(member) : member.operation('assignment');
}
