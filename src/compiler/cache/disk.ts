import { readdirSync, readFileSync, realpathSync, statSync, type BigIntStats, type Dirent } from 'node:fs';
import { dirname } from 'node:path';
import { orElse } from '../../matching/or-else.js';
import { hashOf } from '../hash.js';
import { compilerPath, isInstalled } from '../project/paths.js';

const BARE_IMPORT = /\b(?:from|import)\s*['"](@?\w[^'"\n]*)['"]/g;

/** What can be looked up about a path. Each result is text, and empty for nothing, so that it can be stored and compared. */
const LOOK_UPS = {
  kind(path: string): string {
    const stats = statsOf(path);
    return stats ? (stats.isDirectory() ? 'folder' : 'file') : '';
  },
  /** Installed files are many and large, so their dates stand in for their text. */
  version(path: string, disk: Disk): string {
    if (isInstalled(path)) {
      const stats = statsOf(path);
      return stats ? `${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : '';
    }
    const text = disk.textOf(path);
    return text === undefined ? '' : hashOf(text);
  },
  realPath: (path: string): string => orElse(path, () => compilerPath(realpathSync.native(path))),
  folders: (path: string): string =>
    entriesOf(path)
      .filter(({ name }) => statsOf(`${path}/${name}`)?.isDirectory())
      .map(({ name }) => name)
      .join('\n'),
  sourceFiles: (path: string): string => sourceFilesIn(path).join('\n'),
  /** The files that can change a type although nothing imports them. */
  globalFiles: (path: string, disk: Disk): string =>
    sourceFilesIn(path)
      .filter((file) => /\.[cm]?tsx?$/.test(file) && mayDeclareGlobals(disk.textOf(file) ?? ''))
      .join('\n'),
  /** What the files in a folder import from installed packages. A tool's config file is no part of the program. */
  packageImports(path: string, disk: Disk): string {
    const texts = sourceFilesIn(path).flatMap((file) =>
      /\.config\.|\.[cm]?jsx?$/.test(file) ? [] : (disk.textOf(file) ?? []),
    );
    const specifiers = new Set(
      texts.flatMap((text) => Array.from(text.matchAll(BARE_IMPORT), (match) => match[1] as string)),
    );
    return [...specifiers]
      .filter((specifier) => isPackageIn(path, specifier))
      .sort()
      .join('\n');
  },
};

export type LookUp = keyof typeof LOOK_UPS;

/** Results of look-ups, under keys such as `kind /app/user.ts`. */
export type Facts = Record<string, string>;

/** The file system as it was when first asked, until `refresh`. What TypeScript learns here can be checked without it. */
export class Disk {
  private readonly results = new Map<string, string>();
  private readonly texts = new Map<string, string | undefined>();
  /** Text that a runner has given for a file, where that differs from what was `onDisk`. */
  private readonly overrides = new Map<string, { text: string; onDisk: string | undefined }>();

  /** The result is added to `facts`, if those are given. */
  lookUp(what: LookUp, path: string, facts?: Facts): string {
    const key = `${what} ${path}`;
    const result = this.results.get(key) ?? LOOK_UPS[what](path, this);
    this.results.set(key, result);
    if (facts) facts[key] = result;
    return result;
  }

  agreesWith(facts: Facts): boolean {
    return Object.entries(facts).every(([key, result]) => this.lookUp(...splitFact(key)) === result);
  }

  /** Without a byte-order mark. */
  textOf(path: string): string | undefined {
    if (isInstalled(path) && !this.overrides.has(path)) return read(path);
    if (!this.texts.has(path)) this.texts.set(path, read(path));
    return this.overrides.get(path)?.text ?? this.texts.get(path);
  }

  /** Takes this for the file's text, until the file changes. Gives whether that is news. */
  override(path: string, text: string): boolean {
    if (this.textOf(path) === text) return false;
    this.overrides.set(path, { text, onDisk: read(path) });
    this.results.delete(`version ${path}`);
    return true;
  }

  refresh(): void {
    this.results.clear();
    this.texts.clear();
    for (const [path, { onDisk }] of this.overrides) if (read(path) !== onDisk) this.overrides.delete(path);
  }
}

export function splitFact(key: string): [LookUp, path: string] {
  const space = key.indexOf(' ');
  return [key.slice(0, space) as LookUp, key.slice(space + 1)];
}

/** All that a tsconfig in this folder could include. */
export function sourceFilesIn(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (!entry.isDirectory()) return /\.[cm]?[jt]sx?$/.test(path) ? [path] : [];
    return entry.name === 'node_modules' || entry.name.startsWith('.') ? [] : sourceFilesIn(path);
  });
}

function isPackageIn(folder: string, specifier: string): boolean {
  const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0];
  const isHere = ['', '@types/'].some((scope) => statsOf(`${folder}/node_modules/${scope}${name}`));
  return isHere || (dirname(folder) !== folder && isPackageIn(dirname(folder), specifier));
}

function mayDeclareGlobals(text: string): boolean {
  if (/\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b|<reference\s/.test(text)) return true;
  // A file with no import and no export is a script, and all that it declares is global.
  return text.trim() !== '' && !/^(import\b\s*[^\s(.]|export\b)/m.test(text);
}

/** As TypeScript reads a file: UTF-8, or UTF-16 where a mark says so. */
function read(path: string): string | undefined {
  return orElse(undefined, () => {
    const bytes = readFileSync(path);
    const mark = bytes.subarray(0, 2).toString('hex');
    return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(bytes);
  });
}

function entriesOf(folder: string): Dirent[] {
  return orElse([], () => readdirSync(folder, { withFileTypes: true })).sort((a, b) => (a.name < b.name ? -1 : 1));
}

function statsOf(path: string): BigIntStats | undefined {
  return orElse(undefined, () => statSync(path, { bigint: true, throwIfNoEntry: false }));
}
