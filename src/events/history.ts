import { byOrder, type Call } from '../core/call.js';
import { observeAll } from '../core/observers.js';
import type { Operation, SubstituteInfo } from '../core/operation.js';
import { isObject } from '../matching/brand.js';
import { findProperty } from '../matching/fields.js';
import { kindOf } from '../matching/kind.js';
import { slot } from '../shared-state.js';
import { eventFiredBy } from './real-emitter.js';
import { watchSignal, type SignalWatches } from './signal-watch.js';
import { stillCounts } from './subscription.js';

/**
 * Calls that `clearReceivedCalls()` removed from a log, and that may have started or ended a subscription. They are
 * kept from the import on, since handlers are subscribed long before the first `Raise`.
 */
const clearedCalls = slot('clearedCalls', startHistory);

/** The calls on a substitute so far that could start or end a subscription, cleared ones included, oldest first. */
export function callsSoFar({ operations }: SubstituteInfo): Call[] {
  return operations.flatMap((operation) => [...(clearedCalls.get(operation) ?? []), ...operation.log]).sort(byOrder);
}

function startHistory(): WeakMap<Operation, Call[]> {
  const clearedCalls = new WeakMap<Operation, Call[]>();
  const signalWatches: SignalWatches = new WeakMap();
  observeAll({
    recorded(call) {
      if (call.operation.key === 'addEventListener') watchSignal(call, signalWatches);
    },
    clearing(operation) {
      const earlier = clearedCalls.get(operation) ?? [];
      // If `clearSubstitute()` came after the first of these calls, it came after all of them.
      const calls = earlier[0] && earlier[0].order > operation.resetAt ? earlier : [];
      for (const call of operation.log) if (stillCounts(call) && concernsSubscription(call)) calls.push(call);
      if (calls.length > 0) clearedCalls.set(operation, calls);
      else clearedCalls.delete(operation);
    },
  });
  return clearedCalls;
}

const WITHOUT_HANDLER = new Set<PropertyKey>([
  'off',
  'removeAllListeners',
  'setMaxListeners',
  'unsubscribe',
  'dispose',
]);

/** Whether a call could start or end an event subscription, which outlives `clearReceivedCalls()`. */
function concernsSubscription(call: Call): boolean {
  const { key, kind } = call.operation;
  if (kind === 'assignment') return String(key).startsWith('on');
  if (eventFiredBy(call) !== undefined) return true;
  return typeof key === 'symbol' || WITHOUT_HANDLER.has(key) || call.args.some(couldListen);
}

function couldListen(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (typeof value === 'function' || kindOf(value) === 'substitute') return true;
  return Boolean(findProperty(value, 'handleEvent') ?? findProperty(value, 'next'));
}
