import { hasDefaultedParameter } from '../../matching/function-source.js';
import type { Class } from '../../matching/functions.js';
import { parameterName } from '../../messages/print/names.js';
import { withUserStack } from '../../messages/user-stack.js';
import { withoutShape } from '../../typed/compiled-code.js';
import { parametersOfShape } from '../../typed/shape.js';
import { warnIfUntyped } from '../../typed/untyped-guard.js';
import type { Constructed, GivenFor } from '../../types/constructed.js';
import { withDefaults } from '../model/options.js';
import type { ValueTypeInfo } from '../model/type-info.js';
import { requireClass, substituteWith } from './create.js';

interface Parameter {
  readonly name: string;
  readonly type?: ValueTypeInfo;
}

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
export function construct(type: unknown, ...passed: unknown[]): unknown[] {
  return withUserStack(construct, () => {
    const real = requireClass(type, 'Substitute.construct');
    const { args: given, shape } = withoutShape(passed);
    const required = parametersOfShape(shape) ?? untypedParametersOf(real);
    if (required.some((_, position) => given[position] === undefined))
      warnIfUntyped(shape, withDefaults({}), construct);
    const args = Array.from({ length: Math.max(required.length, given.length) }, (_, position) => {
      const parameter = required[position];
      return given[position] === undefined && parameter ? valueFor(parameter) : given[position];
    });
    return [Reflect.construct(real, args) as unknown, ...args];
  });
}

/** With types, a parameter such as a number gets its typed default. */
function valueFor({ name, type }: Parameter): unknown {
  const substitute = (): object => substituteWith({ name }, type?.typeInfo).substitute;
  return type ? type.defaultValue(substitute, undefined as never) : substitute();
}

function untypedParametersOf(type: Class): Parameter[] {
  return Array.from({ length: requiredCountOf(type) }, (_, position) => ({ name: parameterName(position) }));
}

/** A class that declares no parameters may pass its arguments on to its parent, as one with no constructor does. */
function requiredCountOf(type: Class): number {
  const parent: unknown = Object.getPrototypeOf(type);
  return type.length === 0 && typeof parent === 'function' && !hasDefaultedParameter(type)
    ? requiredCountOf(parent as Class)
    : type.length;
}
