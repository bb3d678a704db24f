import type { MemberInfo } from '../../core/operation.js';
import type { Quantity } from '../../core/quantity.js';
import { checkError } from '../make-error.js';
import { withStackOf, type UserLine } from '../user-stack.js';
import { wrongReadCount } from './count.js';

/** A bare `received().member` that no call followed. Its own line has left the stack by now. */
export function lateFailure(
  property: MemberInfo,
  quantity: Quantity,
  reads: number,
  line: UserLine | undefined,
): Error {
  const failure = wrongReadCount(property, quantity, reads, true);
  const advice = 'To see the line of this check, give the substitute the option callSites: true.';
  return withStackOf(line ? failure : checkError(failure.message, advice), line);
}
