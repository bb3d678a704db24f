import { ambient } from '../core/ambient.js';

/** The sleepers hang off the hook itself, where the ESM and CommonJS builds both find them. */
type Alarm = (() => void) & { readonly sleepers: Set<() => void> };

/** Calls `wake` whenever any substitute gets a call. Gives a function that stops it. */
export function wakeOnCall(wake: () => void): () => void {
  const { sleepers } = (ambient.onCall ??= newAlarm()) as Alarm;
  sleepers.add(wake);
  return () => {
    sleepers.delete(wake);
    if (sleepers.size === 0) ambient.onCall = undefined;
  };
}

function newAlarm(): Alarm {
  const sleepers = new Set<() => void>();
  return Object.assign(() => sleepers.forEach((wake) => wake()), { sleepers });
}
