import { join } from 'node:path';
import type { Plugin } from 'vite';
import { Compiler } from '../compiler/compiler.js';
import { shownPath } from '../compiler/project/paths.js';
import { rewriteToWhen } from '../compiler/rewrite.js';
import { injectShapes, maySubstitute } from '../compiler/shapes/inject.js';
import { TypeWatch, type Watcher } from '../compiler/shapes/watch.js';
import { orElse } from '../matching/or-else.js';
import { compilerFailed, wrongPluginOptions } from '../messages/tooling/plugin.js';
import { ProjectError } from '../messages/tooling/project.js';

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
  return [shapesPlugin(options), rewritePlugin()];
}

/** What Vitest hands to a plugin. Its own types would make it a dependency of those who use Vite alone. */
interface VitestContext {
  readonly vitest: { readonly config: { readonly watch: boolean }; readonly vite: { readonly watcher: Watcher } };
  readonly experimental_defineCacheKeyGenerator?: (keyOf: (file: { sourceCode: string }) => false | string) => void;
}

/** Runs first, while the types are still in the text. */
function shapesPlugin({ tsconfig }: PluginOptions): Plugin & { configureVitest(context: VitestContext): void } {
  let shapes: Compiler;
  let watch: TypeWatch | undefined;
  return {
    name: 'tsubstitute:shapes',
    apply: 'serve',
    enforce: 'pre',

    configResolved({ root, cacheDir }) {
      watch = undefined;
      shapes = withoutStack(() => new Compiler({ root, tsconfig, cacheFolder: join(cacheDir, 'tsubstitute') }));
    },

    configureServer({ config, watcher }) {
      if (config.server.watch !== null) watch = new TypeWatch(watcher, shapes);
    },

    configureVitest({ vitest, experimental_defineCacheKeyGenerator: defineCacheKey }: VitestContext) {
      // Of several projects, only the root has a watcher.
      if (vitest.config.watch) watch ??= new TypeWatch(vitest.vite.watcher, shapes);
      // Vitest's own cache of modules would not know when a type has changed.
      defineCacheKey?.(({ sourceCode }) => (maySubstitute(sourceCode) ? false : ''));
    },

    transform(code, id) {
      if (!/^[^\0?]+\.[cm]?[jt]sx?$/.test(id) || id.includes('/node_modules/') || !maySubstitute(code)) return;
      try {
        const { plan } = withoutStack(() => shapes.planOf(id, code));
        watch?.cover(shapes.filesBehind(id));
        const sites = plan.factories.filter(({ name }) => name === 'for');
        return injectShapes(code, { ...plan, sites: sites.map(({ start, end, shape }) => [start, end, shape]) });
      } catch (error) {
        if (error instanceof ProjectError) throw error;
        this.warn(compilerFailed(shownPath(id), error));
      }
    },
  };
}

/** Runs last, on plain JavaScript, so it needs no compiler. */
function rewritePlugin(): Plugin {
  return {
    name: 'tsubstitute:when',
    apply: 'serve',
    enforce: 'post',

    transform(code, id) {
      if (id.startsWith('\0') || id.includes('/node_modules/')) return;
      // A syntax error is Vite's to report.
      return rewriteToWhen(code, () => orElse(undefined, () => this.parse(code)));
    },
  };
}

function withoutStack<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof ProjectError) error.stack = `${error.name}: ${error.message}`;
    throw error;
  }
}
