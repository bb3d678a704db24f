// What fake timers leave real. They may have been on before this module loaded, so no global can be taken on trust.

interface NodeProcess {
  uptime?(): number;
  getBuiltinModule?(name: string): { MessageChannel?: typeof MessageChannel } | undefined;
}

type TimerName = 'setTimeout' | 'clearTimeout';

export const nodeProcess = (globalThis as { process?: NodeProcess }).process;

export const realSetTimeout = unfaked('setTimeout');
export const realClearTimeout = unfaked('clearTimeout');

let Channel: typeof MessageChannel | undefined;

/** Node's own comes first: Jest's jsdom has no global one, or has a polyfill that rests on timers. */
export function openChannel(): MessageChannel | undefined {
  Channel ??= nodeProcess?.getBuiltinModule?.('node:worker_threads')?.MessageChannel ?? globalThis.MessageChannel;
  return Channel && new Channel();
}

/** The fakes of Vitest, Jest and Sinon each point to their clock, which keeps the original. */
function unfaked<Name extends TimerName>(name: Name): (typeof globalThis)[Name] {
  const { clock } = globalThis[name] as { clock?: Record<string, (typeof globalThis)[Name] | undefined> };
  return clock?.[`_${name}`] ?? globalThis[name];
}
