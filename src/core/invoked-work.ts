import type { UserFunction } from '../matching/functions.js';
import type { ActedCall } from '../matching/matchers/matcher.js';
import { slot } from '../shared-state.js';
import type { Call } from './call.js';
import { observeAll } from './observers.js';

/** A function that was passed in a call, and that a matcher such as `Arg.invoke` ran. */
interface InvokedWork {
  readonly passedIn: ActedCall;
  /** The names of the matchers that ran it. With more than one, it ran more than once, which is seldom meant. */
  readonly matchers: string[];
}

/** Kept only so that a failed check can say why a call came twice. */
const { byFunction, byCall } = slot('invokedWork', () => ({
  /** For the latest call in which the function was passed. */
  byFunction: new WeakMap<object, InvokedWork>(),
  /** For each call that such work made, the work that was running. */
  byCall: new WeakMap<Call, InvokedWork[]>(),
}));

/** Notes that this matcher is to run `work`. Gives a function that does so, and notes the calls that it makes. */
export function invokerOf(matcher: string, work: UserFunction, passedIn: ActedCall): UserFunction {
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
  return calls.flatMap((call) => byCall.get(call) ?? []).find(({ matchers }) => matchers.length > 1);
}
