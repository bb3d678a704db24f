import { byOrder } from '../../core/call.js';
import { withoutRecording } from '../../core/recording.js';
import { Comparison } from '../../matching/equality/comparison.js';
import type { Matcher } from '../../matching/matchers/matcher.js';
import type { Member } from './member.js';
import type { SubstituteState } from './state.js';

// In `map.didNotReceive()[Arg.any()] = 1`, JavaScript turns the matcher into text before we see it. Such a key gets a
// member of its own for that one expression, which stands for all the members whose keys match.

/** A configuration for every key that matches, kept for the members that do not exist yet. */
export interface KeyRule {
  readonly matcher: Matcher;
  /** The part of the substitute that it belongs to, as `clearSubstitute` names it. */
  readonly part: 'stubs' | 'actions';
  apply(member: Member): void;
}

/** Gives the member the calls, assignments and reads of all those that it stands for. */
export function gatherMatchingMembers(wildcard: Member, matcher: Matcher): Member {
  const members = membersMatching(wildcard.owner, matcher);
  wildcard.call.log = members.flatMap(({ call }) => call.log).sort(byOrder);
  wildcard.operation('assignment').log = members.flatMap(({ assignment }) => assignment?.log ?? []).sort(byOrder);
  wildcard.readCount = members.reduce((count, { readCount }) => count + readCount, 0);
  return wildcard;
}

/** Configures the member or, if its key is a matcher, all the members that it stands for, now and later. */
export function configureMember(member: Member, part: KeyRule['part'], apply: KeyRule['apply']): void {
  const { owner, keyMatcher: matcher } = member;
  if (!matcher) return apply(member);
  for (const matching of membersMatching(owner, matcher)) apply(matching);
  (owner.keyRules ??= []).push({ matcher, part, apply });
}

export function applyKeyRules(member: Member, rules: readonly KeyRule[]): void {
  for (const rule of rules) if (matchesKey(rule.matcher, member.key)) rule.apply(member);
}

function membersMatching({ members }: SubstituteState, matcher: Matcher): Member[] {
  return [...(members?.values() ?? [])].filter(({ key }) => matchesKey(matcher, key));
}

/** `list[0]` reaches us as the key `'0'`, so such a key is tried as a number too. */
function matchesKey(matcher: Matcher, key: PropertyKey): boolean {
  if (typeof key !== 'string') return false;
  const isAllowed = (form: unknown): boolean => matcher.test(form, new Comparison('match'));
  const forms = String(Number(key)) === key ? [key, Number(key)] : [key];
  // `Arg.not(0)` has to rule out both forms.
  return withoutRecording(() => (matcher.name === 'not' ? forms.every(isAllowed) : forms.some(isAllowed)));
}
