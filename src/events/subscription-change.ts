import { valuesOf, type Call } from '../core/call.js';
import { isObject } from '../matching/brand.js';
import { quietlyRead } from '../matching/quiet-read.js';
import { asReceivedCall } from '../substitute/answers/defaults.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import { isListener, listenerIn } from './listeners.js';
import { eventFiredBy } from './real-emitter.js';
import type { EventName, Subscription } from './subscription.js';

/** What a call does to the subscriptions. */
export type SubscriptionChange =
  | { readonly kind: 'add'; readonly subscription: Subscription }
  | Removal
  // The real emitter behind the substitute fired this event, and so has run its `once` handlers.
  | { readonly kind: 'fired'; readonly event: EventName }
  // `off()` may mean "switch off", as on a lamp, so it keeps handlers given to methods such as `onChange(handler)`.
  | { readonly kind: 'removeAll'; readonly event?: EventName; readonly keepsMethodStyle: boolean }
  | { readonly kind: 'clearProperty'; readonly key: EventName };

export interface Removal {
  readonly kind: 'remove';
  /** Absent where the call names none, as in `unsubscribe(handler)`. */
  readonly event: EventName | undefined;
  readonly listener: object;
  readonly capture: boolean;
  /** The third argument of eventemitter3's `off`: only subscriptions with this context are removed. */
  readonly context: object | undefined;
  /** Its fourth argument. Also true where Node's emitter removes the wrapper that its `once` made. */
  readonly onlyOnce: boolean;
}

const LISTENER_OPTIONS = ['capture', 'once', 'passive', 'signal'];

/** The methods of an EventEmitter that subscribe. `first` puts the handler before the others. */
const ADDING = new Map<PropertyKey, { readonly once: boolean; readonly first: boolean }>([
  ['on', { once: false, first: false }],
  ['addListener', { once: false, first: false }],
  ['once', { once: true, first: false }],
  ['prependListener', { once: false, first: true }],
  ['prependOnceListener', { once: true, first: true }],
]);

const REMOVING = new Set<PropertyKey>(['off', 'removeListener', 'removeEventListener', 'unsubscribe']);

const CHAINING = new Set<PropertyKey>([
  ...ADDING.keys(),
  ...['addEventListener', 'removeEventListener', 'off', 'removeListener', 'removeAllListeners', 'setMaxListeners'],
]);

/** Whether this method may return its own emitter, as in `on(…).on(…)`. `pipe(…)` returns another one. */
export function mayChain(key: PropertyKey): boolean {
  return CHAINING.has(key) || (typeof key === 'string' && /^on[A-Z]/.test(key));
}

export function eventNameOf(value: unknown): EventName | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' || typeof value === 'symbol' ? value : undefined;
}

export function changeOf(call: Call): SubscriptionChange | undefined {
  const { operation, args } = call;
  if (operation.kind === 'assignment') return assignmentOf(call);
  const fired = eventNameOf(eventFiredBy(call));
  if (fired !== undefined) return { kind: 'fired', event: fired };
  const event = eventNameOf(args[0]);
  if (operation.key === 'removeAllListeners' || (operation.key === 'off' && args.length < 2 && !isListener(args[0]))) {
    return args.length === 0 || event !== undefined
      ? { kind: 'removeAll', event, keepsMethodStyle: operation.key === 'off' }
      : undefined;
  }
  const listener = listenerIn(args);
  if (!listener) return undefined;
  if (!REMOVING.has(operation.key)) return additionOf(call, event, listener);
  // `subscribe('topic', handler)` is filed under the method's name.
  const filedAs = operation.key === 'unsubscribe' && event !== undefined ? 'subscribe' : event;
  return {
    kind: 'remove',
    event: filedAs,
    listener: wrappedBy(listener, call) ?? listener,
    capture: capturesIn(call),
    context: operation.key === 'off' || operation.key === 'removeListener' ? contextIn(call) : undefined,
    onlyOnce: args[3] === true || wrappedBy(listener, call) !== undefined,
  };
}

function assignmentOf(call: Call): SubscriptionChange | undefined {
  const { key } = call.operation;
  const [value] = call.args;
  if (typeof key !== 'string' || !key.startsWith('on')) return undefined;
  return typeof value === 'function' ? adding(call, 'property', key, value) : { kind: 'clearProperty', key };
}

function additionOf(call: Call, event: EventName | undefined, listener: object): SubscriptionChange | undefined {
  const { key } = call.operation;
  if (event !== undefined && key === 'addEventListener') {
    const once = Boolean(quietlyRead(valuesOf(call)[2], 'once'));
    return adding(call, 'target', event, listener, { once, capture: capturesIn(call) });
  }
  const how = ADDING.get(key);
  if (event === undefined || !how) return adding(call, 'method', asReceivedCall(call).member, listener);
  if (wrappedBy(listener, call)) return undefined;
  return adding(call, 'emitter', event, listener, {
    once: how.once,
    position: how.first ? -call.order : call.order,
    context: contextIn(call),
  });
}

function adding(
  call: Call,
  style: Subscription['style'],
  event: EventName,
  listener: object,
  { once = false, capture = false, position = call.order, context }: Partial<Subscription> = {},
): SubscriptionChange {
  return {
    kind: 'add',
    subscription: { call, style, event, listener, context, once, capture, position, state: 'live' },
  };
}

/** The third argument of `on(event, handler, context)`, unless it is options such as `{ passive: true }`. */
function contextIn({ args: [, handler, third] }: Call): object | undefined {
  if (typeof handler !== 'function' || !isObject(third)) return undefined;
  const keys = !stateOf(third) && Reflect.getPrototypeOf(third) === Object.prototype ? Object.keys(third) : [];
  return keys.length > 0 && keys.every((key) => LISTENER_OPTIONS.includes(key)) ? undefined : third;
}

function capturesIn(call: Call): boolean {
  if (!String(call.operation.key).endsWith('EventListener')) return false;
  const options = valuesOf(call)[2];
  return Boolean(isObject(options) ? quietlyRead(options, 'capture') : options);
}

/** A real EventEmitter's `once` hands its own `on` a wrapper, and a partial substitute records both calls. */
function wrappedBy(wrapper: object, { operation }: Call): object | undefined {
  const listener: unknown = Object.getOwnPropertyDescriptor(wrapper, 'listener')?.value;
  return (operation.owner as SubstituteState).base && typeof listener === 'function' ? listener : undefined;
}
