import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { orElse } from '../../matching/or-else.js';
import type { ProjectConfig } from './types.js';

const PRESET_EXTENSIONS = ['', '.json', '.js', '.cjs', '.mjs'];

export function withRootDir(path: string, { rootDir }: ProjectConfig): string {
  return path.startsWith('<rootDir>') ? join(rootDir, path.slice('<rootDir>'.length)) : path;
}

/** A package that comes with Jest, in the version that is running, or else a module that the project names. */
export function resolveModule(name: string, config: ProjectConfig): string {
  const from = (file: string): string => resolveFrom(file, withRootDir(name, config));
  const inJest = name.startsWith('.') ? [] : filesOfJest(config).flatMap((file) => orElse([], () => [from(file)]));
  return inJest[0] ?? from(manifestPathOf(config));
}

/** The default export, or else the whole module, as Jest takes it. */
export function loadModule(path: string): unknown {
  const loaded = createRequire(import.meta.url)(path) as { __esModule?: boolean; default?: unknown };
  return loaded.__esModule ? loaded.default : loaded;
}

/** Jest drops a preset's `testRunner` if the config has one, and with the set-up every config has ours. */
export async function testRunnerOfPreset(preset: string, config: ProjectConfig): Promise<string | undefined> {
  const named = withRootDir(preset, config);
  const isPath = named.startsWith('.') || isAbsolute(named);
  const [path] = [...(isPath ? [named] : []), `${named}/jest-preset`].flatMap((base) =>
    PRESET_EXTENSIONS.flatMap((extension) => orElse([], () => [resolveFrom(manifestPathOf(config), base + extension)])),
  );
  if (path === undefined) return undefined;
  const imported = async (): Promise<unknown> =>
    ((await import(pathToFileURL(path).href)) as { default: unknown }).default;
  const settings = orElse(undefined, () => loadModule(path)) ?? (await imported());
  const { testRunner, default: inner } = settings as { testRunner?: string; default?: { testRunner?: string } };
  return testRunner ?? inner?.testRunner;
}

/**
 * Where to look for Jest's own packages. In a flat install, jest-runner sees them all. Under pnpm and Yarn PnP, only
 * jest-config sees jest-circus and babel-jest, and it is reached through the packages that depend on it.
 */
function filesOfJest(config: ProjectConfig): string[] {
  const jestConfigs = [process.argv[1] ?? '', manifestPathOf(config)].flatMap((start) =>
    orElse([], () => [['jest', 'jest-cli', 'jest-config'].reduce(resolveFrom, start)]),
  );
  const isRunning = (file: string): boolean => orElse('', () => resolveFrom(file, 'jest-runner')) === config.runner;
  return [...jestConfigs.filter(isRunning), config.runner, ...jestConfigs];
}

function resolveFrom(file: string, name: string): string {
  return createRequire(file).resolve(name);
}

function manifestPathOf({ rootDir }: ProjectConfig): string {
  return join(rootDir, 'package.json');
}
