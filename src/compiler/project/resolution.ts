import type { ResolutionHostFactory, ts } from 'ts-morph';
import type { TsMorph } from './ts-morph.js';
import type { Tsconfig } from './tsconfig.js';

/**
 * Resolves imports as an editor does, since ts-morph does not know of a tsconfig's `references`. A file of a referenced
 * project follows that project's options. An import of its output leads to its source, as the output may not be built.
 */
export function resolutionFor(morph: TsMorph, config: Tsconfig, others: readonly Tsconfig[]): ResolutionHostFactory {
  const { ts } = morph;
  const sources = sourcesByOutput(morph, others);
  const sourceOf = (path: string): string | undefined => sources.get(path) ?? sources.get(realPathOfUnbuilt(path));
  /** Follows the symlinks in the part of the path that exists. */
  const realPathOfUnbuilt = (path: string): string => {
    const cut = path.lastIndexOf('/');
    if (sources.size === 0 || cut <= 0) return path;
    const folder = path.slice(0, cut);
    const real = ts.sys.directoryExists(folder) ? (ts.sys.realpath?.(folder) ?? folder) : realPathOfUnbuilt(folder);
    return real.replaceAll('\\', '/') + path.slice(cut);
  };

  return (files) => {
    const host: ts.ModuleResolutionHost =
      sources.size === 0
        ? files
        : {
            ...files,
            directoryExists: undefined,
            fileExists: (path) => files.fileExists(path) || (/\.d\.[cm]?ts$/.test(path) && !!sourceOf(path)),
            realpath: (path) => (files.fileExists(path) ? (files.realpath?.(path) ?? path) : path),
          };
    const own = resolverFor(morph, config, host);
    const foreign = others.map((other) => ({ files: other.files, resolve: resolverFor(morph, other, host) }));
    return {
      resolveModuleNames: (names, importer) => {
        const resolve = foreign.find((other) => other.files.has(importer))?.resolve ?? own;
        return names.map((name) => {
          const found = resolve(name, importer);
          const source = found && sourceOf(found.resolvedFileName);
          return source === undefined ? found : { resolvedFileName: source };
        });
      },
    };
  };
}

type Resolver = (name: string, importer: string) => ts.ResolvedModule | undefined;

/** ts-morph takes every file for CommonJS. So a bundler's rules are tried first, as they accept the imports of either format. */
function resolverFor({ ts }: TsMorph, { options }: Tsconfig, host: ts.ModuleResolutionHost): Resolver {
  const bundler: ts.CompilerOptions = {
    ...options,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    customConditions: [...(options.customConditions ?? []), 'node'],
  };
  const attempts = [bundler, options].map((rules) => ({
    rules: { ...rules, allowJs: true },
    cache: ts.createModuleResolutionCache(ts.sys.getCurrentDirectory(), (path) => path, rules),
  }));
  return (name, importer) => {
    for (const { rules, cache } of attempts) {
      const { resolvedModule } = ts.resolveModuleName(name, importer, rules, host, cache);
      if (resolvedModule) return resolvedModule;
    }
    return undefined;
  };
}

/** For each `.d.ts` file that building these projects would write, the source file that it would come from. */
function sourcesByOutput({ ts }: TsMorph, configs: readonly Tsconfig[]): Map<string, string> {
  const sources = new Map<string, string>();
  for (const { options, files } of configs) {
    if (!options.composite) continue;
    const fileNames = [...files].filter((file) => !/\.(d\.[cm]?ts|json)$/.test(file));
    const project = { options, fileNames, errors: [] };
    for (const file of fileNames) {
      const declaration = ts.getOutputFileNames(project, file, false).find((it) => /\.d\.[cm]?ts$/.test(it));
      if (declaration !== undefined) sources.set(declaration, file);
    }
  }
  return sources;
}
