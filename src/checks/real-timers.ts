// The real timers. Fake timers may have been installed before this module loaded, so no global is taken on trust.

interface NodeProcess {
  uptime?(): number;
  getBuiltinModule?(name: string): { MessageChannel?: typeof MessageChannel } | undefined;
}

type TimerName = 'setTimeout' | 'clearTimeout';

export const nodeProcess = (globalThis as { process?: NodeProcess }).process;

export const realSetTimeout = unfaked('setTimeout');
export const realClearTimeout = unfaked('clearTimeout');

/** Node's own comes first: Jest's jsdom has no global one, or has a polyfill that rests on timers. */
export function openChannel(): MessageChannel | undefined {
  const Channel = nodeProcess?.getBuiltinModule?.('node:worker_threads')?.MessageChannel ?? globalThis.MessageChannel;
  return Channel && new Channel();
}

/** The fakes of Vitest, Jest and Sinon each point to their clock, which keeps the original. */
function unfaked<Name extends TimerName>(name: Name): (typeof globalThis)[Name] {
  const { clock } = globalThis[name] as { clock?: Record<string, (typeof globalThis)[Name] | undefined> };
  return clock?.[`_${name}`] ?? globalThis[name];
}
