import type { Member } from '../core/member.js';
import type { Quantity } from '../core/quantity.js';
import { wrongReadCount } from './count-failures.js';
import { checkError } from './failures.js';
import { placedAt, type UserLine } from './user-line.js';

/** A bare `received().member` that no call followed. Its own line has left the stack by now. */
export function lateFailure(
  property: Pick<Member, 'owner' | 'key'>,
  quantity: Quantity,
  reads: number,
  line: UserLine | undefined,
): Error {
  const failure = wrongReadCount(property, quantity, reads, true);
  const advice = 'To see the line of this check, give the substitute the option callSites: true.';
  return placedAt(line ? failure : checkError(failure.message, advice), line);
}
