import type { Call } from '../core/call.js';
import { isObject } from '../matching/brand.js';
import { findProperty } from '../matching/fields.js';
import { kindOf } from '../matching/kind.js';
import { eventFiredBy } from './real-emitter.js';

const WITHOUT_HANDLER = new Set<PropertyKey>([
  'off',
  'removeAllListeners',
  'setMaxListeners',
  'unsubscribe',
  'dispose',
]);

/** Whether a call could start or end an event subscription, which outlives `clearReceivedCalls()`. */
export function concernsSubscription(call: Call): boolean {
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
