import { createRequire } from 'node:module';
import { join } from 'node:path';
import { orElse } from '../../matching/or-else.js';
import type { ProjectConfig } from './types.js';

export function withRootDir(path: string, { rootDir }: ProjectConfig): string {
  return path.startsWith('<rootDir>') ? join(rootDir, path.slice('<rootDir>'.length)) : path;
}

/** A package that comes with Jest, in the version that is running, or else a module that the project names. */
export function resolveModule(name: string, config: ProjectConfig): string {
  const from = (file: string): string => createRequire(file).resolve(withRootDir(name, config));
  const besideJest = name.startsWith('.') ? undefined : orElse(undefined, () => from(config.runner));
  return besideJest ?? from(join(config.rootDir, 'package.json'));
}

/** The default export, or else the whole module, as Jest takes it. */
export function loadModule(path: string): unknown {
  const loaded = createRequire(import.meta.url)(path) as { __esModule?: boolean; default?: unknown };
  return loaded.__esModule ? loaded.default : loaded;
}
