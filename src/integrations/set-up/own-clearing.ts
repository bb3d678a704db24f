import { lifeCycle, whenFileEnds } from '../../core/life-cycle.js';
import { noteOwnClearing } from '../../core/own-clearing.js';
import { spiesOf } from '../../spies/spies.js';

type Clearer = Record<(typeof METHODS)[number], (this: unknown) => unknown>;

const METHODS = ['clearAllMocks', 'resetAllMocks', 'restoreAllMocks'] as const;

/**
 * Notes which of the concurrent tests has the mocks cleared, until the file ends. `clearer` is the object whose methods do
 * the clearing, and `mocks` is `vi` or `jest`. What each method clears depends on the version, so the sentinel is asked.
 */
export function watchWhoClears(clearer: object, mocks: object): void {
  for (const name of METHODS) {
    const methods = clearer as Clearer;
    const original = methods[name];
    methods[name] = function () {
      if (!lifeCycle.mayOverlap) return original.call(this);
      const { sentinel } = spiesOf(mocks);
      const before = sentinel.clearCount();
      const result = original.call(this);
      if (sentinel.clearCount() > before) noteOwnClearing(sentinel.lastReset > before);
      return result;
    };
    whenFileEnds(() => (methods[name] = original));
  }
}
