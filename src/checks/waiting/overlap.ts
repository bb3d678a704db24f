import { byOrder, type Call } from '../../core/call.js';
import type { ExpectedCall } from '../../core/call-pattern.js';
import { fits, SOME, type Quantity } from '../../core/quantity.js';
import { orElse } from '../../matching/or-else.js';
import { wrongCount } from '../../messages/failures/count.js';
import { neverInFlight, untimedCall, wrongOverlap } from '../../messages/failures/overlap.js';
import { tellingApart } from '../../messages/print/origin.js';
import type { EntryPoint } from '../../messages/user-stack.js';
import { callsMatching } from '../block.js';
import { raiseDoubtAboutLines } from '../doubts/calls-beside.js';
import { markAllVerified, runCheck } from '../verdict.js';
import { isThenable } from './thenable.js';
import { timedPromises } from './timed-promise.js';

/** A call is in flight until its promise settles. The most that were in flight at once must fit the quantity. */
export function checkOverlap(lines: readonly ExpectedCall[], quantity: Quantity, entry: EntryPoint): void {
  const matched = runCheck(() => {
    const calls = callsMatching(lines);
    if (calls.length === 0) throw wrongCount(lines[0] as ExpectedCall, SOME, calls);
    const peak = peakOf(calls);
    if (calls.every((call) => settledAt(call) < call.order)) throw neverInFlight(calls[0] as Call);
    if (!fits(quantity, peak.length))
      throw tellingApart(lines, () => wrongOverlap(lines, quantity, peak, calls.length));
    return calls;
  });
  // A call that no timed promise answered may have been in flight for any time.
  const wouldFail = (call: Call): boolean =>
    orElse(true, () => peakOf([...matched, call].sort(byOrder)).length > quantity.atMost);
  if (quantity.atMost < Infinity) raiseDoubtAboutLines(lines, matched, wouldFail, entry);
  markAllVerified(matched, lines);
}

/** The calls that were in flight at the first moment when the most were. */
function peakOf(calls: readonly Call[]): Call[] {
  const ends = calls.map(endOf).sort((one, other) => one - other);
  let [ended, most, moment] = [0, 0, 0];
  for (const [earlier, { order }] of calls.entries()) {
    while ((ends[ended] as number) < order) ended++;
    const inFlight = earlier + 1 - ended;
    if (inFlight > most) [most, moment] = [inFlight, order];
  }
  return calls.filter((call) => call.order <= moment && moment <= endOf(call));
}

/** A call whose promise had settled before it came is in flight for that one moment. */
function endOf(call: Call): number {
  return Math.max(call.order, settledAt(call));
}

/** A promise that was resolved with another settles only when that one does. */
function settledAt(call: Call): number {
  const promises = new Set([call.answer]);
  let latest = 0;
  for (const promise of promises) {
    const timed = timedPromises.get(promise as object);
    if (!timed) throw untimedCall(call);
    latest = Math.max(latest, timed.settledAt);
    const { value } = timed;
    if (promises.has(value)) return Infinity;
    if (isThenable(value)) promises.add(value);
  }
  return latest;
}
