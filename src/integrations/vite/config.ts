import type { Plugin } from 'vite';
import { mapProjects } from '../set-up/config-forms.js';
import type { SentOptions } from '../set-up/options.js';
import { builtFile } from '../set-up/own-files.js';
import { compilerPlugin, otherLanguagesPlugin } from './plugin.js';

/** The parts of a Vitest config that the set-up adds to. */
interface VitestConfig {
  readonly plugins?: readonly unknown[];
  readonly test?: {
    readonly setupFiles?: string | readonly string[];
    readonly provide?: { readonly tsubstitute?: SentOptions };
    readonly projects?: readonly unknown[];
  };
}

export function withVitestSetUp(config: VitestConfig, given: SentOptions): VitestConfig {
  const { plugins = [], test = {} } = config;
  const options = { ...given, ...test.provide?.tsubstitute };
  const setupFile = builtFile('vitest.js');
  const otherFiles = [test.setupFiles ?? []]
    .flat()
    .filter((file) => file !== setupFile && file !== 'tsubstitute/vitest');
  // The same config may also serve the app, which has no use for the plugins.
  const ownPlugins = [compilerPlugin(options.tsconfig), otherLanguagesPlugin()].map((plugin): Plugin => ({
    ...plugin,
    apply: (_, { command }) => command === 'serve' && 'VITEST' in process.env,
  }));
  const projects = test.projects && mapProjects(test.projects, 'forVitest', (it) => withVitestSetUp(it, options));
  return {
    ...config,
    plugins: [...plugins, ...ownPlugins],
    test: {
      ...test,
      setupFiles: [setupFile, ...otherFiles],
      provide: { ...test.provide, tsubstitute: options },
      ...(projects && { projects }),
    },
  };
}
