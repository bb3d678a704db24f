import { dirname } from 'node:path';
import { statsOf } from './file-system.js';
import { compilerPath } from './paths.js';

// A type can be changed by a file that no test imports. These find such files by their text, without parsing them.

const BARE_IMPORT = /\b(?:from|import)\s*['"](@?\w[^'"\n]*)['"]/g;
const IMPORT_OF_NOTHING = /^import\s*((type\s*)?\{\s*\}\s*from\s*)?['"]/m;

export function mayDeclareGlobals(path: string, text: string): boolean {
  if (!/\.[cm]?tsx?$/.test(path)) return false;
  if (/\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b|<reference\s/.test(text)) return true;
  // A declaration file does nothing at run time, so `import './globals'` is there for the types.
  if (/\.d\.[cm]?ts$/.test(path) && IMPORT_OF_NOTHING.test(text)) return true;
  // A file with no import and no export is a script, and all that it declares is global.
  return text.trim() !== '' && !/^(import\b\s*[^\s(.]|export\b)/m.test(text);
}

/**
 * What these files import from installed packages, each as a path such as `/app/node_modules/rxjs/operators`. A tool's
 * config file is no part of the program.
 */
export function packageImportsOf(files: readonly string[], textOf: (path: string) => string): string[] {
  const known = new Map<string, string | undefined>();
  const find = (folder: string, specifier: string): string | undefined => {
    const path = `${folder.replace(/\/$/, '')}/node_modules/${specifier}`;
    if (!known.has(path)) {
      const outer = dirname(folder);
      known.set(path, hasPackage(folder, specifier) ? path : outer === folder ? undefined : find(outer, specifier));
    }
    return known.get(path);
  };
  const imports = files
    .filter((file) => !/\.config\.|\.[cm]?jsx?$/.test(file))
    .flatMap((file) => [...textOf(file).matchAll(BARE_IMPORT)].flatMap((it) => find(dirname(file), it[1] ?? '') ?? []));
  return [...new Set(imports)].sort();
}

/** For one of `packageImportsOf`: a file from which that import would work, and what the file would write. */
export function splitPackageImport(path: string): [importer: string, specifier: string] {
  const cut = path.lastIndexOf('/node_modules/');
  return [`${path.slice(0, cut)}/package.json`, path.slice(cut + '/node_modules/'.length)];
}

function hasPackage(folder: string, specifier: string): boolean {
  const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? '';
  const types = `@types/${name.replace(/^@(.*)\//, '$1__')}`;
  return [name, types].some((it) => statsOf(compilerPath(folder, 'node_modules', it)));
}
