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

foundFamily(CheckError, 'CheckError');
foundFamily(UsageError, 'UsageError');

/** Makes `instanceof` hold across the ESM and CommonJS builds. */
function foundFamily(family: new () => Error, name: string): void {
  Object.defineProperties(family.prototype, {
    name: { value: name, writable: true, configurable: true },
    [FAMILY]: { value: name },
  });
  Object.defineProperty(family, 'name', { value: name }); // The bundle is minified.
  Object.defineProperty(family, Symbol.hasInstance, {
    value(this: unknown, value: { [FAMILY]?: unknown } | null | undefined): boolean {
      return this === family ? value?.[FAMILY] === name : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
