import { unknownOption, wrongArgument } from '../messages/argument-misuse.js';
import { unknownPriority } from '../messages/scheduling-misuse.js';

export type Work = (...args: unknown[]) => unknown;

export const DEFAULT_TIMEOUT = 1_000;

export function requireWork(work: unknown, taker: string): Work {
  if (typeof work === 'function') return work as Work;
  throw wrongArgument(taker, 'a function', work, `${taker}(() => list.add(item))`);
}

export function requirePriority<Name extends string>(given: unknown, ranks: Record<Name, number>, taker: string): Name {
  if (typeof given === 'string' && Object.hasOwn(ranks, given)) return given as Name;
  throw unknownPriority(taker, given, Object.keys(ranks));
}

export function requireDuration(ms: unknown, taker: string, example: string): number {
  if (typeof ms === 'number' && ms >= 0 && ms < Infinity) return ms;
  throw wrongArgument(taker, 'a finite number of milliseconds from 0 up', ms, example);
}

/** A delay is often a deadline less the time now, so one that has passed is none. */
export function requireDelay(ms: unknown, taker: string, example: string): number {
  if (typeof ms === 'number' && !Number.isNaN(ms)) return Math.max(ms, 0);
  throw wrongArgument(taker, 'a number of milliseconds', ms, example);
}

/** Without `known`, any key will do: the web's functions pass over those that they do not know. */
export function requireOptions(
  options: unknown,
  taker: string,
  example: string,
  known?: readonly string[],
): Record<string, unknown> {
  if (options === undefined) return {};
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongArgument(taker, 'an object of options', options, example);
  }
  const stranger = known && Object.keys(options).find((key) => !known.includes(key));
  if (known && stranger !== undefined) throw unknownOption(taker, stranger, known);
  return options as Record<string, unknown>;
}

export function timeoutOf(options: unknown): number {
  const example = 'await scheduler.runUntil(loading, { timeout: 5_000 })';
  const { timeout = DEFAULT_TIMEOUT } = requireOptions(options, 'runUntil', example, ['timeout']);
  return requireDuration(timeout, 'The option timeout', example);
}
