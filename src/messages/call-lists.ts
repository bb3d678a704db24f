import { valuesOf, type Call } from '../core/call.js';
import type { CallSpec } from '../core/call-spec.js';
import { foldRepeats, nearest, type Near, type Repeated } from '../core/nearness.js';
import { hasChanged } from '../matching/changes.js';
import type { Difference } from '../matching/difference.js';
import { describeDifferences, printPlace } from './differences.js';
import { printCall } from './print-call.js';
import { counted, grouped, indent, oneLine } from './text.js';

export const MAX_LISTED = 10;

/** Lists stop at this many characters, so that the count of what is left out still fits the message. */
const ROOM = 6_000;

export const STARS = 'with the arguments that differ between stars';

/** In the order in which they came, repeats folded. */
export function listCalls(calls: readonly Call[], limit = MAX_LISTED): string[] {
  return listed(foldRepeats(calls).slice(0, limit), calls.length, (repeated) => [printRepeated(repeated)]);
}

export function nearestCalls(calls: readonly Call[], spec: CallSpec, limit = MAX_LISTED): Near<Repeated>[] {
  return nearest(foldRepeats(calls), limit, ({ call }) => [spec, call]);
}

/** Each with what sets it apart. `total` counts the calls that they were chosen from. */
export function listNearMisses(misses: readonly Near<Repeated>[], total: number): string[] {
  const entries = misses.map(({ item, differences }) => ({ ...item, differences }));
  return listed(entries, total, (miss, position) => [
    printRepeated(miss, starsFor(miss.differences)),
    ...indent(describeDifferences(miss.differences, miss.call.member.access, position === 0 ? 20 : 3)),
    ...indent(noteChanges(miss.call)),
  ]);
}

export function starsFor(differences: readonly Difference[]): number[] {
  return differences.map(({ path }) => path[0] as number);
}

export function printReceived(call: Call, starred?: readonly number[]): string {
  return `${printCall(call.member, call, starred)}${call.site ? `  at ${oneLine(call.site, 300)}` : ''}`;
}

function printRepeated({ call, count }: Repeated, starred?: readonly number[]): string {
  return `${printReceived(call, starred)}${count > 1 ? `  (${grouped(count)} times)` : ''}`;
}

function noteChanges(call: Call): string[] {
  const position = valuesOf(call).findIndex((value) => call.snapshot && hasChanged(value, call.snapshot));
  if (position < 0) return [];
  return [`${printPlace([position], call.member.access)} changed after the call; it is shown as it was then`];
}

function listed<Entry extends Repeated>(
  entries: readonly Entry[],
  total: number,
  describe: (entry: Entry, position: number) => string[],
): string[] {
  const lines: string[] = [];
  let rest = total;
  for (const [position, entry] of entries.entries()) {
    const added = describe(entry, position);
    if (position > 0 && [...lines, ...added].join('\n').length > ROOM) break;
    lines.push(...added);
    rest -= entry.count;
  }
  return rest > 0 ? [...lines, `and ${counted(rest, 'more call')}`] : lines;
}
