import type { Call } from '../core/call.js';
import { matches, type ExpectedCall } from '../core/call-pattern.js';
import type { Operation } from '../core/operation.js';
import { wrongOrder } from '../messages/failures/order.js';
import { tellingApart } from '../messages/print/origin.js';
import type { EntryPoint } from '../messages/user-stack.js';
import { callsMatching } from './block.js';
import { raiseDoubtAboutLines } from './doubts/calls-beside.js';
import { raiseDoubtAboutClear } from './doubts/missed-clear.js';
import { markVerified, runCheck } from './verdict.js';

/** The calls that match any line must line up with the lines one for one. */
export function checkOrder(lines: readonly ExpectedCall[], entry: EntryPoint): void {
  const calls = runCheck(() => {
    const matched = callsMatching(lines);
    const mismatch = firstMismatchOf(lines, matched);
    if (mismatch === lines.length && mismatch === matched.length) return matched;

    const matchedSet = new Set(matched);
    const missed = (lines[mismatch]?.operation.log ?? []).filter((call) => !matchedSet.has(call));
    throw tellingApart(lines, () => wrongOrder({ lines, matched, mismatch, missed }));
  });
  raiseDoubtAboutClear(calls, 0, entry);
  raiseDoubtAboutLines(lines, calls, () => true, entry);
  for (const [position, { pattern }] of lines.entries()) markVerified(calls[position] as Call, pattern);
}

function firstMismatchOf(lines: readonly ExpectedCall[], calls: readonly Call[]): number {
  const position = lines.findIndex(
    ({ operation, pattern }, at) => !calls[at] || !isInLog(calls[at], operation) || !matches(pattern, calls[at]),
  );
  return position < 0 ? lines.length : position;
}

/** Where a matcher is the key, the log holds the calls of other operations. */
function isInLog(call: Call, operation: Operation): boolean {
  return call.operation === operation || operation.log.includes(call);
}
