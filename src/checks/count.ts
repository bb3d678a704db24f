import type { Call } from '../core/call.js';
import { matches, type ExpectedCall } from '../core/call-pattern.js';
import { callsOn, othersThan } from '../core/log.js';
import type { MemberInfo, Operation } from '../core/operation.js';
import { fits, type Quantity } from '../core/quantity.js';
import { uncheckedCalls, wrongCount, wrongReadCount } from '../messages/failures/count.js';
import { tellingApart } from '../messages/print/origin.js';
import type { EntryPoint } from '../messages/user-stack.js';
import { doubtfulCallsFor, raiseDoubtAbout } from './doubts/calls-beside.js';
import { raiseDoubtAboutChanges } from './doubts/changed-substitutes.js';
import { raiseDoubtAboutIgnoredFalse } from './doubts/ignored-false.js';
import { raiseDoubtAboutClear } from './doubts/missed-clear.js';
import { markEachVerified, runCheck } from './verdict.js';

/** The check behind `received()` and `didNotReceive()`. Gives the calls that matched. */
export function checkCount(expected: ExpectedCall, quantity: Quantity, entry: EntryPoint): Call[] {
  const matched = runCheck(() => {
    const calls = callsThatMatch(expected);
    if (!fits(quantity, calls.length)) throw wrongCount(expected, quantity, calls);
    return calls;
  });
  raiseDoubtAboutIgnoredFalse(expected, entry);
  raiseDoubtAboutClear(matched, matched.length - quantity.atLeast, entry);
  const hasUpperBound = quantity.atMost < Infinity;
  raiseDoubtAboutChanges(expected, hasUpperBound ? expected.operation.log : matched, entry);
  if (hasUpperBound) {
    const doubtful = doubtfulCallsFor(expected, othersThan(matched, expected.operation.log));
    raiseDoubtAbout({ chain: expected, quantity }, doubtful, quantity.atMost - matched.length, entry);
  }
  markEachVerified(matched, expected.pattern);
  return matched;
}

export function checkReads(property: MemberInfo, reads: number, quantity: Quantity): void {
  runCheck(() => {
    if (!fits(quantity, reads)) throw wrongReadCount(property, quantity, reads);
  });
}

export function checkNothingElse(operations: Iterable<Operation>): void {
  runCheck(() => {
    const unchecked = callsOn(operations).filter(({ status }) => status !== 'checked');
    if (unchecked.length > 0) throw tellingApart(unchecked, () => uncheckedCalls(unchecked));
  });
}

/** Often every call matches, and copying a long log is much quicker than filtering it. */
export function callsThatMatch({ operation: { log }, pattern }: ExpectedCall): Call[] {
  let firstMiss = 0;
  while (firstMiss < log.length && matches(pattern, log[firstMiss] as Call)) firstMiss++;
  const matched = log.slice(0, firstMiss);
  if (firstMiss === log.length) return matched;
  for (const call of log.slice(firstMiss + 1)) if (matches(pattern, call)) matched.push(call);
  return matched;
}
