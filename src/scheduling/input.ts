import { requireFunction } from '../checks/arguments.js';
import type { UserFunction } from '../matching/functions.js';
import { wrongArgument } from '../messages/misuse/arguments.js';
import { unknownPriority } from '../messages/misuse/scheduling.js';

export function requireWork(work: unknown, apiName: string): UserFunction {
  return requireFunction(work, apiName, `${apiName}(() => list.add(item))`);
}

export function requirePriority<Name extends string>(
  given: unknown,
  ranks: Record<Name, number>,
  apiName: string,
): Name {
  if (typeof given === 'string' && Object.hasOwn(ranks, given)) return given as Name;
  throw unknownPriority(apiName, given, Object.keys(ranks));
}

/** A negative delay counts as 0, since code often passes `deadline - now()`. */
export function requireDelay(ms: unknown, apiName: string, example: string): number {
  if (typeof ms === 'number' && !Number.isNaN(ms)) return Math.max(ms, 0);
  throw wrongArgument(apiName, 'a number of milliseconds', ms, example);
}
