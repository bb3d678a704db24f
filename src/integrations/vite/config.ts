import { resolve } from 'node:path';
import type { ConfigEnv, Plugin, UserConfig } from 'vite';
import { mapProjects } from '../set-up/config-forms.js';
import type { SentOptions } from '../set-up/options.js';
import { builtFile } from '../set-up/own-files.js';
import { refuseOldRunner } from '../set-up/versions.js';
import { rewritingPlugins } from './plugin.js';

/** The parts of a Vitest config that the set-up adds to. */
interface VitestConfig {
  readonly plugins?: readonly unknown[];
  readonly test?: {
    readonly setupFiles?: string | readonly string[];
    readonly provide?: { readonly tsubstitute?: SentOptions };
    readonly projects?: readonly unknown[];
    /** What Vitest 3 also calls its projects. */
    readonly workspace?: string | readonly unknown[];
  };
}

/** A project's config once Vitest has merged its command line into it. */
interface ProjectConfig {
  readonly root: string;
  readonly setupFiles: string[];
  env?: Record<string, string>;
  readonly experimental?: { readonly viteModuleRunner?: boolean };
}

export function withVitestSetUp(config: VitestConfig, given: SentOptions): VitestConfig {
  const { plugins = [], test = {} } = config;
  const options = { ...given, ...test.provide?.tsubstitute };
  const setupFile = builtFile('vitest.js');
  const otherFiles = [test.setupFiles ?? []]
    .flat()
    .filter((file) => file !== setupFile && file !== 'tsubstitute/vitest');
  const ownPlugins = [runnerPlugin(options), ...rewritingPlugins(options.tsconfig)];
  const withSetUp = (projects: readonly unknown[]): unknown[] =>
    mapProjects(projects, 'forVitest', (project) => withVitestSetUp(project, options));
  const workspace = test.workspace && withSetUp([test.workspace].flat());
  return {
    ...config,
    plugins: [...ownPlugins.map((plugin) => ({ ...plugin, apply: isInVitest })), ...plugins],
    test: {
      ...test,
      setupFiles: [setupFile, ...otherFiles],
      provide: { ...test.provide, tsubstitute: options },
      ...(test.projects && { projects: withSetUp(test.projects) }),
      ...(typeof test.workspace === 'object' && { workspace: workspace as unknown[] }),
    },
  };
}

/** The same config may also serve the app. Vitest's command sets the variable, and `createVitest()` does not. */
function isInVitest({ plugins = [] }: UserConfig, { command }: ConfigEnv): boolean {
  const names = (plugins as unknown[]).flat(Infinity).map((plugin) => (plugin as Partial<Plugin> | undefined)?.name);
  return command === 'serve' && ('VITEST' in process.env || names.some((name) => /^vitest(:|$)/.test(name ?? '')));
}

function runnerPlugin({ tsconfig }: SentOptions): Plugin {
  /** With `viteModuleRunner: false`, Node loads the tests and no plugin sees them. Our hooks for Node do. */
  function configureVitest({ project: { config } }: { project: { config: ProjectConfig } }): void {
    if (config.experimental?.viteModuleRunner !== false) return;
    // After our setup file, so that the config's options win over the defaults of this one.
    config.setupFiles.splice(1, 0, builtFile('register.js'));
    if (tsconfig) config.env = { ...config.env, TSUBSTITUTE_TSCONFIG: resolve(config.root, tsconfig) };
  }
  return {
    name: 'tsubstitute:runner',
    enforce: 'pre',
    config: () => refuseOldRunner('vitest'),
    configureVitest,
  } as Plugin;
}
