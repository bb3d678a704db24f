import { dirname } from 'node:path';
import { hasPackages, installedPackage } from './workspace.js';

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
  // Thousands of files share a few folders with packages, and import the same few packages.
  const specifiersByFolder = new Map<string, Set<string>>();
  const known = new Map<string, string>();
  const nearestWithPackages = (folder: string): string => {
    const outer = dirname(folder);
    const found = known.get(folder) ?? (hasPackages(folder) || outer === folder ? folder : nearestWithPackages(outer));
    known.set(folder, found);
    return found;
  };
  for (const file of files.filter((it) => !/\.config\.|\.[cm]?jsx?$/.test(it))) {
    const folder = nearestWithPackages(dirname(file));
    const specifiers = specifiersByFolder.get(folder) ?? new Set();
    for (const match of textOf(file).matchAll(BARE_IMPORT)) specifiers.add(match[1] as string);
    specifiersByFolder.set(folder, specifiers);
  }
  const imports = [...specifiersByFolder].flatMap(([folder, specifiers]) =>
    [...specifiers].flatMap((specifier) => installedModulesFor(specifier, folder)),
  );
  return [...new Set(imports)].sort();
}

/** For one of `packageImportsOf`: a file from which that import would work, and what the file would write. */
export function splitPackageImport(path: string): [importer: string, specifier: string] {
  const cut = path.lastIndexOf('/node_modules/');
  return [`${path.slice(0, cut)}/package.json`, path.slice(cut + '/node_modules/'.length)];
}

/** In the package of that name, and in the one under `@types`, as far as they are installed. */
function installedModulesFor(specifier: string, folder: string): string[] {
  const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? '';
  return [name, `@types/${name.replace(/^@(.*)\//, '$1__')}`]
    .flatMap((it) => installedPackage(it, folder) ?? [])
    .map((path) => `${path.slice(0, path.lastIndexOf('/node_modules/'))}/node_modules/${specifier}`);
}
