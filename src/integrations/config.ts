import { withUserStack } from '../messages/user-stack.js';
import { withJestSetUp } from './jest/config.js';
import { mapConfig } from './set-up/config-forms.js';
import { optionsToSend, type SetUpOptions } from './set-up/options.js';
import { refuseOldRunner, refuseWithoutTsMorph } from './set-up/versions.js';
import { withVitestSetUp } from './vite/config.js';

export type { SetUpOptions };

/**
 * Adds the set-up to a Vitest config, or to a function or a promise that gives one: typed defaults, the short form
 * everywhere, doubts that fail, late failures on the test that caused them, and spies.
 *
 * @example
 * export default forVitest({ test: { environment: 'jsdom' } });
 */
export function forVitest<Config extends object>(config?: Config, options?: SetUpOptions): Config;
export function forVitest(config: object = {}, options: SetUpOptions = {}): object {
  return withUserStack(forVitest, () => {
    const sent = optionsToSend(options, 'forVitest');
    return mapConfig(config, 'forVitest', (given) => withVitestSetUp(given, sent));
  });
}

/**
 * Adds the set-up to a Jest config, or to a function or a promise that gives one: typed defaults, the short form
 * everywhere, doubts that fail, late failures on the test that caused them, and spies. Your transformer stays.
 *
 * @example
 * module.exports = forJest({ preset: 'ts-jest' });
 */
export function forJest<Config extends object>(config?: Config, options?: SetUpOptions): Config;
export function forJest(config: object = {}, options: SetUpOptions = {}): object {
  return withUserStack(forJest, () => {
    const sent = optionsToSend(options, 'forJest');
    refuseOldRunner('jest');
    refuseWithoutTsMorph();
    return mapConfig(config, 'forJest', (given) => withJestSetUp(given, sent));
  });
}
