import { slot } from '../shared-state.js';
import type { Call } from './call.js';
import type { Operation, SubstituteInfo } from './operation.js';

/** How a feature that the core does not know of, such as events, hears what happens to the logs. */
export interface LogObserver {
  /** A call was recorded. It has not been answered yet. */
  recorded?(call: Call): void;
  /** A call turned out to be the test's own, and has left its log. Only a substitute's own observers are told. */
  erased?(call: Call): void;
  /** The log of this operation is about to be emptied. */
  clearing?(operation: Operation): void;
}

export const observersOfAll = slot('observers', () => ({ list: [] as readonly LogObserver[] }));

/** Tells `observer` about every substitute. Gives a function that stops it. */
export function observeAll(observer: LogObserver): () => void {
  observersOfAll.list = [...observersOfAll.list, observer];
  return () => {
    observersOfAll.list = observersOfAll.list.filter((other) => other !== observer);
  };
}

/** Tells `observer` about one substitute, for as long as that lives. */
export function observe(substitute: SubstituteInfo, observer: LogObserver): void {
  (substitute.observers ??= []).push(observer);
}

export function announceRecorded(call: Call): void {
  const { observers } = call.operation.owner;
  tellRecorded(observersOfAll.list, call);
  if (observers) tellRecorded(observers, call);
}

/** Every call comes through here, so it loops by index, which is quicker than `for…of`. */
function tellRecorded(observers: readonly LogObserver[], call: Call): void {
  for (let position = 0; position < observers.length; position++) observers[position]?.recorded?.(call);
}

export function announceErased(call: Call): void {
  const { observers } = call.operation.owner;
  if (observers) for (const observer of observers) observer.erased?.(call);
}

export function announceClearing(operation: Operation): void {
  for (const observer of [...observersOfAll.list, ...(operation.owner.observers ?? [])]) observer.clearing?.(operation);
}
