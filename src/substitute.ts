import { forDispatcher, forScheduler } from './scheduling/factories.js';
import { construct } from './substitute/create/construct.js';
import { defaults, explain, forPartsOf, forType, forwardingTo } from './substitute/create/factories.js';

/**
 * Makes substitutes.
 *
 * @example
 * const calculator = Substitute.for<Calculator>();
 * calculator.add(1, 2).returns(3);
 */
export const Substitute = {
  for: forType,
  forPartsOf,
  forwardingTo,
  construct,
  forScheduler,
  forDispatcher,
  defaults,
  explain,
};
