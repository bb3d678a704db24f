import { withUserStack } from '../../messages/user-stack.js';
import type { FactoryOptions, SubstituteOptions } from '../../types/options.js';
import type { SubstituteOf } from '../../types/substitute-of.js';
import { setDefaults } from '../model/options.js';
import * as create from './create.js';
import { givenOptions } from './given-options.js';

/**
 * Makes a substitute for a class, abstract or not. `instanceof` holds, and none of the class's code runs.
 *
 * @example
 * const clock = Substitute.for(Clock);
 */
export function forType<T>(
  type: abstract new (...args: never[]) => T,
  options?: FactoryOptions<NoInfer<T>>,
): SubstituteOf<T>;
/**
 * Makes a substitute for a class whose constructor is private or protected.
 *
 * @example
 * const registry = Substitute.for(Registry);
 */
export function forType<T>(type: { readonly prototype: T }, options?: FactoryOptions<NoInfer<T>>): SubstituteOf<T>;
/**
 * Makes a substitute for a type that has more than the class. `instanceof` holds for the class.
 *
 * @example
 * const socket = Substitute.for<Socket & Authenticated>(Socket);
 */
export function forType<T = never>(
  type: { readonly prototype: NoInfer<Partial<T>> },
  options?: FactoryOptions<NoInfer<T>>,
): SubstituteOf<T>;
/**
 * Makes a substitute for an interface, a class type, an intersection or a function type.
 *
 * @example
 * const users = Substitute.for<UserRepository>({ name: 'users' });
 */
export function forType<T>(options?: FactoryOptions<NoInfer<T>>): SubstituteOf<T>;
export function forType(classOrOptions?: unknown, options?: unknown): unknown {
  return withUserStack(forType, () => create.substituteFor(classOrOptions, options, forType).substitute);
}

/**
 * Makes a real instance whose members run for real until they are configured. Its calls to itself are recorded too.
 *
 * @example
 * const reader = Substitute.forPartsOf(SummingReader, ',');
 * when(reader).readFile('numbers.csv').returns('1,2,3');
 */
export function forPartsOf<T, Args extends unknown[]>(
  type: abstract new (...args: Args) => T,
  ...args: Args
): SubstituteOf<T> {
  return withUserStack(
    forPartsOf,
    () => create.substituteForParts(type, args, forPartsOf).substitute as SubstituteOf<T>,
  );
}

/**
 * Makes a substitute that passes what is not configured to the real object or function, which it does not patch.
 *
 * @example
 * const cache = Substitute.forwardingTo(new Map<string, number>());
 * cache.set('a', 1);
 * cache.received(1).set('a', 1);
 */
export function forwardingTo<T extends object>(real: T, options?: FactoryOptions<NoInfer<T>>): SubstituteOf<T> {
  return withUserStack(forwardingTo, () => create.substituteForwardingTo(real, options).substitute as SubstituteOf<T>);
}

/**
 * Sets options for the substitutes made from now on, and returns a function that undoes it.
 *
 * @example
 * const undo = Substitute.defaults({ strict: true });
 * undo();
 */
export function defaults(options: SubstituteOptions): () => void {
  return withUserStack(defaults, () => setDefaults(givenOptions(options ?? null, 'Substitute.defaults') ?? {}));
}

/**
 * Describes a substitute: its stubs, its calls, which stub answered each, and the stubs never used.
 *
 * @example
 * console.log(Substitute.explain(users));
 */
export function explain(substitute: object): string {
  return withUserStack(explain, () => create.explain(substitute));
}
