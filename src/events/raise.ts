import { refuseInBlock } from '../checks/verdict.js';
import { severalListenersThrew } from '../messages/failures/events.js';
import { wrongArgument } from '../messages/misuse/arguments.js';
import { withUserStack } from '../messages/user-stack.js';
import { requireState } from '../substitute/model/state.js';
import { notify } from './listeners.js';
import { isSpentOnRealEmitter, spendOnRealEmitter } from './real-emitter.js';
import { isLive, type Subscription } from './subscription.js';
import { eventNameOf } from './subscription-change.js';
import { trackerOf, type SubscriptionTracker } from './tracker.js';

/**
 * Raises events on a substitute, for the handlers that the code under test subscribed.
 *
 * @example
 * watcher.start();
 * Raise.event(connection, 'message', 'hello');
 */
export const Raise = { event, eventAsync };

/**
 * Calls the event's handlers in order, and gives how many ran.
 *
 * @example
 * expect(Raise.event(socket, 'data', chunk)).toBe(1);
 * Raise.event(store, 'subscribe', state);
 */
function event(substitute: object, name: PropertyKey, ...args: unknown[]): number {
  const raised = withUserStack(event, () => new RaisedEvent(substitute, name, 'Raise.event'));
  for (const subscription of raised.handlersToRun()) {
    try {
      notify(subscription.listener, subscription.context ?? substitute, args);
    } catch (error) {
      raised.noteError(error, subscription);
    }
  }
  return raised.finish();
}

/**
 * Calls the event's handlers in order, awaits each before the next, and gives how many ran.
 *
 * @example
 * await Raise.eventAsync(queue, 'job', { id: 7 });
 */
async function eventAsync(substitute: object, name: PropertyKey, ...args: unknown[]): Promise<number> {
  const raised = withUserStack(eventAsync, () => new RaisedEvent(substitute, name, 'Raise.eventAsync'));
  for (const subscription of raised.handlersToRun()) {
    try {
      await notify(subscription.listener, subscription.context ?? substitute, args);
    } catch (error) {
      raised.noteError(error, subscription);
    }
  }
  return raised.finish();
}

/** One event on its way to the handlers that were subscribed when it was raised. */
class RaisedEvent {
  private readonly tracker: SubscriptionTracker;
  /** Those that were live when the event was raised. */
  private readonly subscriptions: Subscription[];
  /** What the handlers threw. */
  private readonly errors: unknown[] = [];
  /** How many handlers have run. */
  private count = 0;
  /** Set when a handler's error stops the remaining ones. */
  private isCutShort = false;

  constructor(substitute: unknown, name: unknown, apiName: string) {
    refuseInBlock(apiName);
    const example = `${apiName}(sub, 'change', …)`;
    const state = requireState(substitute, apiName, example);
    const eventName = eventNameOf(name);
    if (eventName === undefined) throw wrongArgument(apiName, "an event's name", name, example);
    this.tracker = trackerOf(state);
    this.subscriptions = this.tracker.subscriptionsTo(eventName);
  }

  *handlersToRun(): Generator<Subscription> {
    for (const subscription of this.subscriptions) {
      if (this.isCutShort) return;
      this.tracker.catchUp();
      if (subscription.once && isLive(subscription) && isSpentOnRealEmitter(subscription, this.subscriptions)) {
        subscription.state = 'spent';
      }
      // An EventEmitter still calls a handler that an earlier one removed; an EventTarget does not.
      if (subscription.style === 'emitter' ? subscription.state === 'spent' : !isLive(subscription)) continue;
      if (subscription.once) {
        if (isLive(subscription)) spendOnRealEmitter(subscription);
        subscription.state = 'spent';
      }
      this.count++;
      yield subscription;
    }
  }

  /** The DOM goes on to the next handler after an error; an EventEmitter stops. */
  noteError(error: unknown, { style }: Subscription): void {
    this.errors.push(error);
    this.isCutShort = style === 'emitter' || style === 'method';
  }

  finish(): number {
    if (this.errors.length === 0) return this.count;
    throw this.errors.length === 1 ? this.errors[0] : severalListenersThrew(this.errors);
  }
}
