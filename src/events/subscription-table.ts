import { getOrAdd } from '../matching/get-or-add.js';
import { realEmitterOf } from './real-emitter.js';
import { isLive, type EventName, type Subscription } from './subscription.js';
import type { Removal, SubscriptionChange } from './subscription-change.js';

/** One event's subscriptions by their listener, each list in the order in which they run. */
type Listeners = Map<object, Subscription[]>;

/** Who is subscribed to what, on one emitter. */
export class SubscriptionTable {
  /** The subscriptions that were made by calling a method. */
  private readonly events = new Map<EventName, Listeners>();
  /** Those made by assigning a property such as `onchange`, by that property's name. */
  private readonly properties = new Map<EventName, Subscription>();

  /** `order` is that of the call which made the change. */
  apply(change: SubscriptionChange, order: number): void {
    switch (change.kind) {
      case 'add':
        return this.add(change.subscription);
      case 'remove':
        for (const listeners of this.listenersOf(change.event)) {
          const candidates = withoutEndedTail(listeners.get(change.listener) ?? [], order);
          for (const one of removedBy(change, candidates, order)) remove(one);
        }
        return;
      case 'fired':
        for (const one of [...(this.events.get(change.event)?.values() ?? [])].flat()) {
          if (one.once && one.state === 'live' && realEmitterOf(one.call)) one.state = 'spent';
        }
        return;
      case 'removeAll':
        for (const listeners of this.listenersOf(change.event)) {
          for (const one of [...listeners.values()].flat()) {
            if (!change.keepsMethodStyle || one.style !== 'method') remove(one);
          }
          dropEnded(listeners, order);
        }
        return;
      case 'clearProperty':
        return remove(this.properties.get(change.key));
    }
  }

  /** The event's live subscriptions, in the order in which they run. It also forgets those that have ended. */
  liveFor(event: EventName): Subscription[] {
    const listeners: Listeners = this.events.get(event) ?? new Map<object, Subscription[]>();
    dropEnded(listeners);
    const assigned = [...propertiesFor(event)].flatMap((key) => this.properties.get(key) ?? []);
    return [...listeners.values(), assigned.filter((one) => isLive(one))]
      .flat()
      .sort((one, other) => one.position - other.position);
  }

  private add(subscription: Subscription): void {
    const { style, event, listener, capture, position, call } = subscription;
    if (style === 'property') return this.assign(subscription);
    const listeners = getOrAdd(this.events, event, () => new Map());
    const others = withoutEndedTail(listeners.get(listener) ?? [], call.order);
    listeners.set(listener, others);

    const isRepeat = style === 'target' && others.some((one) => one.capture === capture && isLive(one, call.order));
    if (isRepeat) remove(subscription);
    else if (position < 0) others.unshift(subscription);
    else others.push(subscription);
  }

  /** As in the DOM, a handler that replaces another takes its place in the order. */
  private assign(subscription: Subscription): void {
    const current = this.properties.get(subscription.event);
    if (current && isLive(current)) current.listener = subscription.listener;
    else this.properties.set(subscription.event, subscription);
  }

  private listenersOf(event: EventName | undefined): Listeners[] {
    if (event === undefined) return [...this.events.values()];
    const listeners = this.events.get(event);
    return listeners ? [listeners] : [];
  }
}

/** Node and the DOM remove one subscription of a handler. eventemitter3, known by its contexts, removes them all. */
function removedBy(removal: Removal, candidates: readonly Subscription[], order: number): (Subscription | undefined)[] {
  const { capture, context, onlyOnce } = removal;
  const last = candidates.findLast((one) => one.capture === capture && isLive(one, order));
  if (!context && !onlyOnce && !last?.context) return [last];
  return candidates.filter((one) => (!context || one.context === context) && (!onlyOnce || one.once));
}

function remove(subscription: Subscription | undefined): void {
  if (subscription?.state === 'live') subscription.state = 'removed';
}

function dropEnded(listeners: Listeners, order?: number): void {
  for (const [listener, subscriptions] of listeners) {
    const live = subscriptions.filter((one) => isLive(one, order));
    if (live.length > 0) listeners.set(listener, live);
    else listeners.delete(listener);
  }
}

/** Drops the subscriptions at the end of the list that are no longer live, so that no later search passes them again. */
function withoutEndedTail(subscriptions: Subscription[], order: number): Subscription[] {
  subscriptions.length = subscriptions.findLastIndex((one) => isLive(one, order)) + 1;
  return subscriptions;
}

/** `onchange` and `onChange` for the event `change`, and any such property by its own name. */
function propertiesFor(event: EventName): Set<string> {
  if (typeof event === 'symbol') return new Set();
  return new Set([`on${event}`, `on${event.charAt(0).toUpperCase()}${event.slice(1)}`, event]);
}
