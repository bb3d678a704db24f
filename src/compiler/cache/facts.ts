import { hashOf } from '../hash.js';
import { entriesOf, readBytes, realPathOf, statsOf } from '../project/file-system.js';
import { mayDeclareGlobals, packageImportsOf } from '../project/globals.js';
import { foldersUpFrom, isInstalled, relativePath } from '../project/paths.js';
import { hasPackages } from '../project/workspace.js';
import type { Disk } from './disk.js';

/**
 * What was seen on disk, under keys such as `kind src/user.ts`. The key of a search has the tsconfig's patterns on a
 * second line. No path in it is absolute, so that it holds for a checkout in another folder too.
 */
export type Facts = Record<string, string>;

/** What can be looked up about a path. Each result is text, and empty for nothing, so that it can be stored and compared. */
export const LOOK_UPS = {
  kind(path: string, disk: Disk): string {
    if (disk.hasRead(path)) return 'file';
    if (path.endsWith('/node_modules')) return hasPackages(`${path}/..`) ? 'folder' : '';
    const stats = statsOf(path);
    return stats ? (stats.isDirectory() ? 'folder' : 'file') : '';
  },
  /** A hash of its contents. */
  version(path: string, disk: Disk): string {
    // Taken first: a file that is written in between then has a newer stamp than the one that is kept.
    if (isInstalled(path)) disk.lookUp('stamp', path);
    const contents = isInstalled(path) ? readBytes(path) : disk.textOf(path);
    return contents === undefined ? '' : hashOf(contents);
  },
  /** A file's size and times. The same stamp means the same contents, but every install gives a new one. */
  stamp(path: string): string {
    const stats = statsOf(path);
    return stats ? `${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : '';
  },
  realPath: (path: string, disk: Disk): string => disk.nameOf(realPathOf(path)),
  folders: (path: string): string =>
    entriesOf(path)
      .filter(({ name }) => statsOf(`${path}/${name}`)?.isDirectory())
      .map(({ name }) => name)
      .join('\n'),
  /** A checkout that has moved may lie below more folders than were searched for packages. */
  packageFolders: (path: string): string =>
    foldersUpFrom(path)
      .filter(hasPackages)
      .map((folder) => `${relativePath(path, folder)}/`)
      .join('\n'),
};

/** What can be looked up about the files that a tsconfig includes. Each result lists paths. */
export const SEARCHES = {
  sourceFiles: (files: string[]): string[] => files,
  globalFiles: (files: string[], disk: Disk): string[] =>
    files.filter((file) => mayDeclareGlobals(file, disk.textOf(file) ?? '')),
  packageImports: (files: string[], disk: Disk): string[] => packageImportsOf(files, (file) => disk.textOf(file) ?? ''),
};

export type LookUp = keyof typeof LOOK_UPS;
export type Search = keyof typeof SEARCHES;

export function splitFact(key: string): [what: string, name: string, patterns: string | undefined] {
  const space = key.indexOf(' ');
  const [name = '', patterns] = key.slice(space + 1).split('\n');
  return [key.slice(0, space), name, patterns];
}
