import type { Call } from '../../core/call.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { stateOf } from './state.js';

/** A scheduler or a dispatcher, as `.via()` and `Arg.invokeOn` need it. */
export interface TaskHost {
  /** A dispatcher has access while its work runs. */
  readonly isDispatcher: boolean;
  /** Queues the task that settles the promise which answered `call`. */
  queueSettlement(call: Call, delay: number, settle: () => void): void;
  /** Queues `run`, which calls the function that the code under test `passed`. Messages show that function. */
  queueWork(run: () => unknown, passed: object): void;
  /** The same, but the result or error goes to the promise that this gives, and not to a control. */
  queueWorkForResult(run: () => unknown, passed: object): Promise<unknown>;
}

export function requireHost(value: unknown, apiName: string): TaskHost {
  const host = stateOf(value)?.host;
  if (host) return host;
  throw wrongArgument(apiName, 'a scheduler or dispatcher substitute', value, `${apiName}(Substitute.forScheduler())`);
}
