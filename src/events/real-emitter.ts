import type { Call } from '../core/call.js';
import { ownValue } from '../matching/classes.js';
import { quietlyRead } from '../matching/quiet-read.js';
import type { Base } from '../substitute/model/base/base.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import { isLive, type Subscription } from './subscription.js';

// On a partial or forwarding substitute, a handler is also subscribed to the real emitter. A `once` handler is to run
// once between the two, whichever of them runs it.

/** Whether the real emitter has dropped this `once` handler. `all` are the subscriptions to its event. */
export function isSpentOnRealEmitter({ call, listener }: Subscription, all: readonly Subscription[]): boolean {
  const base = realEmitterOf(call);
  if (!base || !listsHandlers(base)) return false;
  const real = handlersOn(base, call.args[0]).filter((one) => one === listener || isWrapperOf(listener, one));
  const ours = all.filter((one) => one.listener === listener && isLive(one) && realEmitterOf(one.call));
  return real.length < ours.length;
}

/** Takes a `once` handler that `Raise` is about to run off the real emitter. */
export function spendOnRealEmitter({ call, style, listener, capture, context }: Subscription): void {
  const base = realEmitterOf(call);
  const [event] = call.args;
  if (!base) return;
  if (style === 'target') {
    if (hasMethod(base, 'removeEventListener'))
      base.call('removeEventListener', [event, listener, { capture }], undefined);
  } else if (listsHandlers(base)) {
    // The same function may be subscribed with `on` too. Node tells them apart by a wrapper, eventemitter3 by a flag.
    const wrapper = handlersOn(base, event).find((one) => isWrapperOf(listener, one));
    base.call('removeListener', wrapper ? [event, wrapper] : [event, listener, context, true], undefined);
  }
}

/** The event that this call fired on a real emitter, if that is one which cannot be asked for its handlers. */
export function eventFiredBy(call: Call): unknown {
  const { key } = call.operation;
  const base = key === 'emit' || key === 'dispatchEvent' ? realEmitterOf(call) : undefined;
  if (!base || listsHandlers(base)) return undefined;
  return key === 'emit' ? call.args[0] : quietlyRead(call.args[0], 'type');
}

/** The real object, if this call reached it. */
export function realEmitterOf({ operation: { owner, key }, answeredBy }: Call): Base | undefined {
  const { base } = owner as SubstituteState;
  const isForwarded = answeredBy?.steps.every(({ verb }) => verb === 'callsBase') ?? true;
  return base && isForwarded && hasMethod(base, key) ? base : undefined;
}

function handlersOn(base: Base, event: unknown): unknown[] {
  const list = hasMethod(base, 'rawListeners') ? 'rawListeners' : 'listeners';
  return [...(base.call(list, [event], undefined) as unknown[])];
}

/** Node's `once` subscribes a wrapper, which points to the handler. */
function isWrapperOf(listener: object, handler: unknown): boolean {
  return typeof handler === 'function' && ownValue(handler, 'listener') === listener;
}

/** Whether it is like Node's `EventEmitter` or eventemitter3, which list the very functions that were subscribed. */
function listsHandlers(base: Base): boolean {
  return ['listeners', 'eventNames', 'removeListener'].every((key) => hasMethod(base, key));
}

function hasMethod(base: Base, key: PropertyKey): boolean {
  return base.memberKindOf(key) === 'method' && !stateOf(base.method(key));
}
