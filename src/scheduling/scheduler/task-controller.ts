import { priorityIsChanging, wrongTaskPriority } from '../../messages/misuse/scheduling.js';
import { slot } from '../../shared-state.js';
import { TASK_RANKS, type TaskPriority } from '../queue/priorities.js';

export const WEB_CLASS_NAMES = ['TaskController', 'TaskSignal', 'TaskPriorityChangeEvent'] as const;

type WebClasses = Record<(typeof WEB_CLASS_NAMES)[number], unknown>;

/** What a `TaskSignal` has beyond an `AbortSignal`. */
interface PriorityState {
  priority: TaskPriority;
  /** True while its `prioritychange` event is being dispatched. */
  isChanging: boolean;
  /** The controller's signal whose priority it follows, which may be itself. Absent where its priority is fixed. */
  source: AbortSignal | undefined;
  /** The signals from `TaskSignal.any` that follow it. */
  readonly dependents: AbortSignal[];
  /** The value of `onprioritychange`. */
  handler: ((event: Event) => unknown) | null;
}

/** The web's `TaskController` and its two companions: the platform's own where it has them, and else ours. */
export function webClasses(): WebClasses {
  const globals: Partial<WebClasses> = globalThis;
  if (globals.TaskController) return globals as WebClasses;
  return slot('webClasses', defineWebClasses);
}

/** They extend globals that a bare realm lacks, so they cannot be defined when the library loads. */
function defineWebClasses(): WebClasses {
  const states = new WeakMap<AbortSignal, PriorityState>();
  const stateOf = (signal: AbortSignal): PriorityState => states.get(signal) as PriorityState;

  class TaskPriorityChangeEvent extends eventClassOfSignals() {
    readonly previousPriority: TaskPriority;

    constructor(type: string, init: EventInit & { previousPriority: unknown }) {
      super(type, init);
      this.previousPriority = requireTaskPriority(init?.previousPriority);
    }
  }

  class TaskSignal extends AbortSignal {
    static override any(signals: Iterable<AbortSignal>, init?: { priority?: unknown } | null): AbortSignal {
      const { priority = 'user-visible' } = init ?? {};
      const followed = states.get(priority as AbortSignal);
      const signal = abortedByAny([...signals]);
      makeTaskSignal(signal, followed?.priority ?? requireTaskPriority(priority), followed?.source);
      if (followed?.source) stateOf(followed.source).dependents.push(signal);
      return signal;
    }

    get priority(): TaskPriority {
      return stateOf(this).priority;
    }

    get onprioritychange(): PriorityState['handler'] {
      return stateOf(this).handler;
    }

    set onprioritychange(handler: unknown) {
      const state = stateOf(this);
      state.handler = typeof handler === 'function' ? (handler as PriorityState['handler']) : null;
      if (state.handler) this.addEventListener('prioritychange', callHandler);
      else this.removeEventListener('prioritychange', callHandler);
    }
  }

  class TaskController extends AbortController {
    constructor(init?: { priority?: unknown } | null) {
      super();
      const { priority = 'user-visible' } = init ?? {};
      makeTaskSignal(this.signal, requireTaskPriority(priority), this.signal);
    }

    setPriority(priority: unknown): void {
      changePriority(this.signal, requireTaskPriority(priority));
    }
  }

  /** An `AbortSignal` cannot be constructed, so a real one is given the new class. It then still works with `fetch`. */
  function makeTaskSignal(signal: AbortSignal, priority: TaskPriority, source: AbortSignal | undefined): void {
    Object.setPrototypeOf(signal, TaskSignal.prototype);
    states.set(signal, { priority, isChanging: false, source, dependents: [], handler: null });
  }

  function changePriority(signal: AbortSignal, priority: TaskPriority): void {
    const state = stateOf(signal);
    const previousPriority = state.priority;
    if (state.isChanging) throw priorityIsChanging();
    if (previousPriority === priority) return;
    state.isChanging = true;
    state.priority = priority;
    signal.dispatchEvent(new TaskPriorityChangeEvent('prioritychange', { previousPriority }));
    for (const dependent of state.dependents) changePriority(dependent, priority);
    state.isChanging = false;
  }

  function callHandler(this: AbortSignal, event: Event): void {
    stateOf(this).handler?.call(this, event);
  }

  return { TaskController, TaskSignal, TaskPriorityChangeEvent };
}

/** Under Vitest with jsdom, the global `Event` is jsdom's, while a signal is Node's and takes only Node's events. */
function eventClassOfSignals(): typeof Event {
  const controller = new AbortController();
  let type = Event;
  controller.signal.addEventListener('abort', (event) => (type = event.constructor as typeof Event));
  controller.abort();
  return type;
}

function abortedByAny(signals: AbortSignal[]): AbortSignal {
  // Older versions of Node 20 and of jsdom lack it.
  if (typeof AbortSignal.any === 'function') return AbortSignal.any(signals);
  const controller = new AbortController();
  for (const signal of signals) {
    if (signal.aborted) controller.abort(signal.reason);
    else signal.addEventListener('abort', () => controller.abort(signal.reason));
  }
  return controller.signal;
}

function requireTaskPriority(given: unknown): TaskPriority {
  if (typeof given === 'string' && Object.hasOwn(TASK_RANKS, given)) return given as TaskPriority;
  throw wrongTaskPriority(given, Object.keys(TASK_RANKS));
}
