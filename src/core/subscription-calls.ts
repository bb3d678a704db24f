import { isObject } from '../matching/brand.js';
import { findProperty } from '../matching/fields.js';
import { kindOf } from '../matching/kind.js';
import type { Call } from './call.js';

const WITHOUT_HANDLER = new Set<PropertyKey>([
  'off',
  'removeAllListeners',
  'setMaxListeners',
  'unsubscribe',
  'dispose',
]);

/** Whether a call could start or end an event subscription, which outlives `clearReceivedCalls()`. */
export function concernsSubscription({ member: { key, access }, args }: Call): boolean {
  if (access === 'assignment') return String(key).startsWith('on');
  return typeof key === 'symbol' || WITHOUT_HANDLER.has(key) || args.some(couldListen);
}

function couldListen(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (typeof value === 'function' || kindOf(value) === 'substitute') return true;
  return Boolean(findProperty(value, 'handleEvent') ?? findProperty(value, 'next'));
}
