import { counter } from '../core/counter.js';
import { lifeCycle, possibleConcurrentTests, type Test } from '../core/life-cycle.js';
import { ownClearingOf, type OwnClearing } from '../core/own-clearing.js';
import { slot } from '../shared-state.js';

/** What got an order above `from`, up to the next turn, came from one of these tests. */
interface Turn {
  readonly from: number;
  readonly tests: readonly Test[];
}

/** What is spared when the runner clears or resets all its mocks. */
export interface Claims {
  /** Whether the call, stub or action with this order stays. */
  covers(order: number, against: keyof OwnClearing): boolean;
  /** Reads are counted and have no order, so they stay or go together. */
  readonly coversReads: boolean;
}

/** For each substitute that a concurrent test has used: who used it when. */
const turnsBySubstitute = slot('turns', () => new WeakMap<object, Turn[]>());

export function noteUse(substitute: object): void {
  const tests = possibleConcurrentTests();
  const turns = turnsBySubstitute.get(substitute) ?? [];
  const last = turns.at(-1)?.tests ?? [];
  if (last.length === tests.length && last.every((test, index) => test === tests[index])) return;
  turns.push({ from: counter.value, tests });
  turnsBySubstitute.set(substitute, turns);
}

/**
 * What a concurrent test did stays while that test runs, unless it has cleared the mocks itself since. Gives nothing if no
 * running test has a claim to anything.
 */
export function claimsOn(substitute: object): Claims | undefined {
  const isRunning = (test: Test): boolean => lifeCycle.running.includes(test);
  const claims = ({ tests }: Turn, order: number, against: keyof OwnClearing): boolean =>
    tests.some((test) => isRunning(test) && order > ownClearingOf(test)[against]);

  const all = turnsBySubstitute.get(substitute) ?? [];
  const first = all.findIndex(({ tests }) => tests.some(isRunning));
  const turns = first < 0 ? [] : all.slice(first);
  // The next use starts a new turn, so that the reads after this clearing can be told from those before.
  if (all.length > 0) turnsBySubstitute.set(substitute, [...turns, { from: counter.value, tests: [] }]);
  if (turns.length === 0) return undefined;
  return {
    covers(order, against) {
      const turn = turns.findLast(({ from }) => from < order);
      return turn !== undefined && claims(turn, order, against);
    },
    coversReads: turns.some((turn) => claims(turn, turn.from + 1, 'clearedAt')),
  };
}
