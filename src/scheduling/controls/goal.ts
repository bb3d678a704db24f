import { isThenable } from '../../checks/thenable.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { asyncPredicate } from '../../messages/misuse/scheduling.js';
import { stateOf } from '../../substitute/model/state.js';

/** What a drive runs until. */
export interface Goal {
  isReached(): boolean;
  /** The promise's result, or its error thrown. */
  outcome(): unknown;
}

export function goalOf(awaited: unknown): Goal {
  // What an unconfigured call gives is a function too, but it stands for that call's promise.
  if (isThenable(awaited) || stateOf(awaited)?.origin?.call) return settlementOf(awaited);
  if (typeof awaited === 'function') return truthOf(awaited as () => unknown);
  throw wrongArgument('runUntil', 'a promise or a predicate', awaited, 'await scheduler.runUntil(() => view.isLoaded)');
}

export function settlementOf(promise: unknown): Goal {
  let settled: { value: unknown } | { error: unknown } | undefined;
  Promise.resolve(promise).then(
    (value) => (settled = { value }),
    (error: unknown) => (settled = { error }),
  );
  return {
    isReached: () => settled !== undefined,
    outcome() {
      if (settled && 'error' in settled) throw settled.error;
      return settled?.value;
    },
  };
}

function truthOf(predicate: () => unknown): Goal {
  return {
    isReached() {
      const verdict = predicate();
      if (isThenable(verdict)) throw asyncPredicate();
      return Boolean(verdict);
    },
    outcome: () => undefined,
  };
}
