import { parameterName } from '../../messages/print/names.js';
import { withUserStack } from '../../messages/user-stack.js';
import type { Constructed, GivenFor } from '../../types/constructed.js';
import type { Class } from '../model/type-info.js';
import { requireClass, substituteFor } from './create.js';

/**
 * Builds the real class with a substitute for each required parameter of its constructor. Gives the instance, then
 * those arguments. A `given` value other than `undefined` takes the place of the substitute at its position.
 *
 * @example
 * const [service, repo, mailer] = Substitute.construct(OrderService);
 */
export function construct<T, Parameters extends unknown[], Given extends GivenFor<Parameters>>(
  type: new (...parameters: Parameters) => T,
  ...given: Given
): Constructed<T, Parameters, Given>;
export function construct(type: unknown, ...given: unknown[]): unknown[] {
  return withUserStack(construct, () => {
    const real = requireClass(type, 'Substitute.construct');
    const required = requiredCountOf(real);
    const args = Array.from({ length: Math.max(required, given.length) }, (_, position) => {
      if (given[position] !== undefined || position >= required) return given[position];
      return substituteFor({ name: parameterName(position) }, undefined).substitute;
    });
    return [Reflect.construct(real, args) as unknown, ...args];
  });
}

/** A class that declares no constructor has the length 0, and passes its arguments on to its parent. */
function requiredCountOf(type: Class): number {
  const parent: unknown = Object.getPrototypeOf(type);
  return type.length === 0 && typeof parent === 'function' ? requiredCountOf(parent as Class) : type.length;
}
