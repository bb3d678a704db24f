import { valuesOf, type Call } from '../../core/call.js';
import type { CallPattern, ExpectedCall } from '../../core/call-pattern.js';
import { foldRepeats, nearest, type Near, type Repeated } from '../../core/nearness.js';
import type { OperationKind } from '../../core/operation.js';
import { Comparison, MAX_DIFFERENCES } from '../../matching/equality/comparison.js';
import { ABSENT, type Difference } from '../../matching/equality/difference.js';
import { compare } from '../../matching/equality/equality.js';
import { orElse } from '../../matching/or-else.js';
import { hasChanged } from '../../matching/snapshot/changes.js';
import { Snapshot } from '../../matching/snapshot/snapshot.js';
import { MAX_ARGUMENTS, printCall } from './call.js';
import type { ReceivedChains } from './chains.js';
import { describeDifferences, printPathKeys, printPlace } from './differences.js';
import { counted, fitting, grouped, indent, oneLine } from './text.js';
import { print } from './value.js';

export const MAX_LISTED = 10;

/** Lists stop at this many characters, so that the count of what is left out still fits the message. */
export const ROOM_FOR_LIST = 6_000;

/** How many differences are shown for a call that is not the nearest. */
const FEW_DIFFERENCES = 5;

export const STARS = 'with the arguments that differ between stars';

/** In the order in which they came, repeats folded. With `chains`, each is shown with the rest of its chain. */
export function listCalls(calls: readonly Call[], limit = MAX_LISTED, chains?: ReceivedChains): string[] {
  return listed(foldRepeats(calls).slice(0, limit), calls.length, (ROOM_FOR_LIST * limit) / MAX_LISTED, (repeated) => [
    printRepeated(repeated, chains),
    ...indent(noteChanges(repeated.call)),
  ]);
}

export function nearestCalls(calls: readonly Call[], pattern: CallPattern, limit = MAX_LISTED): Near<Repeated>[] {
  return nearest(foldRepeats(calls), limit, ({ call }) => [pattern, call]);
}

/** Each with what sets it apart. `total` counts the calls that they were chosen from. */
export function listNearMisses(
  misses: readonly Near<Repeated>[],
  total: number,
  room = ROOM_FOR_LIST,
  chains?: ReceivedChains,
): string[] {
  const entries = misses.map(({ item, differences }) => ({ ...item, differences }));
  return listed(entries, total, room, (miss, position) => [
    printRepeated(miss, chains, starsFor(miss.differences)),
    ...indent(explainMiss(miss.differences, miss.call.operation.kind, position)),
    ...indent(noteChanges(miss.call)),
  ]);
}

/** `rank` is 0 for the nearest miss, which is explained in full. */
export function explainMiss(differences: readonly Difference[], kind: OperationKind, rank: number): string[] {
  if (differences.length > 0)
    return describeDifferences(differences, kind, rank === 0 ? MAX_DIFFERENCES : FEW_DIFFERENCES);
  return ['It did not match, yet a second look finds no difference. Does a predicate answer differently each time?'];
}

export function starsFor(differences: readonly Difference[]): number[] {
  return differences.map(({ path }) => path[0] as number);
}

export function printReceived(call: Call, starred?: readonly number[], chains?: ReceivedChains): string {
  return `${chains?.print(call, starred) ?? printCall(call.operation, call, starred)}${call.site ? `  at ${oneLine(call.site, 300)}` : ''}`;
}

/** Equal calls may be parts of different chains, so only a single call is shown with its own. */
function printRepeated({ call, count }: Repeated, chains?: ReceivedChains, starred?: readonly number[]): string {
  return count > 1
    ? `${printReceived(call, starred)}  (${grouped(count)} times)`
    : printReceived(call, starred, chains);
}

function noteChanges(call: Call): string[] {
  const { snapshot, operation } = call;
  if (!snapshot) return [];
  const values = valuesOf(call).slice(0, MAX_ARGUMENTS);
  const places = values.flatMap((value, at) => (hasChanged(value, snapshot) ? printPlace([at], operation.kind) : []));
  if (places.length === 0) return [];
  const shown = places.length === 1 ? 'it is shown as it was' : 'they are shown as they were';
  const changes = snapshot.holdsInstance ? values.flatMap((value) => describeChanges(value, snapshot)) : [];
  return [`${places.join(' and ')} changed after the ${operation.kind}; ${shown} then`, ...indent(changes)];
}

function listed<Entry extends Repeated>(
  entries: readonly Entry[],
  total: number,
  room: number,
  describe: (entry: Entry, position: number) => string[],
): string[] {
  const { lines, count } = fitting(entries, room, describe);
  const rest = entries.slice(0, count).reduce((left, entry) => left - entry.count, total);
  return rest > 0 ? [...lines, `and ${counted(rest, 'more call')}`] : lines;
}

const MAX_LINES = 5;

/** The lines of a block, indented. */
export function printLines(lines: readonly ExpectedCall[]): string[] {
  const printed = lines.slice(0, MAX_LINES).map(({ operation, pattern }) => printCall(operation, pattern));
  const rest = lines.length - printed.length;
  return indent(rest > 0 ? [...printed, `and ${counted(rest, 'more line')}`] : printed);
}

const MAX_CHANGES = 3;

/** What an argument holds now where it differs from its copy: `status is now 'paid'`. */
function describeChanges(copy: unknown, snapshot: Snapshot): string[] {
  // It is given no snapshot, or it would see that the two are one object.
  const comparison = new Comparison('explain');
  orElse(false, () => compare(copy, snapshot.originalOf(copy), comparison));
  const changes = comparison.differences.filter(({ path, reason }) => path.length > 0 && reason.kind !== 'unreadable');
  const shown = changes
    .slice(0, MAX_CHANGES)
    .map(({ path, actual }) => `${printPathKeys(path)} is now ${actual === ABSENT ? 'missing' : print(actual, 60)}`);
  return shown.length === 0 ? [] : [shown.join(', ') + (changes.length > MAX_CHANGES ? ', …' : '')];
}
