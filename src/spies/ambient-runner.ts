import { mockClears } from '../checks/doubts/missed-clear.js';
import { counter } from '../core/counter.js';
import { observeAll } from '../core/observers.js';
import { orElse } from '../matching/or-else.js';
import { ambientVi } from '../tools/vitest.js';
import { spiesOf } from './spies.js';

/** Jest gives it to each CommonJS module that it loads, ours included. */
declare const jest: unknown;

/**
 * `clearAllMocks` passes by a substitute that lacks the option `spies`. Where the runner can be found without being
 * told, we note when it clears, so that a check on an older call can raise a doubt.
 */
export function watchAmbientRunner(): void {
  if (mockClears.last) return;
  const runner = typeof jest === 'undefined' ? ambientVi() : jest;
  const sentinel = runner === undefined ? undefined : orElse(undefined, () => spiesOf(runner).sentinel);
  let [clears, moment] = [sentinel?.clearCount(), 0];

  const lastClearBefore = (now: number): number => {
    const count = sentinel?.clearCount();
    if (count !== clears) [clears, moment] = [count, now];
    return moment;
  };
  mockClears.last = () => lastClearBefore(counter.value + 1);
  if (sentinel) observeAll({ recorded: ({ order }) => void lastClearBefore(order) });
}
