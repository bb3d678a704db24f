import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import type { ts } from 'ts-morph';
import { resolutionFor } from '../project/resolution.js';
import type { Tsconfig } from '../project/tsconfig.js';
import type { Tsconfigs } from '../project/tsconfigs.js';
import { addImports, type Notes } from './basis.js';
import { hashOf } from './cache.js';
import type { Disk } from './disk.js';
import { isBlankWhenLean } from './home-made.js';

/** Where ts-morph pretends that the compiler's own libraries lie. */
const LIBRARIES = '/node_modules/typescript/lib';

export interface Sources {
  readonly disk: Disk;
  /** Text that stands in for a file's own, since an earlier plugin has changed it. */
  readonly overrides: Map<string, string>;
  /** Parsing is most of the cost, so a syntax tree outlives its program. */
  readonly parsed: Map<string, ts.SourceFile>;
}

/** A compiler host that notes in `notes` all that it looks up, and all that it looks for in vain. */
export function notingHost(
  configs: Tsconfigs,
  config: Tsconfig,
  sources: Sources,
  notes: Notes,
  isLean: () => boolean,
): ts.CompilerHost {
  const { morph } = configs;
  const { ts } = morph;
  const { disk, overrides, parsed } = sources;
  const libraries = new morph.Project().getModuleResolutionHost();
  const optionsKey = hashOf(JSON.stringify(config.options));
  const isLibrary = (path: string): boolean => dirname(path) === LIBRARIES;

  const files = {
    fileExists: (path) =>
      isLibrary(path) ? libraries.fileExists(path) : disk.ask('kind', path, notes.facts) === 'file',
    directoryExists: (path) => disk.ask('kind', path, notes.facts) === 'folder',
    getDirectories: (path) => disk.ask('folders', path, notes.facts).split('\n').filter(Boolean),
    realpath: (path) => disk.ask('target', path, notes.facts),
    getCurrentDirectory: () => dirname(config.path),
    readFile(path) {
      if (isLibrary(path)) return libraries.readFile(path);
      disk.ask('version', path, notes.facts);
      return overrides.get(path) ?? ts.sys.readFile(path);
    },
  } satisfies ts.ModuleResolutionHost;
  const referenced = configs.referredToBy(config);
  const resolution = resolutionFor(morph, config, referenced)(files, () => config.options);

  return {
    ...files,
    getDefaultLibLocation: () => LIBRARIES,
    getDefaultLibFileName: (options) => `${LIBRARIES}/${ts.getDefaultLibFileName(options)}`,
    getCanonicalFileName: (path) => (ts.sys.useCaseSensitiveFileNames ? path : path.toLowerCase()),
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getNewLine: () => '\n',
    writeFile() {},
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,

    getSourceFile(path, parsing) {
      const text = isLean() && isBlankWhenLean(path, isLibrary(path)) ? '' : files.readFile(path);
      if (text === undefined) return undefined;
      const key = `${optionsKey} ${text === ''} ${path}`;
      const earlier = parsed.get(key);
      const file = earlier?.text === text ? earlier : ts.createSourceFile(path, text, parsing);
      parsed.set(key, file);
      return file;
    },

    resolveModuleNames(names, importer, ...others) {
      const modules = resolution.resolveModuleNames?.(names, importer, ...others) ?? [];
      addImports(
        notes,
        importer,
        modules.flatMap((module) => module?.resolvedFileName ?? []),
      );
      // A referenced project's sources are found through its list of files, and not by a look-up.
      if (names.some((name, index) => !modules[index] && !isBuiltin(name))) {
        for (const { path } of referenced) disk.ask('sourceFiles', dirname(path), notes.facts);
      }
      return modules;
    },
  };
}
