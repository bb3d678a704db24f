import { join } from 'node:path';
import type { Plugin } from 'vite';
import type { Compiler } from '../../compiler/compiler.js';
import { mayHaveSites } from '../../compiler/mentions.js';
import { applyPlan, changesCode, isRewritten } from '../../compiler/rewrite/apply-plan.js';
import { untypedPlanOf } from '../../compiler/untyped-plan.js';
import { isOwnCode, openCompiler, planFor } from '../set-up/plans.js';
import { TypeWatch, type Watcher } from './type-watch.js';

type DefineCacheKey = (keyOf: (file: { sourceCode: string }) => false | string) => void;

/** What Vitest hands to a plugin. Its own types would make it a dependency of those who use Vite alone. */
interface VitestContext {
  readonly vitest: { readonly config: { readonly watch: boolean }; readonly vite: { readonly watcher: Watcher } };
  /** From Vitest 5 on. */
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

/** With one of these in its query, an import gives something other than the file's code. */
const ASSET_QUERY = /[?&](raw|url|inline|worker|sharedworker)\b/;

export function compilerPlugin(
  tsconfig: string | undefined,
): Plugin & { configureVitest(context: VitestContext): void } {
  let compiler: Compiler;
  let watch: TypeWatch | undefined;
  return {
    name: 'tsubstitute',
    apply: 'serve',
    // First, while the types are still in the text.
    enforce: 'pre',

    configResolved({ root, cacheDir }) {
      watch = undefined;
      compiler = openCompiler({ root, tsconfig, cacheFolder: join(cacheDir, 'tsubstitute') });
    },

    configureServer({ config, watcher }) {
      if (config.server.watch !== null) watch = new TypeWatch(watcher, compiler);
    },

    configureVitest(context: VitestContext) {
      // Of several projects, only the root has a watcher.
      if (context.vitest.config.watch) watch ??= new TypeWatch(context.vitest.vite.watcher, compiler);
      // Vitest's own cache of modules would not know when a type has changed.
      const defineCacheKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      defineCacheKey?.(({ sourceCode }) => (mayHaveSites(sourceCode) ? false : ''));
    },

    transform(code, id) {
      if (id.startsWith('\0') || ASSET_QUERY.test(id)) return;
      const path = id.replace(/\?.*/, '');
      const { plan } = planFor(compiler, path, code);
      watch?.cover(compiler.filesBehind(path));
      return changesCode(plan) ? applyPlan(code, plan) : undefined;
    },
  };
}

/** For a `.vue` or `.svelte` file and the like, once another plugin has made JavaScript of it. */
export function otherLanguagesPlugin(): Plugin {
  return {
    name: 'tsubstitute:other-languages',
    apply: 'serve',
    enforce: 'post',

    transform(code, id) {
      const path = id.replace(/\?.*/, '');
      if (id.startsWith('\0') || path.includes('/node_modules/') || isOwnCode(path) || isRewritten(code)) return;
      const plan = untypedPlanOf(`${path}.js`, code);
      return changesCode(plan) ? applyPlan(code, plan) : undefined;
    },
  };
}
