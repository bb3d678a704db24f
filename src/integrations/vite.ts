import type { Plugin } from 'vite';
import { wrongPluginOptions } from '../messages/tooling/plugin.js';
import { rewritingPlugins } from './vite/plugin.js';

/**
 * The options of the plugin.
 *
 * @example
 * substitute({ tsconfig: 'tsconfig.test.json' });
 */
export interface PluginOptions {
  /** The tsconfig to read types with, relative to Vite's root. By default each file has the one that an editor finds. */
  readonly tsconfig?: string;
}

/**
 * Gives substitutes the shapes of their types, and makes `sub.f(1).returns(2)` work whatever answer the call has.
 *
 * @example
 * export default defineConfig({ plugins: [substitute()] });
 */
export default function substitute(options: PluginOptions = {}): Plugin[] {
  const isValid = ([key, value]: [string, unknown]): boolean =>
    key === 'tsconfig' && (value === undefined || typeof value === 'string');
  if (typeof options !== 'object' || !options || !Object.entries(options).every(isValid)) {
    throw wrongPluginOptions(options);
  }
  return rewritingPlugins(options.tsconfig);
}
