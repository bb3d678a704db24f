import { isThenable } from '../../checks/waiting/thenable.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { asyncPredicate } from '../../messages/misuse/scheduling.js';
import { stateOf } from '../../substitute/model/state.js';

/** What `runUntil` waits for: a promise to settle, or a predicate to hold. */
interface StopCondition {
  isMet(): boolean;
  /** The promise's result, or its error thrown. */
  outcome(): unknown;
}

export function stopConditionOf(awaited: unknown): StopCondition {
  // An unconfigured call gives a placeholder, which is a function. Here it stands for a promise, not a predicate.
  if (isThenable(awaited) || stateOf(awaited)?.origin?.call) return whenSettled(awaited);
  if (typeof awaited === 'function') return whenTrue(awaited as () => unknown);
  throw wrongArgument('runUntil', 'a promise or a predicate', awaited, 'await scheduler.runUntil(() => view.isLoaded)');
}

export function whenSettled(promise: unknown): StopCondition {
  let settled: { value: unknown } | { error: unknown } | undefined;
  Promise.resolve(promise).then(
    (value) => (settled = { value }),
    (error: unknown) => (settled = { error }),
  );
  return {
    isMet: () => settled !== undefined,
    outcome() {
      if (settled && 'error' in settled) throw settled.error;
      return settled?.value;
    },
  };
}

function whenTrue(predicate: () => unknown): StopCondition {
  return {
    isMet() {
      const verdict = predicate();
      if (isThenable(verdict)) throw asyncPredicate();
      return Boolean(verdict);
    },
    outcome: () => undefined,
  };
}
