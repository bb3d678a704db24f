import { FAMILY } from '../matching/refusal.js';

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
