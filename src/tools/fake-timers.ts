type TimerName = 'setTimeout' | 'clearTimeout' | 'queueMicrotask';

/** The fakes of Vitest, Jest and Sinon each point to their clock, which keeps the original. That may be a fake too. */
export function unfaked<Name extends TimerName>(name: Name, timer = globalThis[name]): (typeof globalThis)[Name] {
  const { clock } = timer as { clock?: Record<string, (typeof globalThis)[Name] | undefined> };
  const original = clock?.[`_${name}`];
  return original ? unfaked(name, original) : timer;
}
