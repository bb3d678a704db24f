import type { Call } from '../core/call.js';
import type { Context } from '../core/stubs.js';
import { isObject } from '../matching/brand.js';
import { Construction } from '../substitute/model/base/construction.js';

export interface Result {
  type: 'incomplete' | 'return' | 'throw';
  value: unknown;
}

export interface SettledResult {
  type: 'incomplete' | 'fulfilled' | 'rejected';
  value: unknown;
}

/** What a mock function knows of a call, beyond its arguments. */
interface Outcome {
  /** The call's `this`, or what `new` made. */
  context: unknown;
  /** Its place in the runner's `invocationCallOrder`. */
  readonly order: number;
  /** Changed in place when the call ends, since a test may hold it already. */
  readonly result: Result;
  /** Present once the promise that the call gave is followed. */
  settled: SettledResult | undefined;
}

/** A call on a substitute that has the option `spies`. */
export interface SpiedCall extends Call {
  outcome: Outcome;
}

export function newOutcome(context: Context, order: number): Outcome {
  const result: Result = { type: 'incomplete', value: undefined };
  return { context: Construction.is(context) ? undefined : context, order, result, settled: undefined };
}

/** Runs `answer`, and notes how it ends. */
export function noteEnd(outcome: Outcome, context: Context, answer: () => unknown): unknown {
  const { result } = outcome;
  try {
    result.value = answer();
  } catch (error) {
    result.type = 'throw';
    throw (result.value = error);
  }
  result.type = 'return';
  if (Construction.is(context)) result.value = outcome.context = isObject(result.value) ? result.value : {};
  return result.value;
}
