import { isObject } from '../matching/brand.js';
import { ownValue } from '../matching/classes.js';
import { orElse } from '../matching/or-else.js';
import { CheckError } from '../messages/errors.js';
import { swallowed } from '../messages/tooling/plugin.js';
import { framesOf } from '../messages/user-stack.js';
import { NODE_FRAMES } from '../tools/node.js';
import { VITEST_FRAMES } from '../tools/vitest.js';

/** Collects the failures of one test that never reach the runner: those thrown too late, and those that were swallowed. */
export class LateFailures {
  private readonly watched: (() => Error | undefined)[] = [];
  private readonly strictErrors: Error[] = [];
  private readonly asserted: (() => unknown)[] = [];

  watch(failure: () => Error | undefined): void {
    this.watched.push(failure);
  }

  noteStrictError(error: Error): void {
    const frames = framesOf(wholeStack());
    const isBelow = (caller: RegExp): boolean => frames.some((frame) => caller.test(frame));
    // These catch what is thrown, and tell no one.
    const isExpected = [NODE_FRAMES.expectingError, VITEST_FRAMES.expectingError].some(isBelow);
    if (!isExpected || isBelow(NODE_FRAMES.forbiddingError)) this.strictErrors.push(error);
  }

  /** The test has made an assertion about this value, which is asked for at the end. */
  noteAsserted(value: () => unknown): void {
    if (this.strictErrors.length > 0) this.asserted.push(value);
  }

  /** The same for an assertion that starts before its error is thrown. */
  noteAwaited(value: () => unknown): void {
    this.asserted.push(value);
  }

  /** Gives each failure once, apart from those that the runner has `reported`. */
  take(reported: readonly unknown[]): Error[] {
    const failures = this.watched.splice(0).flatMap((failure) => failure() ?? []);
    // By message, since a runner reports copies, and a loop may meet the same error a thousand times.
    const values = [...reported, ...this.asserted.splice(0).map((value) => value())];
    const seen = new Set(values.flatMap((value) => orElse([], () => messagesIn(value))));
    for (const error of this.strictErrors.splice(0)) {
      if (!seen.has(error.message)) failures.push(swallowed(error));
      seen.add(error.message);
    }
    return failures;
  }
}

/** A check of ours passes an error on as its cause. Code that wraps one in an error of its own has swallowed it. */
function messagesIn(value: unknown): unknown[] {
  if (!isObject(value)) return [value];
  const isOurs = value instanceof CheckError || ownValue(value, 'name') === 'CheckError';
  const cause = isOurs ? ownValue(value, 'cause') : undefined;
  return [value, cause].filter(isObject).map((error) => ownValue(error, 'message'));
}

/** An error keeps only the nearest frames, and the one that expects it may lie deeper. */
function wholeStack(): Error {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  const here = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return here;
}
