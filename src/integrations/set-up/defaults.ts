import { orElse } from '../../matching/or-else.js';
import { fallbackLostItsScope } from '../../messages/tooling/set-up.js';
import { givenOptions } from '../../substitute/create/given-options.js';
import { setDefaults } from '../../substitute/model/options.js';
import type { ReceivedCall } from '../../types/options.js';
import type { SentOptions } from './options.js';

type Fallback = (call: ReceivedCall) => unknown;

/** What travels with the options for the set-up's own use. */
const NOT_FOR_SUBSTITUTES = ['tsconfig', 'spies', 'testRunner', 'preset', 'hasTransform', 'generation'];

/**
 * Turns on what `forVitest` and `forJest` turn on, with the user's own options over it. Gives a function that undoes it.
 * `mocks` is `vi` or `jest`.
 */
export function useDefaults(sent: SentOptions, mocks: object): () => void {
  const options = Object.fromEntries(Object.entries(sent).filter(([key]) => !NOT_FOR_SUBSTITUTES.includes(key)));
  const fallback = sent.fallback && revived(sent.fallback);
  const spies = sent.spies === false ? undefined : mocks;
  const layer = givenOptions({ doubts: 'fail', ...options, fallback, spies }, 'The set-up');
  return setDefaults({ ...layer, expectsTypes: true }, 'bottom');
}

function revived(source: string): Fallback {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- it is the text of a function in the user's config
  const evaluate = (expression: string): Fallback => (new Function(`return ${expression}`) as () => Fallback)();
  // The text of a method is no expression.
  const fallback = orElse(undefined, () => evaluate(source)) ?? evaluate(`{ ${source} }.fallback`);
  return (call) => {
    try {
      return fallback(call);
    } catch (error) {
      throw error instanceof ReferenceError ? fallbackLostItsScope(error) : error;
    }
  };
}
