import type { Call } from '../../core/call.js';
import type { ExpectedCall } from '../../core/call-pattern.js';
import { checkError, type CheckError } from '../errors.js';
import { printCall } from '../print/call.js';
import { listNearMisses, MAX_LISTED, nearestCalls, printReceived, STARS } from '../print/call-lists.js';
import { clip, counted, grouped, section } from '../print/text.js';

const LEAD = 4;
const MAX_NEAR_MISSES = 3;
const MAX_ROW = 200;
const ROOM_FOR_NEAR_MISSES = 4_000;

interface WrongOrder {
  readonly lines: readonly ExpectedCall[];
  /** The calls that match some line, in the order in which they came. */
  readonly matched: readonly Call[];
  /** The first position at which the two disagree. */
  readonly mismatch: number;
  /** The calls to the member of the line at that position that match no line. */
  readonly missed: readonly Call[];
}

export function wrongOrder({ lines, matched, mismatch, missed }: WrongOrder): CheckError {
  const line = lines[mismatch];
  const misses = line ? nearestCalls(missed, line.pattern, MAX_NEAR_MISSES) : [];
  return checkError(
    'Expected these calls in this order',
    ...rows(lines, mismatch, MAX_LISTED, ({ operation, pattern }) => printCall(operation, pattern)),
    matched.length > 0 ? 'but the matching calls came in this order' : 'but received none of them.',
    ...rows(matched, mismatch, MAX_LISTED - misses.length, (call) => printReceived(call)),
    ...(matched.length > 0 ? ['', describeMismatch(line, matched[mismatch], mismatch)] : []),
    ...section(
      `Near misses for call ${grouped(mismatch + 1)}, ${STARS}:`,
      listNearMisses(misses, missed.length, ROOM_FOR_NEAR_MISSES),
    ),
  );
}

function describeMismatch(line: ExpectedCall | undefined, call: Call | undefined, mismatch: number): string {
  const start = `They part at call ${grouped(mismatch + 1)}:`;
  const found = call && clip(printCall(call.operation, call), MAX_ROW);
  if (!line) return `${start} ${found} is one matching call too many.`;
  const wanted = clip(printCall(line.operation, line.pattern), MAX_ROW);
  return `${start} expected ${wanted}, ${found ? `was ${found}` : 'but no more matching calls came'}.`;
}

/** The part of a list around the marked position. */
function rows<Item>(items: readonly Item[], marked: number, limit: number, print: (item: Item) => string): string[] {
  const start = Math.max(0, Math.min(marked - LEAD, items.length - limit));
  const shown = items.slice(start, start + limit).map((item, offset) => {
    const position = start + offset;
    return `${position === marked ? '>' : ' '} ${grouped(position + 1)}. ${clip(print(item), MAX_ROW)}`;
  });
  const rest = items.length - start - shown.length;
  return [
    ...(start > 0 ? [`  (${counted(start, 'earlier call')})`] : []),
    ...shown,
    ...(rest > 0 ? [`  and ${counted(rest, 'more call')}`] : []),
  ];
}
