import { isObject } from '../../matching/brand.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { TASK_RANKS, type TaskPriority } from '../queue/priorities.js';

const CHANGES = ['abort', 'prioritychange'] as const;

type SignalListener = (change: (typeof CHANGES)[number]) => void;

/** Adds one real listener to each signal, however many tasks share it. With many, Node warns and gets slow. */
export class SignalListeners {
  private readonly listenersBySignal = new Map<AbortSignal, { listeners: Set<SignalListener>; stop(): void }>();

  /** Gives a function that removes the listener. */
  listen(signal: AbortSignal, listener: SignalListener): () => void {
    const entry = this.listenersBySignal.get(signal) ?? this.listenTo(signal);
    entry.listeners.add(listener);
    return () => {
      if (entry.listeners.delete(listener) && entry.listeners.size === 0) entry.stop();
    };
  }

  private listenTo(signal: AbortSignal): { listeners: Set<SignalListener>; stop(): void } {
    const listeners = new Set<SignalListener>();
    const tell = ({ type }: Event): void =>
      listeners.forEach((listener) => listener(type as Parameters<SignalListener>[0]));
    const stop = (): void => {
      for (const change of CHANGES) signal.removeEventListener(change, tell);
      this.listenersBySignal.delete(signal);
    };
    for (const change of CHANGES) signal.addEventListener(change, tell);
    const entry = { listeners, stop };
    this.listenersBySignal.set(signal, entry);
    return entry;
  }
}

/** The signal of a `TaskController` carries a priority. */
export function priorityOf(signal: AbortSignal | undefined): TaskPriority {
  const priority = (signal as { priority?: unknown } | undefined)?.priority;
  return typeof priority === 'string' && Object.hasOwn(TASK_RANKS, priority)
    ? (priority as TaskPriority)
    : 'user-visible';
}

export function requireSignal(signal: unknown, example: string): AbortSignal | undefined {
  if (signal === undefined) return undefined;
  if (isObject(signal) && typeof Reflect.get(signal, 'addEventListener') === 'function') return signal as AbortSignal;
  throw wrongArgument('The option signal', 'an AbortSignal', signal, example);
}
