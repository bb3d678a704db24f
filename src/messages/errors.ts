import { FAMILY } from '../matching/refusal.js';
import { slot } from '../shared-state.js';
import { clip } from './print/text.js';

/**
 * The code under test did the wrong thing: a check failed, or a strict substitute got a call that it has no stub for.
 *
 * @example
 * expect(() => mailer.received().send(Arg.any())).toThrow(CheckError);
 */
export class CheckError extends Error {
  /** The arguments that the check asked for. Present where one call is nearest, so that runners show their diff. */
  declare expected?: unknown;
  /** The arguments of the nearest call. */
  declare actual?: unknown;
}

/**
 * The test did the wrong thing. The message shows how to write it.
 *
 * @example
 * expect(() => mailer.received(-1)).toThrow(UsageError);
 */
export class UsageError extends Error {}

nameErrorClass(CheckError, 'CheckError');
nameErrorClass(UsageError, 'UsageError');

/** Makes `instanceof` hold across the ESM and CommonJS builds. */
function nameErrorClass(type: new () => Error, name: string): void {
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [FAMILY]: { value: name },
  });
  Object.defineProperty(type, 'name', { value: name }); // A bundler may rename the class.
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: { [FAMILY]?: unknown } | null | undefined): boolean {
      return this === type ? value?.[FAMILY] === name : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}

const MAX_MESSAGE = 9_900;

/** Errors of ours whose stack has not yet been cut to start at the user's line. */
export const errorsWithLibraryStack = slot('errorsWithLibraryStack', () => new WeakSet<object>());

export function checkError(...lines: readonly string[]): CheckError {
  return made(new CheckError(clip(lines.join('\n'), MAX_MESSAGE)));
}

export function usageError(...lines: readonly string[]): UsageError {
  return made(new UsageError(clip(lines.join('\n'), MAX_MESSAGE)));
}

function made<Made extends Error>(error: Made): Made {
  errorsWithLibraryStack.add(error);
  return error;
}
