import type { Call } from '../core/call.js';
import { matches, type Line } from '../core/call-spec.js';
import { wrongOrder } from '../messages/order-failures.js';
import { callsMatching } from './block.js';
import { accept, judging } from './verdict.js';

/** The calls that match any line must line up with the lines one for one. */
export function checkOrder(lines: readonly Line[]): void {
  const calls = judging(() => {
    const matched = callsMatching(lines);
    const parting = partingOf(lines, matched);
    if (parting === lines.length && parting === matched.length) return matched;

    const matchedSet = new Set(matched);
    const missed = (lines[parting]?.member.calls ?? []).filter((call) => !matchedSet.has(call));
    throw wrongOrder({ lines, matched, parting, missed });
  });
  for (const [position, { spec }] of lines.entries()) accept(calls[position] as Call, spec);
}

function partingOf(lines: readonly Line[], calls: readonly Call[]): number {
  const position = lines.findIndex(({ member, spec }, at) => calls[at]?.member !== member || !matches(spec, calls[at]));
  return position < 0 ? lines.length : position;
}
