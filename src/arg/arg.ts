import { requireFunction } from '../checks/arguments.js';
import { matcherFactories } from '../checks/lost-matchers.js';
import { isObject } from '../matching/brand.js';
import type { Class, UserFunction } from '../matching/functions.js';
import { kindOf } from '../matching/kind.js';
import type { Matcher } from '../matching/matchers/matcher.js';
import * as matchers from '../matching/matchers/matchers.js';
import { wrongArgument } from '../messages/misuse/arguments.js';
import { withUserStack } from '../messages/user-stack.js';
import { unwrapped } from '../substitute/received/block-guards.js';
import type { ArgMatchers } from '../types/arg.js';
import { ArgValue } from './arg-value.js';
import { CaptorValue } from './captor.js';
import { invoke, invokeAndReturn, invokeOn, invokeOnAndReturn } from './invoking.js';

const TYPE_NAMES = ['string', 'number', 'boolean', 'bigint', 'symbol', 'undefined', 'object', 'function', 'array'];

/**
 * Argument matchers. They are plain values: store them, reuse them, and nest them in objects, arrays and Maps.
 *
 * @example
 * users.find(Arg.any()).resolves(ada);
 * mailer.received().send({ to: Arg.is((to: string) => to.endsWith('@example.com')), body: Arg.any('string') });
 */
export const Arg = {
  any: Object.assign(factory(any), { not: negating(ofType) }),
  all: factory(() => matchers.allTheRest),
  is: Object.assign(factory(is), { not: negating(is) }),
  same: factory((value) => matchers.sameAs(unwrapped(value))),
  like: factory(like),
  not: factory(matchers.not),
  allOf: factory((...parts) => matchers.allOf(atLeastOne(parts, 'allOf'))),
  anyOf: factory((...choices) => matchers.anyOf(atLeastOne(choices, 'anyOf'))),
  satisfies: factory(satisfies),
  matches: factory(custom),
  behavesLike: factory(behavesLike),
  do: factory(doing),
  capture: () => new CaptorValue(),
  invoke: factory(invoke),
  invokeAndReturn: factory(invokeAndReturn),
  invokeOn: factory(invokeOn),
  invokeOnAndReturn: factory(invokeOnAndReturn),
} as unknown as ArgMatchers;

for (const member of Object.values(Arg) as object[]) matcherFactories.add(member);

function factory(make: (...operands: unknown[]) => Matcher): (...operands: unknown[]) => ArgValue {
  return function matcher(...operands) {
    return withUserStack(matcher, () => new ArgValue(make(...operands)));
  };
}

function negating(make: (operand: unknown) => Matcher): (operand: unknown) => ArgValue {
  return factory((operand) => matchers.not(new ArgValue(make(operand))));
}

/** `Arg.any(undefined)` is what a circular import makes of `Arg.any(Class)`, so it is not `Arg.any()`. */
function any(...types: unknown[]): Matcher {
  return types.length === 0 ? matchers.anything : ofType(types[0]);
}

function ofType(type: unknown): Matcher {
  if (typeof type === 'string' && TYPE_NAMES.includes(type)) return matchers.ofType(type);
  if (isClass(type)) return matchers.instanceOf(type);
  throw wrongArgument('Arg.any', `a class or one of ${TYPE_NAMES.join(', ')}`, type, "Arg.any('string')");
}

function is(wanted: unknown): Matcher {
  const isPredicate = typeof wanted === 'function' && kindOf(wanted) !== 'substitute';
  return isPredicate ? matchers.asking('is', wanted, wanted as UserFunction) : matchers.equalTo(wanted);
}

function like(...operands: unknown[]): Matcher {
  // `partials.map(Arg.like)` passes an index second.
  if (operands.length < 2 || typeof operands[1] === 'number') {
    return matchers.like(requirePartial(operands[0], 'Arg.like({ id: 7 })'));
  }
  const [type, partial] = operands;
  const example = 'Arg.like(Order, { id: 7 })';
  if (!isClass(type)) throw wrongArgument('Arg.like', 'a class before the properties', type, example);
  return matchers.likeInstanceOf(type, requirePartial(partial, example));
}

function requirePartial(partial: unknown, example: string): object {
  if (!isObject(partial)) throw wrongArgument('Arg.like', 'an object', partial, example);
  return partial;
}

function isClass(type: unknown): type is Class {
  return typeof type === 'function' && isObject(type.prototype);
}

function satisfies(assertion: unknown): Matcher {
  const assert = requireFunction(assertion, 'Arg.satisfies', 'Arg.satisfies((user) => expect(user.id).toBe(7))');
  // Only a throw fails it. A promise is passed on, to be refused.
  const matcher = matchers.asking('satisfies', assertion, (value) => {
    const result = assert(value);
    if (result === false) matcher.hasIgnoredFalse = true;
    return isObject(result) ? result : true;
  });
  return matcher;
}

function custom(definition: unknown): Matcher {
  const matcher = definition as { matches?: UserFunction } | null | undefined;
  if (typeof matcher?.matches === 'function') {
    return matchers.asking('matches', definition, (value) => matcher.matches?.(value));
  }
  const example = "Arg.matches({ matches: (n) => n % 2 === 0, describe: () => 'an even number' })";
  throw wrongArgument('Arg.matches', 'an object with a method matches', definition, example);
}

function behavesLike(model: unknown, samples: unknown): Matcher {
  const example = 'Arg.behavesLike((user) => user.age >= 18, [{ age: 17 }, { age: 18 }])';
  const run = requireFunction(model, 'Arg.behavesLike', example);
  if (Array.isArray(samples) && samples.length > 0) return matchers.behavingLike(run, samples as unknown[]);
  throw wrongArgument('Arg.behavesLike', 'at least one sample', samples, example);
}

function doing(action: unknown): Matcher {
  const run = requireFunction(action, 'Arg.do', 'Arg.do((mail) => sent.push(mail))');
  return matchers.acting('do', [action], (argument) => run(argument));
}

function atLeastOne(operands: unknown[], name: string): unknown[] {
  if (operands.length > 0) return operands;
  throw wrongArgument(`Arg.${name}`, 'at least one matcher or value', undefined, `Arg.${name}(one, other)`);
}
