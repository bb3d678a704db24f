import { entriesOf, realPathOf, statsOf } from './file-system.js';
import { normalPath, isSourceFile } from './paths.js';

/** A tsconfig's fields of these names, with their defaults and what it inherits. Each path is relative to its folder. */
export interface FilePatterns {
  readonly files: readonly string[];
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

/**
 * The source files that a tsconfig in this folder includes, found without TypeScript so that the cache can look for new
 * ones. It may list more than TypeScript does, such as JavaScript files without `allowJs`, but never fewer.
 */
export function filesMatching(folder: string, { files, include, exclude }: FilePatterns): string[] {
  const found = new Set(files.map((file) => normalPath(folder, file)));
  const excluded = exclude.map((pattern) => new RegExp(`^${regExpSourceOf(normalPath(folder, pattern))}(/|$)`));

  // `symlinks` has the symbolic links that led here, since they may go in a circle.
  const search = (path: string, [name, ...rest]: readonly string[], symlinks: readonly string[]): void => {
    if (excluded.some((pattern) => pattern.test(path))) return;
    if (name === undefined) return void (isSourceFile(path) && found.add(path));
    if (name === '**') search(path, rest, symlinks);
    if (!/[*?]/.test(name)) return statsOf(`${path}/${name}`) && search(`${path}/${name}`, rest, symlinks);

    const pattern = new RegExp(`^${regExpSourceOf(name)}$`, 'i');
    for (const entry of entriesOf(`${path}/`)) {
      // A wildcard stands for no hidden name, and not for `node_modules`.
      const isSkipped = entry.name === 'node_modules' || (entry.name.startsWith('.') && !name.startsWith('.'));
      if (isSkipped || !pattern.test(entry.name) || (entry.isFile() && rest.length > 0)) continue;
      const target = entry.isSymbolicLink() ? [realPathOf(`${path}/${entry.name}`)] : [];
      if (target.some((it) => symlinks.includes(it))) continue;
      search(`${path}/${entry.name}`, name === '**' ? [name, ...rest] : rest, [...symlinks, ...target]);
    }
  };

  for (const pattern of include) {
    const [drive = '', ...names] = normalPath(folder, pattern).split('/');
    const isFolder = !/[.*?]/.test(names.at(-1) ?? '');
    search(drive, isFolder ? [...names, '**', '*'] : names, []);
  }
  return [...found];
}

function regExpSourceOf(pattern: string): string {
  const wildcards: Partial<Record<string, string>> = { '/**': '(/.+)?', '*': '[^/]*', '?': '[^/]' };
  return pattern.replace(/\/\*\*|[^\w/]/g, (text) => wildcards[text] ?? `\\${text}`);
}
