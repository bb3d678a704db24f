import { signalTimedOut } from '../../messages/misuse/timers.js';
import type { Host } from '../queue/host.js';
import { WEB_CLASS_NAMES, webClasses } from '../scheduler/task-controller.js';

type Restore = () => void;

type StartTimer = (work: () => void, ms: number) => unknown;

/** Puts the globals that @sinonjs/fake-timers leaves out on the host's clock. Gives a function that undoes it. */
export function replaceWebGlobals(host: Host, startTimer: StartTimer): Restore {
  const restorers = [...replaceSignalTimeout(startTimer), ...replaceDateFormats(host), ...addTaskScheduling(host)];
  return () => restorers.forEach((restore) => restore());
}

function replaceSignalTimeout(startTimer: StartTimer): Restore[] {
  const real = globalThis.AbortSignal?.timeout?.bind(AbortSignal);
  if (!real) return [];
  const timeout = (ms: number): AbortSignal => {
    // The real one throws the platform's own error.
    if (!(ms >= 0 && Number.isFinite(ms))) return real(ms);
    const controller = new AbortController();
    startTimer(() => controller.abort(signalTimedOut()), Math.trunc(ms));
    return controller.signal;
  };
  return [replace(AbortSignal, 'timeout', { value: timeout })];
}

/** Given no date, a formatter takes the time now. The prototype is changed, since many are made at import. */
function replaceDateFormats({ queue }: Host): Restore[] {
  const { prototype } = Intl.DateTimeFormat;
  const { format, formatToParts } = Object.getOwnPropertyDescriptors(prototype);
  return [
    replace(prototype, 'format', {
      get(this: object) {
        const formatDate = format.get?.call(this);
        return (date = queue.now) => formatDate?.(date);
      },
    }),
    replace(prototype, 'formatToParts', {
      value(this: object, date = queue.now) {
        return formatToParts.value?.call(this, date);
      },
    }),
  ];
}

/** The web's `scheduler` and `TaskController`, where the platform or the test has not supplied them. */
function addTaskScheduling({ isDispatcher, state }: Host): Restore[] {
  if (isDispatcher) return [];
  const classes = webClasses();
  const globals = [
    ['scheduler', state.substitute] as const,
    ...WEB_CLASS_NAMES.map((name) => [name, classes[name]] as const),
  ];
  return globals
    .filter(([name]) => !(name in globalThis))
    .map(([name, value]) => replace(globalThis, name, { value, writable: true }));
}

function replace(owner: object, key: string, descriptor: PropertyDescriptor): Restore {
  const original = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { ...descriptor, configurable: true });
  return () => void (original ? Object.defineProperty(owner, key, original) : Reflect.deleteProperty(owner, key));
}
