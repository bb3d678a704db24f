import { ambient } from '../core/ambient.js';
import { insideBlock } from '../messages/check-misuse.js';
import { atUserLine } from '../messages/user-line.js';
import { Chain } from './chain.js';
import { requireState } from './state.js';
import type { When } from './types.js';
import { viewWith } from './view.js';

/**
 * Configures a substitute without calling it, so it works whatever answers the call already has.
 *
 * @example
 * when(calculator).add(1, 2).returns(4);
 * when(session).user.name.returns('Ada');
 */
export function when<T>(substitute: T): When<T> {
  try {
    if (ambient.block) throw insideBlock('when(…)');
    const state = requireState(substitute, 'when', 'when(sub).method(…).returns(…)');
    return viewWith(new Chain(state)) as When<T>;
  } catch (error) {
    throw atUserLine(error, when);
  }
}
