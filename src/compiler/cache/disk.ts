import { dirname } from 'node:path';
import { hashOf } from '../hash.js';
import { filesMatching, type FilePatterns } from '../project/file-patterns.js';
import { readText } from '../project/file-system.js';
import { normalPath, isInstalled, relativePath } from '../project/paths.js';
import type { Tsconfig } from '../project/tsconfig.js';
import { LOOK_UPS, SEARCHES, splitFact, type Facts, type LookUp, type Search } from './facts.js';

/** The file system as it was when first asked, until `refresh`. What TypeScript learns here can be checked without it. */
export class Disk {
  private readonly results = new Map<string, string>();
  private readonly texts = new Map<string, string | undefined>();
  /** The files that each tsconfig includes. */
  private readonly included = new Map<string, string[]>();
  /** Text that a runner has given for a file, where that differs from what was `onDisk`. */
  private readonly overrides = new Map<string, { text: string; onDisk: string | undefined }>();

  constructor(private readonly root: string) {}

  /** A path as the cache stores it: relative to the project's root. */
  nameOf(path: string): string {
    return path.startsWith(`${this.root}/`) ? path.slice(this.root.length + 1) : relativePath(this.root, path);
  }

  pathOf(name: string): string {
    return /^(\.\.|\w:|\/|$)/.test(name) ? normalPath(this.root, name) : `${this.root.replace(/\/$/, '')}/${name}`;
  }

  /** The result is added to `facts`, if those are given. */
  lookUp(what: LookUp, path: string, facts?: Facts): string {
    const key = `${what} ${this.nameOf(path)}`;
    const result = this.results.get(key) ?? LOOK_UPS[what](path, this);
    this.results.set(key, result);
    if (facts) facts[key] = result;
    return result;
  }

  search(what: Search, { path, patterns }: Pick<Tsconfig, 'path' | 'patterns'>, facts?: Facts): string[] {
    const config = `${this.nameOf(path)}\n${JSON.stringify(patterns)}`;
    const files = this.included.get(config) ?? filesMatching(dirname(path), patterns);
    this.included.set(config, files);
    const found = SEARCHES[what](files, this);
    const result = hashOf(JSON.stringify(found.map((it) => this.nameOf(it)).sort()));
    this.results.set(`${what} ${config}`, result);
    if (facts) facts[`${what} ${config}`] = result;
    return found;
  }

  /** One hash of the sizes and times of the installed files that were read for these facts. */
  stampOf(facts: Facts): string {
    const files = Object.keys(facts).flatMap((key) => this.installedFileIn(key) ?? []);
    return hashOf(files.map((path) => this.lookUp('stamp', path)).join());
  }

  /** Installed files are many and large, so they are not read while the facts have the `stamp` that they had before. */
  agreesWith(facts: Facts, stamp: string): boolean {
    const isSameInstall = this.stampOf(facts) === stamp;
    return Object.entries(facts).every(
      ([key, result]) => (isSameInstall && this.installedFileIn(key) !== undefined) || this.resultFor(key) === result,
    );
  }

  hasRead(path: string): boolean {
    return this.texts.get(path) !== undefined;
  }

  /** Without a byte-order mark. */
  textOf(path: string): string | undefined {
    if (isInstalled(path) && !this.overrides.has(path)) return readText(path);
    if (!this.texts.has(path)) this.texts.set(path, readText(path));
    return this.overrides.get(path)?.text ?? this.texts.get(path);
  }

  /** Uses this as the file's text, until the file changes on disk. Gives false if that was its text already. */
  override(path: string, text: string): boolean {
    if (this.textOf(path) === text) return false;
    this.overrides.set(path, { text, onDisk: readText(path) });
    this.results.delete(`version ${this.nameOf(path)}`);
    return true;
  }

  refresh(): void {
    for (const known of [this.results, this.texts, this.included]) known.clear();
    for (const [path, { onDisk }] of this.overrides) if (readText(path) !== onDisk) this.overrides.delete(path);
  }

  private resultFor(key: string): string | undefined {
    const [what, name, patterns] = splitFact(key);
    const path = this.pathOf(name);
    if (patterns === undefined) return this.lookUp(what as LookUp, path);
    if (!this.results.has(key)) this.search(what as Search, { path, patterns: JSON.parse(patterns) as FilePatterns });
    return this.results.get(key);
  }

  /** The file, if this fact is the version of an installed one. */
  private installedFileIn(key: string): string | undefined {
    const path = key.startsWith('version ') ? this.pathOf(splitFact(key)[1]) : '';
    return isInstalled(path) ? path : undefined;
  }
}
