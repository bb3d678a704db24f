// The real timers. Fake timers may have been installed before this module loaded, so no global is taken on trust.

interface NodeProcess {
  uptime?(): number;
  getBuiltinModule?(name: string): { MessageChannel?: typeof MessageChannel } | undefined;
}

type TimerName = 'setTimeout' | 'clearTimeout' | 'queueMicrotask';

export const nodeProcess = (globalThis as { process?: NodeProcess }).process;

export const realSetTimeout = unfaked('setTimeout');
export const realClearTimeout = unfaked('clearTimeout');

/** Node's own comes first: Jest's jsdom has no global one, or has a polyfill that rests on timers. */
export function openChannel(): MessageChannel | undefined {
  const Channel = nodeProcess?.getBuiltinModule?.('node:worker_threads')?.MessageChannel ?? globalThis.MessageChannel;
  return Channel && new Channel();
}

/** The fakes of Vitest, Jest and Sinon each point to their clock, which keeps the original. That may be a fake too. */
export function unfaked<Name extends TimerName>(name: Name, timer = globalThis[name]): (typeof globalThis)[Name] {
  const { clock } = timer as { clock?: Record<string, (typeof globalThis)[Name] | undefined> };
  const original = clock?.[`_${name}`];
  return original ? unfaked(name, original) : timer;
}
