// What we rely on in @sinonjs/fake-timers and it does not document. The fakes of Vitest, Jest and Sinon are made by it.

type Callback = (this: unknown, ...args: unknown[]) => unknown;

interface FakeTimer {
  func: Callback;
}

/** The clock behind the fakes. The globals look its methods up at each call. */
export type FakeClock = Partial<Record<(typeof CLOCK_METHODS)[number], Callback>> & {
  /** The queued timers by id. Older versions of @sinonjs/fake-timers keep them in an object. */
  readonly timers?: Map<number, FakeTimer> | Record<number, FakeTimer>;
  /** The queued callbacks of a fake `nextTick` or `queueMicrotask`. */
  readonly jobs?: FakeTimer[];
};

export const CLOCK_METHODS = [
  'setTimeout',
  'setInterval',
  'setImmediate',
  'requestAnimationFrame',
  'nextTick',
] as const;

type TimerName = 'setTimeout' | 'clearTimeout' | 'queueMicrotask';

/** Each fake points to its clock, which keeps the original. That may be a fake too. */
export function unfaked<Name extends TimerName>(name: Name, timer = globalThis[name]): (typeof globalThis)[Name] {
  const { clock } = timer as { clock?: Record<string, (typeof globalThis)[Name] | undefined> };
  const original = clock?.[`_${name}`];
  return original ? unfaked(name, original) : timer;
}

export function installedClock(): FakeClock | undefined {
  const globals = CLOCK_METHODS.map((name) => (name === 'nextTick' ? process.nextTick : globalThis[name]));
  return globals.map((global) => (global as { clock?: FakeClock } | undefined)?.clock).find(Boolean);
}

/** The timer that the method `name` has just queued, and whether it is still queued. */
export function timerJustSet(clock: FakeClock, name: string, handle: unknown): [FakeTimer | undefined, () => boolean] {
  const byId = ({ timers } = clock): FakeTimer | undefined =>
    timers && ('get' in timers ? timers.get(Number(handle)) : timers[Number(handle)]);
  const timer = name === 'nextTick' ? clock.jobs?.at(-1) : byId();
  return [timer, () => (name === 'nextTick' ? !!clock.jobs?.includes(timer as FakeTimer) : byId() === timer)];
}

/** Fake timers and Vitest's `setSystemTime` swap Date for a subclass, whose dates are ordinary ones to their user. */
export function isFakeDateClass(type: object, name: string): boolean {
  return name === 'MockDate' || Boolean(Object.getOwnPropertyDescriptor(type, 'isFake')?.value);
}
