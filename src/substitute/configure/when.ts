import { refuseInBlock } from '../../checks/verdict.js';
import { withUserStack } from '../../messages/user-stack.js';
import type { When } from '../../types/when.js';
import { requireState } from '../model/state.js';
import { viewWith } from '../view/view.js';
import { Chain } from './chain.js';

/**
 * Configures a substitute without calling it, so it works whatever answers the call already has.
 *
 * @example
 * when(calculator).add(1, 2).returns(4);
 * when(session).user.name.returns('Ada');
 */
export function when<T>(substitute: T): When<T> {
  return withUserStack(when, () => {
    refuseInBlock('when(…)');
    const state = requireState(substitute, 'when', 'when(sub).method(…).returns(…)');
    return viewWith(new Chain(state)) as When<T>;
  });
}
