import * as nodeModule from 'node:module';
import { transformerNotUsable } from '../../messages/tooling/set-up.js';
import { isOwnEntry } from './config.js';
import { loadModule, resolveModule } from './modules.js';
import type { OwnOptions, ProjectConfig, TransformEntry, Transformer } from './types.js';

/** The transformer that Jest would have chosen for a file without us. */
export interface UsersTransformer {
  readonly path: string;
  readonly transformer: Transformer;
  readonly options: object;
  /** It may report type errors, as ts-jest does. Only those that are known not to are trusted not to. */
  readonly mayCheckTypes: boolean;
}

const ONLY_STRIPS_TYPES = /[\\/](babel-jest|@swc[\\/]jest)[\\/]/;

/** Where no transformer applies, Jest leaves JavaScript as it is, and lets a Node that can do so strip TypeScript. */
const NO_TRANSFORMER: UsersTransformer = {
  path: 'Jest',
  options: {},
  mayCheckTypes: false,
  transformer: {
    process(source, path) {
      const { stripTypeScriptTypes: strip } = nodeModule as { stripTypeScriptTypes?: (code: string) => string };
      return { code: strip && /\.[cm]?ts$/.test(path) ? strip(source) : source };
    },
  },
};

export class UsersTransformers {
  private readonly entries: readonly { pattern: RegExp; entry: TransformEntry }[];
  private readonly loaded = new Map<TransformEntry, UsersTransformer>();

  constructor(config: ProjectConfig, { hasTransform }: OwnOptions) {
    const entries = config.transform.filter(([, path]) => !isOwnEntry(path, 'jest-transformer'));
    if (entries.length === 0 && !hasTransform)
      entries.push([String.raw`\.[jt]sx?$`, resolveModule('babel-jest', config), {}]);
    this.entries = entries.map((entry) => ({ pattern: new RegExp(entry[0]), entry }));
  }

  for(file: string): UsersTransformer {
    const entry = this.entries.find(({ pattern }) => pattern.test(file))?.entry;
    if (!entry) return NO_TRANSFORMER;
    const users = this.loaded.get(entry) ?? load(entry);
    this.loaded.set(entry, users);
    return users;
  }
}

/** Jest tells a transformer the config only along with a file, and may want that file at once. So nothing can be awaited. */
function load([, path, options]: TransformEntry): UsersTransformer {
  let module: Transformer & { createTransformer?(options: object): Transformer };
  try {
    module = loadModule(path) as typeof module;
  } catch (error) {
    throw transformerNotUsable(path, 'cannot be required', error);
  }
  const transformer = module.createTransformer?.(options) ?? module;
  if ('then' in transformer) throw transformerNotUsable(path, 'is made asynchronously');
  return { path, transformer, options, mayCheckTypes: !ONLY_STRIPS_TYPES.test(path) };
}
