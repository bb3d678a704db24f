import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import type { ts } from 'ts-morph';
import type { Disk } from '../cache/disk.js';
import type { Facts } from '../cache/facts.js';
import { textOfOutline, type Outlines } from '../cache/outline.js';
import { hashOf } from '../hash.js';
import { isInstalled } from '../project/paths.js';
import { PNP_FILES, withPnp } from '../project/pnp.js';
import { resolutionFor } from '../project/resolution.js';
import type { Tsconfig } from '../project/tsconfig.js';
import type { Tsconfigs } from '../project/tsconfigs.js';
import { nearestWith } from '../project/workspace.js';

/** Where ts-morph pretends that TypeScript's `lib.*.d.ts` files lie. */
const LIB_FOLDER = '/node_modules/typescript/lib';

export interface HostOptions {
  readonly configs: Tsconfigs;
  readonly config: Tsconfig;
  readonly disk: Disk;
  /** Parsing is most of the cost, so a syntax tree outlives its program. */
  readonly trees: Map<string, ts.SourceFile>;
  /** Read in place of their files. */
  readonly outlines: Outlines;
  /** Such a file is read as if it were empty. */
  readonly isLeftOut: (path: string) => boolean;
}

export interface NotingHost extends ts.CompilerHost {
  /** All that it has looked up, or looked for in vain, but for the text of the user's source files. */
  readonly facts: Facts;
  /** For each file, where its imports lead. */
  readonly imports: Map<string, Map<string, string>>;
  /** For each file, all that it imports, found or not. */
  readonly specifiers: Map<string, readonly string[]>;
}

export function isLibFile(path: string): boolean {
  return dirname(path) === LIB_FOLDER;
}

/** TypeScript reads the disk through this. It notes what TypeScript sees there, so that the cache can check it later. */
export function notingHost({ configs, config, disk, trees, outlines, isLeftOut }: HostOptions): NotingHost {
  const { morph } = configs;
  const { ts } = morph;
  const libFiles = new morph.Project().getModuleResolutionHost();
  const optionsKey = hashOf(JSON.stringify(config.options));
  const facts: Facts = {};
  disk.lookUp('packageFolders', dirname(config.path), facts);
  const pnpRoot = nearestWith(PNP_FILES, dirname(config.path));
  if (pnpRoot) for (const name of PNP_FILES) disk.lookUp('version', `${pnpRoot}/${name}`, facts);
  const imports = new Map<string, Map<string, string>>();
  const specifiers = new Map<string, readonly string[]>();

  const files = withPnp({
    fileExists: (path) => (isLibFile(path) ? libFiles.fileExists(path) : disk.lookUp('kind', path, facts) === 'file'),
    directoryExists: (path) => disk.lookUp('kind', path, facts) === 'folder',
    getDirectories: (path) => disk.lookUp('folders', path, facts).split('\n').filter(Boolean),
    realpath: (path) => disk.pathOf(disk.lookUp('realPath', path, facts)),
    getCurrentDirectory: () => dirname(config.path),
    readFile(path) {
      if (isLibFile(path)) return libFiles.readFile(path);
      disk.lookUp('version', path, facts);
      return disk.textOf(path);
    },
  } satisfies ts.ModuleResolutionHost);
  const referenced = configs.referredToBy(config);
  const unsearched = [...referenced];
  const resolution = resolutionFor(morph, config, referenced)(files, () => config.options);

  return {
    ...files,
    facts,
    imports,
    specifiers,
    getDefaultLibLocation: () => LIB_FOLDER,
    getDefaultLibFileName: (options) => `${LIB_FOLDER}/${ts.getDefaultLibFileName(options)}`,
    getCanonicalFileName: (path) => (ts.sys.useCaseSensitiveFileNames ? path : path.toLowerCase()),
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getNewLine: () => '\n',
    writeFile() {},
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,

    getSourceFile(path, parsing) {
      if (isLeftOut(path)) return ts.createSourceFile(path, '', parsing);
      if (!isLibFile(path)) disk.lookUp('kind', path, facts);
      const outline = outlines.get(path);
      const text = outline ? textOfOutline(outline) : isInstalled(path) ? files.readFile(path) : disk.textOf(path);
      if (text === undefined) return undefined;
      const key = `${optionsKey} ${path}`;
      const earlier = trees.get(key);
      const file = earlier?.text === text ? earlier : ts.createSourceFile(path, text, parsing);
      trees.set(key, file);
      return file;
    },

    resolveModuleNames(names, importer, ...others) {
      const modules = resolution.resolveModuleNames?.(names, importer, ...others) ?? [];
      const targets = imports.get(importer) ?? new Map<string, string>();
      imports.set(importer, targets);
      specifiers.set(importer, names);
      modules.forEach((module, index) => module && targets.set(names[index] as string, module.resolvedFileName));
      // A referenced project's sources are found through its list of files, and not by a look-up.
      if (names.some((name, index) => !modules[index] && !isBuiltin(name))) {
        for (const other of unsearched.splice(0)) disk.search('sourceFiles', other, facts);
      }
      return modules;
    },
  };
}
