import { slot } from '../../shared-state.js';

/**
 * The settings that hold for every mock.
 *
 * @example
 * const config: GlobalConfig = { ignoreProps: ['then', 'toJSON'] };
 */
export interface GlobalConfig {
  /** The names for which a mock gives `undefined`, and makes no function. */
  ignoreProps?: (string | number | symbol)[];
}

export interface Configuration {
  /** What holds until `configure` is called. `then` is ignored, so that a mock can be awaited. */
  DEFAULT_CONFIG: GlobalConfig;
  /** Sets the configuration. What it leaves out goes back to its default. */
  configure: (config: GlobalConfig) => void;
  /** Goes back to the default configuration. */
  resetConfig: () => void;
}

const DEFAULT_CONFIG: GlobalConfig = { ignoreProps: ['then'] };

const configured = slot<{ config?: GlobalConfig | undefined }>('mockConfig', () => ({}));

export const configuration: Configuration = {
  DEFAULT_CONFIG,
  configure: (config) => void (configured.config = { ...DEFAULT_CONFIG, ...config }),
  resetConfig: () => void (configured.config = undefined),
};

export function isIgnored(key: string | symbol): boolean {
  return (configured.config ?? DEFAULT_CONFIG).ignoreProps?.includes(key) === true;
}
