import type { ActedCall } from '../matching/matchers/matcher.js';
import { shared } from '../shared-state.js';
import type { Call } from './call.js';
import { observeAll } from './observers.js';

type Work = (...args: unknown[]) => unknown;

/** A function that was passed in a call, and that `Arg.invoke` or its kin ran. */
export interface InvokedWork {
  readonly passedIn: ActedCall;
  /** The names of the matchers that ran it. With more than one, it ran more than once, which is seldom meant. */
  readonly matchers: string[];
}

/** Kept only so that a failed check can say why a call came twice. */
export interface InvokedWorkNotes {
  /** By the function, for the latest call in which it was passed. */
  readonly byFunction: WeakMap<object, InvokedWork>;
  /** For each call that such work made, the work that was running. */
  readonly byCall: WeakMap<Call, InvokedWork[]>;
}

/** Notes that this matcher is to run `work`. Gives a function that does so, and notes the calls that it makes. */
export function invokerOf(matcher: string, work: Work, passedIn: ActedCall): Work {
  const { byFunction, byCall } = (shared.invokedWork ??= { byFunction: new WeakMap(), byCall: new WeakMap() });
  const earlier = byFunction.get(work);
  const invoked: InvokedWork = earlier?.passedIn === passedIn ? earlier : { passedIn, matchers: [] };
  invoked.matchers.push(matcher);
  byFunction.set(work, invoked);
  return (...args) => {
    const stop = observeAll({ recorded: (call) => byCall.set(call, [...(byCall.get(call) ?? []), invoked]) });
    try {
      return work(...args);
    } finally {
      stop();
    }
  };
}

/** The work that made one of these calls, and that several matchers ran. */
export function repeatedWorkBehind(calls: readonly Call[]): InvokedWork | undefined {
  return calls
    .flatMap((call) => shared.invokedWork?.byCall.get(call) ?? [])
    .find(({ matchers }) => matchers.length > 1);
}
