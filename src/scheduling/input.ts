import { wrongArgument } from '../messages/argument-misuse.js';
import { unknownPriority } from '../messages/scheduling-misuse.js';

export type Work = (...args: unknown[]) => unknown;

export function requireWork(work: unknown, taker: string): Work {
  if (typeof work === 'function') return work as Work;
  throw wrongArgument(taker, 'a function', work, `${taker}(() => list.add(item))`);
}

export function requirePriority<Name extends string>(given: unknown, ranks: Record<Name, number>, taker: string): Name {
  if (typeof given === 'string' && Object.hasOwn(ranks, given)) return given as Name;
  throw unknownPriority(taker, given, Object.keys(ranks));
}

/** A delay is often a deadline less the time now, so one that has passed is none. */
export function requireDelay(ms: unknown, taker: string, example: string): number {
  if (typeof ms === 'number' && !Number.isNaN(ms)) return Math.max(ms, 0);
  throw wrongArgument(taker, 'a number of milliseconds', ms, example);
}
