import type { Difference } from '../matching/equality/difference.js';
import { getOrAdd } from '../matching/get-or-add.js';
import { isRefusal } from '../matching/refusal.js';
import { ArgumentTable } from './argument-table.js';
import type { Arguments, Call } from './call.js';
import { differencesOf, type CallPattern } from './call-pattern.js';
import type { Operation } from './operation.js';

/** A call, and how many calls were just like it. */
export interface Repeated {
  readonly call: Call;
  count: number;
}

/** Groups equal calls under the first of them, so that a message can say "(3 times)". */
export function foldRepeats(calls: readonly Call[]): Repeated[] {
  const tables = new Map<Operation, ArgumentTable<Repeated>>();
  const folded: Repeated[] = [];
  for (const call of calls) {
    const table = getOrAdd(tables, call.operation, () => new ArgumentTable('lookAlike'));
    const repeated = table.getOrAdd(call, () => ({ call, count: 0 }));
    if (repeated.count++ === 0) folded.push(repeated);
  }
  return folded;
}

/** Something that almost matched, and how far off it is. */
export interface Near<Item> {
  readonly item: Item;
  readonly differences: readonly Difference[];
  readonly distance: number;
}

/** The `limit` items whose pattern and arguments differ least; among equals, the earlier. */
export function nearest<Item>(
  items: readonly Item[],
  limit: number,
  sidesOf: (item: Item) => readonly [CallPattern, Arguments],
): Near<Item>[] {
  const best: Near<Item>[] = [];
  for (const item of items) {
    const differences = differencesOrNone(...sidesOf(item));
    const distance = distanceOf(differences);
    const position = best.findIndex((other) => other.distance > distance);
    best.splice(position < 0 ? best.length : position, 0, { item, differences, distance });
    if (best.length > limit) best.pop();
  }
  return best;
}

/** Listing all differences goes on past the first, and so may hit the depth limit where matching did not. */
function differencesOrNone(pattern: CallPattern, call: Arguments): Difference[] {
  try {
    return differencesOf(pattern, call);
  } catch (error) {
    if (isRefusal(error)) return [];
    throw error;
  }
}

/** Each argument that differs counts most, and a difference counts less the deeper it lies. */
function distanceOf(differences: readonly Difference[]): number {
  const argumentsThatDiffer = new Set(differences.map(({ path }) => path[0])).size;
  return differences.reduce((sum, { path }) => sum + (path.length === 1 ? 100 : 1), argumentsThatDiffer * 10_000);
}
