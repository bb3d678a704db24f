import type { Call } from '../core/call.js';
import { matches, type Line } from '../core/call-spec.js';
import { callsOn } from '../core/log.js';
import type { Member } from '../core/member.js';
import { fits, type Quantity } from '../core/quantity.js';
import { uncheckedCalls, wrongCount, wrongReadCount } from '../messages/count-failures.js';
import { accept, judging } from './verdict.js';

export function checkCount(line: Line, quantity: Quantity): void {
  const { spec } = line;
  const matched = judging(() => {
    const calls = callsThatMatch(line);
    if (!fits(quantity, calls.length)) throw wrongCount(line, quantity, calls);
    return calls;
  });
  for (let index = 0; index < matched.length; index++) accept(matched[index] as Call, spec);
}

export function checkReads(property: Pick<Member, 'owner' | 'key'>, reads: number, quantity: Quantity): void {
  judging(() => {
    if (!fits(quantity, reads)) throw wrongReadCount(property, quantity, reads);
  });
}

export function checkNothingElse(members: Iterable<Member>): void {
  judging(() => {
    const unchecked = callsOn(members).filter(({ status }) => status !== 'checked');
    if (unchecked.length > 0) throw uncheckedCalls(unchecked);
  });
}

export function callsThatMatch({ member: { calls }, spec }: Line): Call[] {
  const matched = calls.slice();
  let count = 0;
  for (let index = 0; index < matched.length; index++) {
    const call = matched[index] as Call;
    if (!matches(spec, call)) continue;
    if (count !== index) matched[count] = call;
    count++;
  }
  matched.length = count;
  return matched;
}
