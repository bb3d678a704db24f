import { isObject } from '../../matching/brand.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { TASK_RANKS, type TaskPriority } from '../queue/priorities.js';

const CHANGES = ['abort', 'prioritychange'] as const;

type Follower = (change: (typeof CHANGES)[number]) => void;

/** Listens once to each signal, however many tasks share it: Node warns of many listeners, and scans them all. */
export class Signals {
  private readonly audiences = new Map<AbortSignal, { followers: Set<Follower>; stop(): void }>();

  /** Gives a function that ends it. */
  follow(signal: AbortSignal, follower: Follower): () => void {
    const audience = this.audiences.get(signal) ?? this.listenTo(signal);
    audience.followers.add(follower);
    return () => {
      if (audience.followers.delete(follower) && audience.followers.size === 0) audience.stop();
    };
  }

  private listenTo(signal: AbortSignal): { followers: Set<Follower>; stop(): void } {
    const followers = new Set<Follower>();
    const tell = ({ type }: Event): void => followers.forEach((follower) => follower(type as Parameters<Follower>[0]));
    const stop = (): void => {
      for (const change of CHANGES) signal.removeEventListener(change, tell);
      this.audiences.delete(signal);
    };
    for (const change of CHANGES) signal.addEventListener(change, tell);
    const audience = { followers, stop };
    this.audiences.set(signal, audience);
    return audience;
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
