import { byOrder, type Call } from '../../core/call.js';
import { arePerhapsAlike, matches } from '../../core/call-pattern.js';
import type { Operation } from '../../core/operation.js';
import { PatternIndex, type Indexed } from '../../core/pattern-index.js';
import type { Stub } from '../../core/stubs.js';
import type { Member } from '../model/member.js';
import { callPlaceholderOf, placeholderOf } from '../model/placeholders.js';
import { stateOf, type SubstituteState } from '../model/state.js';

// Each chain that is configured through a matcher has a placeholder, which holds the stubs for the rest of the chain:
//
//   shelf(Arg.is((n) => n > low)).count('cup').returns(1);
//   shelf(Arg.is((n) => n > low)).count('jar').returns(2);
//
// Nothing tells whether two such functions want the same, since `low` may have another value in each. Only a call tells.
// One that matches both chains gets a placeholder of its own, with the stubs of both.

/** The placeholder that answers this call, where `newest` is that of the newest chain that matches it. */
export function placeholderOfChains(newest: SubstituteState, call: Call): SubstituteState {
  const chains = chainsThatMatch(call);
  if (chains.length < 2 || !chains.includes(newest)) return newest;

  const member = (call.operation.owner as SubstituteState).member(call.operation.key);
  const joint = call.operation.kind === 'read' ? placeholderOf(member) : callPlaceholderOf(member, call);
  for (const chain of chains.filter((each) => each !== joint)) {
    for (const [key, configured] of chain.members ?? []) shareConfiguration(configured, joint.member(key));
  }
  return joint;
}

/**
 * The placeholders of the newest chain that matches and of those written like it, oldest first. A stub that is no
 * chain hides the chains before it.
 */
function chainsThatMatch(call: Call): SubstituteState[] {
  const candidates = call.operation.stubs?.candidatesFor(call) ?? [];
  if (candidates.length < 2) return [];
  const matching = candidates.filter(({ pattern, limit }) => limit === undefined && matches(pattern, call)).reverse();
  const chains = new Set<SubstituteState>();
  for (const { pattern, steps } of matching) {
    const newest = (matching[0] as Stub).pattern;
    if (steps[0]?.verb !== 'chain') break;
    if (arePerhapsAlike(pattern, newest)) chains.add(stateOf(steps[0].operands[0]) as SubstituteState);
  }
  return [...chains].reverse();
}

function shareConfiguration(from: Member, to: Member): void {
  shareStubsAndActions(from.call, to.call);
  if (from.assignment) shareStubsAndActions(from.assignment, to.operation('assignment'));
  if (from.read) shareStubsAndActions(from.read, to.operation('read'));
  if (to.source !== 'default') return;
  if (from.source === 'stub') to.answerFrom('stub');
  if (from.source === 'value') to.hold(from.value);
}

function shareStubsAndActions(from: Operation, to: Operation): void {
  to.stubs = joined(from.stubs, to.stubs);
  to.actions = joined(from.actions, to.actions);
  if (from.limitedStubs) to.limitedStubs = new Set([...(to.limitedStubs ?? []), ...from.limitedStubs].sort(byOrder));
}

/** The entries themselves are shared, so a sequence of answers goes on from wherever it was last used. */
function joined<Entry extends Indexed>(
  from: PatternIndex<Entry> | undefined,
  to: PatternIndex<Entry> | undefined,
): PatternIndex<Entry> | undefined {
  const entries = new Set([...(to?.entries ?? []), ...(from?.entries ?? [])]);
  if (entries.size === (to?.entries.length ?? 0)) return to;
  const index = new PatternIndex<Entry>();
  for (const entry of [...entries].sort(byOrder)) index.add(entry);
  return index;
}
