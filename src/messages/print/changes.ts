import { Comparison } from '../../matching/equality/comparison.js';
import { ABSENT } from '../../matching/equality/difference.js';
import { compare } from '../../matching/equality/equality.js';
import { orElse } from '../../matching/or-else.js';
import type { Snapshot } from '../../matching/snapshot/snapshot.js';
import { printPathKeys } from './differences.js';
import { print } from './value.js';

const MAX_CHANGES = 3;

/** What an argument holds now where it differs from its copy: `status is now 'paid'`. */
export function describeChanges(copy: unknown, snapshot: Snapshot): string[] {
  // It is given no snapshot, or it would see that the two are one object.
  const comparison = new Comparison('explain');
  orElse(false, () => compare(copy, snapshot.originalOf(copy), comparison));
  const changes = comparison.differences.filter(({ path, reason }) => path.length > 0 && reason.kind !== 'unreadable');
  const shown = changes
    .slice(0, MAX_CHANGES)
    .map(({ path, actual }) => `${printPathKeys(path)} is now ${actual === ABSENT ? 'missing' : print(actual, 60)}`);
  return shown.length === 0 ? [] : [shown.join(', ') + (changes.length > MAX_CHANGES ? ', …' : '')];
}
