import type { Call } from '../../core/call.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { stateOf } from './state.js';

/** A scheduler or a dispatcher, as `.via()` and `Arg.invokeOn` need it. */
export interface TaskHost {
  /** A dispatcher has access while its work runs. */
  readonly isDispatcher: boolean;
  /** Queues the task that settles the promise which answered `call`. */
  queueSettlement(call: Call, delay: number, settle: () => void): void;
  /** Queues a function that the code under test passed. */
  queueWork(work: (...args: unknown[]) => unknown, args: readonly unknown[]): void;
}

export function requireHost(value: unknown, apiName: string): TaskHost {
  const host = stateOf(value)?.host;
  if (host) return host;
  throw wrongArgument(apiName, 'a scheduler or dispatcher substitute', value, `${apiName}(Substitute.forScheduler())`);
}
