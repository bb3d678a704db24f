import type { Call } from '../core/call.js';
import { isObject } from '../matching/brand.js';
import { quietlyRead } from '../matching/quiet-read.js';

// `addEventListener` ignores a listener that is already subscribed, but takes it again once its signal has aborted. So
// it matters whether the abort came before the second call. A signal does not say, so it is looked at during each call.

interface SignalWatch {
  readonly signal: object;
  /** The order of the first call that found it aborted. */
  abortedBy: number;
}

interface WatchedCall extends Call {
  signalWatch?: SignalWatch;
}

/** By listener, then by signal. */
export type SignalWatches = WeakMap<object, Map<object, SignalWatch>>;

/** Takes a call of `addEventListener`. */
export function watchSignal(call: WatchedCall, watchesByListener: SignalWatches): void {
  const [, listener, options] = call.args;
  if (!isObject(listener)) return;
  const watches = watchesByListener.get(listener) ?? new Map<object, SignalWatch>();
  const signal = quietlyRead(options, 'signal');
  if (isObject(signal)) {
    call.signalWatch = watches.get(signal) ?? { signal, abortedBy: Infinity };
    watchesByListener.set(listener, watches.set(signal, call.signalWatch));
  }
  for (const watch of watches.values()) {
    if (!isAborted(watch)) continue;
    watch.abortedBy = call.order;
    watches.delete(watch.signal);
  }
}

/** Whether the signal given to `call` had aborted when its listener was added at `order`, or else by now. */
export function hasAborted({ signalWatch }: WatchedCall, order?: number): boolean {
  if (!signalWatch) return false;
  return order === undefined ? isAborted(signalWatch) : signalWatch.abortedBy <= order;
}

function isAborted({ signal }: SignalWatch): boolean {
  return quietlyRead(signal, 'aborted') === true;
}
