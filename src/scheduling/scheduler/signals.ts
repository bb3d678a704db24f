import { isObject } from '../../matching/brand.js';
import { orElse } from '../../matching/or-else.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { stateOf } from '../../substitute/model/state.js';
import { TASK_RANKS, type TaskPriority } from '../queue/priorities.js';

const CHANGES = ['abort', 'prioritychange'] as const;

type SignalChange = (typeof CHANGES)[number];

type SignalListener = (change: SignalChange) => void;

/** The listeners of one signal. */
interface Listening {
  readonly listeners: Set<SignalListener>;
  /** Removes the real listeners. */
  stop(): void;
}

/** Adds one real listener to each signal, however many tasks share it. With many, Node warns and gets slow. */
export class SignalListeners {
  private readonly bySignal = new Map<AbortSignal, Listening>();

  /** Gives a function that removes the listener. It may be told of one change twice. */
  listen(signal: AbortSignal, listener: SignalListener): () => void {
    const listening = this.bySignal.get(signal) ?? this.listenTo(signal);
    listening.listeners.add(listener);
    return () => {
      if (listening.listeners.delete(listener) && listening.listeners.size === 0) listening.stop();
    };
  }

  private listenTo(signal: AbortSignal): Listening {
    const listeners = new Set<SignalListener>();
    const sources = [signal, privateCopyOf(signal)];
    const tell = ({ type }: Event): void => listeners.forEach((listener) => listener(type as SignalChange));
    const stop = (): void => {
      for (const source of sources) for (const change of CHANGES) source?.removeEventListener(change, tell);
      this.bySignal.delete(signal);
    };
    for (const source of sources) for (const change of CHANGES) source?.addEventListener(change, tell);
    const listening = { listeners, stop };
    this.bySignal.set(signal, listening);
    return listening;
  }
}

/**
 * A signal that follows this one, made by `AbortSignal.any` or `TaskSignal.any`. Nobody else listens to it, so no
 * `stopImmediatePropagation()` can keep an event from us.
 */
function privateCopyOf(signal: AbortSignal): AbortSignal | undefined {
  if (stateOf(signal)) return undefined;
  const type = signal.constructor as { any?(signals: AbortSignal[], init: object): AbortSignal } | undefined;
  return orElse(undefined, () => type?.any?.([signal], { priority: signal }));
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
