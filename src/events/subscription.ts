import type { Call } from '../core/call.js';
import { quietlyRead } from '../matching/quiet-read.js';
import { hasAborted } from './signal-watch.js';

export type EventName = string | symbol;

/** One handler for one event. */
export interface Subscription {
  /** The call or assignment that made it. */
  readonly call: Call;
  /** Whose rules it follows: an EventEmitter's `on`, `addEventListener`, a method named as the event, or `onchange`. */
  readonly style: 'emitter' | 'target' | 'method' | 'property';
  readonly event: EventName;
  /** A function, or an object with `handleEvent` or `next`. A property's can be replaced. */
  listener: object;
  /** The handler's `this`, where it was given as eventemitter3 takes it: `on('data', handler, this)`. */
  readonly context: object | undefined;
  readonly once: boolean;
  readonly capture: boolean;
  /** Handlers run from the lowest position up. It is the call's order, negated for `prependListener`. */
  readonly position: number;
  /** `spent` is a `once` handler that has run. */
  state: 'live' | 'removed' | 'spent';
  /** What the call returned, if that is no substitute. Calls to it are not seen, but `closed: true` ends this. */
  realHandle?: object;
}

/** Whether its handler is still subscribed. With `order`, its abort signal is taken as it was at that call. */
export function isLive({ state, call, realHandle }: Subscription, order?: number): boolean {
  return (
    state === 'live' && stillCounts(call) && !hasAborted(call, order) && quietlyRead(realHandle, 'closed') !== true
  );
}

/** False for a call that was a configuration, or that `clearSubstitute()` has wiped out. */
export function stillCounts({ status, order, operation }: Call): boolean {
  return status !== 'erased' && order > operation.resetAt;
}
