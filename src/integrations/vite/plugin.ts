import type { Plugin, ResolvedConfig } from 'vite';
import type { Compiler } from '../../compiler/compiler.js';
import { mayHaveSites } from '../../compiler/mentions.js';
import { EMPTY_PLAN, type Plan } from '../../compiler/plan.js';
import { applyPlan, changesCode, isRewritten, type Mapped } from '../../compiler/rewrite/apply-plan.js';
import { relocate } from '../../compiler/rewrite/relocate.js';
import { untypedPlanOf } from '../../compiler/untyped-plan.js';
import { orElse } from '../../matching/or-else.js';
import { isOwnCode, openCompiler, planFor, textOnDisk } from '../set-up/plans.js';
import { sourcesBehind, type Source } from './sources.js';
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

/**
 * The first plugin rewrites a file while its types are still in the text. The last takes what the first could not: the
 * work of a bundler or of another compiler, and files in other languages, such as `.vue`.
 */
export function rewritingPlugins(tsconfig: string | undefined): Plugin[] {
  let compiler: Compiler;
  let watch: TypeWatch | undefined;
  let servesBundles = false;
  const relocated = new Set<string>();

  function planOfSource({ path, text }: Source): Plan {
    const { plan } = planFor(compiler, path, text);
    watch?.cover(compiler.filesBehind(path));
    return plan;
  }

  function planOfOutput(path: string, output: Mapped): Plan {
    // A builder with a watcher of its own tells us nothing, but serves the file again.
    if (servesBundles && relocated.has(path)) compiler.refresh();
    relocated.add(path);
    const sources = sourcesBehind(path, output.map).map((it) => it && { text: it.text, plan: planOfSource(it) });
    const hasSites = sources.some((source) => source && changesCode(source.plan));
    return hasSites ? orElse(EMPTY_PLAN, () => relocate(sources, path, output)) : EMPTY_PLAN;
  }

  const first: Plugin & { configureVitest(context: VitestContext): void } = {
    name: 'tsubstitute',
    apply: 'serve',
    enforce: 'pre',

    configResolved(config) {
      watch = undefined;
      servesBundles = isAngularBuilder(config);
      compiler = openCompiler({ root: config.root, tsconfig });
    },

    configureServer({ config, watcher }) {
      if (config.server.watch !== null) watch = new TypeWatch(watcher, compiler);
    },

    configureVitest(context: VitestContext) {
      // Of several projects, only the root has a watcher.
      if (context.vitest.config.watch) watch ??= new TypeWatch(context.vitest.vite.watcher, compiler);
      // Vitest's own cache of modules would not know when a type has changed.
      const defineCacheKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      defineCacheKey?.(({ sourceCode }) => (servesBundles || mayHaveSites(sourceCode) ? false : ''));
    },

    transform: {
      order: 'pre',
      handler(text, id) {
        const path = pathToRewrite(id, text);
        if (path === undefined || !isOwnCode(path)) return;
        const map = text === textOnDisk(path) ? undefined : JSON.stringify(this.getCombinedSourcemap());
        const isOutput = map !== undefined && sourcesBehind(path, map).some(Boolean);
        return isOutput ? undefined : rewritten(text, planOfSource({ path, text }));
      },
    },
  };

  const last: Plugin = {
    name: 'tsubstitute:output',
    apply: 'serve',
    enforce: 'post',

    transform(code, id) {
      const path = pathToRewrite(id, code);
      if (path === undefined) return;
      if (!isOwnCode(path)) return rewritten(code, untypedPlanOf(`${path}.js`, code));
      return rewritten(code, planOfOutput(path, { code, map: JSON.stringify(this.getCombinedSourcemap()) }));
    },
  };
  return [first, last];
}

function pathToRewrite(id: string, code: string): string | undefined {
  const isPassedOver = id.startsWith('\0') || id.includes('/node_modules/') || ASSET_QUERY.test(id);
  return isPassedOver || !mayHaveSites(code) || isRewritten(code) ? undefined : id.replace(/\?.*/, '');
}

function rewritten(code: string, plan: Plan): Mapped | undefined {
  return changesCode(plan) ? applyPlan(code, plan) : undefined;
}

/** Angular's `ng test` serves each test file as a bundle, so the file on disk does not show all that is in it. */
function isAngularBuilder({ plugins = [] }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => name.startsWith('angular:'));
}
