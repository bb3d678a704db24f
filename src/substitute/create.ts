import { isObject } from '../matching/brand.js';
import { wrongArgument } from '../messages/argument-misuse.js';
import { explanationOf } from '../messages/explanation.js';
import { validOptions, withDefaults } from './options.js';
import { outlineOfClass, type Class } from './outline.js';
import { partsOf } from './partial.js';
import { withPlaceholders } from './placeholders.js';
import { forwarding } from './real.js';
import { membersOf } from './reserved-members.js';
import { outlineOfShape } from './shape.js';
import { setUp } from './starting-values.js';
import { requireState, State, stateOf } from './state.js';

export function substituteFor(classOrOptions: unknown, optionsAfterClass: unknown): State {
  const hasClass = typeof classOrOptions === 'function' || optionsAfterClass !== undefined;
  const type = hasClass ? requireClass(classOrOptions, 'Substitute.for') : undefined;
  const options = validOptions(type ? optionsAfterClass : classOrOptions, 'Substitute.for');
  const shaped = options && outlineOfShape(options);
  return made(new State(withDefaults(options), undefined, type ? outlineOfClass(type, shaped) : shaped, undefined));
}

export function substituteForParts(type: unknown, args: readonly unknown[]): State {
  return made(partsOf(requireClass(type, 'Substitute.forPartsOf'), args, withDefaults(undefined)));
}

export function substituteForwardingTo(real: unknown, options: unknown): State {
  const taker = 'Substitute.forwardingTo';
  if (!isObject(real)) throw wrongArgument(taker, 'an object or a function', real, `${taker}(new Calculator())`);
  return made(new State(withDefaults(validOptions(options, taker)), undefined, undefined, forwarding(real)));
}

export function explain(substitute: unknown): string {
  const state = requireState(substitute, 'Substitute.explain', 'Substitute.explain(sub)');
  return explanationOf(state, [...new Set(withPlaceholders(state).flatMap(membersOf))]);
}

function made(state: State): State {
  setUp(state);
  return state;
}

function requireClass(type: unknown, taker: string): Class {
  if (typeof type === 'function' && !stateOf(type) && isObject(type.prototype)) return type as Class;
  throw wrongArgument(taker, 'a class', type, `${taker}(Calculator), or for a function Substitute.forwardingTo(fn)`);
}
