import { isObject } from '../../matching/brand.js';
import type { Class } from '../../matching/functions.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { explanationOf } from '../../messages/print/explanation.js';
import type { EntryPoint } from '../../messages/user-stack.js';
import { watchAmbientRunner } from '../../spies/ambient-runner.js';
import { shapeIn, withoutShape } from '../../typed/compiled-code.js';
import { typeInfoOfShape } from '../../typed/shape.js';
import { warnIfUntyped } from '../../typed/untyped-guard.js';
import { partialInstanceOf } from '../intercept/partial-instance.js';
import { interceptor } from '../intercept/proxy.js';
import { forwardingBase } from '../model/base/base.js';
import { withDefaults, type Options } from '../model/options.js';
import { operationsOf, withPlaceholders } from '../model/placeholders.js';
import { applyStartingValues } from '../model/starting-values.js';
import { requireState, stateOf, SubstituteState } from '../model/state.js';
import { typeInfoOfClass, type TypeInfo } from '../model/type-info.js';
import { givenOptions } from './given-options.js';

export function substituteFor(classOrOptions: unknown, optionsAfterClass: unknown, entry: EntryPoint): SubstituteState {
  const hasClass = typeof classOrOptions === 'function' || optionsAfterClass !== undefined;
  const type = hasClass ? requireClass(classOrOptions, 'Substitute.for') : undefined;
  const options = givenOptions(type ? optionsAfterClass : classOrOptions, 'Substitute.for');
  const shape = shapeIn(options);
  const shaped = typeInfoOfShape(shape);
  const state = substituteWith(options, type ? typeInfoOfClass(type, shaped) : shaped);
  warnIfUntyped(shape, state.options, entry);
  return state;
}

export function substituteWith(options: Options | undefined, typeInfo: TypeInfo | undefined): SubstituteState {
  return made(new SubstituteState(interceptor, withDefaults(options), { typeInfo }));
}

export function substituteForParts(type: unknown, passed: readonly unknown[], entry: EntryPoint): SubstituteState {
  const { args, shape } = withoutShape(passed);
  const [real, options] = [requireClass(type, 'Substitute.forPartsOf'), withDefaults(undefined)];
  warnIfUntyped(shape, options, entry);
  return made(partialInstanceOf(real, args, options, typeInfoOfShape(shape)));
}

export function substituteForwardingTo(base: unknown, options: unknown): SubstituteState {
  const apiName = 'Substitute.forwardingTo';
  if (!isObject(base)) throw wrongArgument(apiName, 'an object or a function', base, `${apiName}(new Calculator())`);
  return made(
    new SubstituteState(interceptor, withDefaults(givenOptions(options, apiName)), { base: forwardingBase(base) }),
  );
}

export function explain(substitute: unknown): string {
  const state = requireState(substitute, 'Substitute.explain', 'Substitute.explain(sub)');
  return explanationOf(state, [...new Set(withPlaceholders(state).flatMap(operationsOf))]);
}

function made(state: SubstituteState): SubstituteState {
  if (!state.extension) watchAmbientRunner();
  applyStartingValues(state);
  return state;
}

export function requireClass(type: unknown, apiName: string): Class {
  if (typeof type === 'function' && !stateOf(type) && isObject(type.prototype)) return type as Class;
  throw wrongArgument(
    apiName,
    'a class',
    type,
    `${apiName}(Calculator), or for a function Substitute.forwardingTo(fn)`,
  );
}
