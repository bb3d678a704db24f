import { dirname } from 'node:path';
import { hashOf } from '../hash.js';
import { filesMatching, type FilePatterns } from '../project/file-patterns.js';
import { entriesOf, readText, realPathOf, statsOf } from '../project/file-system.js';
import { mayDeclareGlobals, packageImportsOf } from '../project/globals.js';
import { isInstalled, relativePath } from '../project/paths.js';
import type { Tsconfig } from '../project/tsconfig.js';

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
  realPath: (path: string): string => realPathOf(path),
  folders: (path: string): string =>
    entriesOf(path)
      .filter(({ name }) => statsOf(`${path}/${name}`)?.isDirectory())
      .map(({ name }) => name)
      .join('\n'),
};

/** What can be looked up about the files that a tsconfig includes. Each result lists paths. */
const SEARCHES = {
  sourceFiles: (files: string[]): string[] => files,
  globalFiles: (files: string[], disk: Disk): string[] =>
    files.filter((file) => mayDeclareGlobals(file, disk.textOf(file) ?? '')),
  packageImports: (files: string[], disk: Disk): string[] => packageImportsOf(files, (file) => disk.textOf(file) ?? ''),
};

export type LookUp = keyof typeof LOOK_UPS;
type Search = keyof typeof SEARCHES;

/** Results of look-ups, under keys such as `kind /app/user.ts`. The key of a search has its patterns on a second line. */
export type Facts = Record<string, string>;

/** The file system as it was when first asked, until `refresh`. What TypeScript learns here can be checked without it. */
export class Disk {
  private readonly results = new Map<string, string>();
  private readonly texts = new Map<string, string | undefined>();
  private readonly included = new Map<string, string[]>();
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

  search(what: Search, { path, patterns }: Pick<Tsconfig, 'path' | 'patterns'>, facts?: Facts): string[] {
    const folder = dirname(path);
    const subject = `${path}\n${JSON.stringify(patterns)}`;
    const files = this.included.get(subject) ?? filesMatching(folder, patterns);
    this.included.set(subject, files);
    const found = SEARCHES[what](files, this);
    if (facts) facts[`${what} ${subject}`] = hashOf(...found.map((it) => relativePath(folder, it)));
    return found;
  }

  agreesWith(facts: Facts): boolean {
    return Object.entries(facts).every(([key, result]) => (this.results.get(key) ?? this.resultFor(key)) === result);
  }

  private resultFor(key: string): string {
    const [what, path, patterns] = splitFact(key);
    if (patterns === undefined) return this.lookUp(what as LookUp, path);
    const facts: Facts = {};
    this.search(what as Search, { path, patterns: JSON.parse(patterns) as FilePatterns }, facts);
    this.results.set(key, facts[key] as string);
    return facts[key] as string;
  }

  /** Without a byte-order mark. */
  textOf(path: string): string | undefined {
    if (isInstalled(path) && !this.overrides.has(path)) return readText(path);
    if (!this.texts.has(path)) this.texts.set(path, readText(path));
    return this.overrides.get(path)?.text ?? this.texts.get(path);
  }

  /** Takes this for the file's text, until the file changes. Gives whether that is news. */
  override(path: string, text: string): boolean {
    if (this.textOf(path) === text) return false;
    this.overrides.set(path, { text, onDisk: readText(path) });
    this.results.delete(`version ${path}`);
    return true;
  }

  refresh(): void {
    this.results.clear();
    this.texts.clear();
    this.included.clear();
    for (const [path, { onDisk }] of this.overrides) if (readText(path) !== onDisk) this.overrides.delete(path);
  }
}

export function splitFact(key: string): [what: string, path: string, patterns: string | undefined] {
  const space = key.indexOf(' ');
  const [path = '', patterns] = key.slice(space + 1).split('\n');
  return [key.slice(0, space), path, patterns];
}
