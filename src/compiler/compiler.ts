import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { noSuchConfig, ProjectError } from '../messages/tooling/project.js';
import { mayHaveSites } from './mentions.js';
import { EMPTY_PLAN, type Plan } from './plan.js';
import { compilerPath, shownPath } from './project/paths.js';
import { loadTsMorph, locateTsMorph } from './project/ts-morph.js';
import type { Tsconfig } from './project/tsconfig.js';
import { Tsconfigs } from './project/tsconfigs.js';
import { editableFilesOf, isAffected, type Basis } from './shapes/basis.js';
import { Cache, hashOf } from './shapes/cache.js';
import { Disk, type Facts } from './shapes/disk.js';
import type { Sources } from './shapes/host.js';
import { GrowingProgram } from './shapes/program.js';

export interface CompilerOptions {
  /** The project's folder. */
  readonly root: string;
  /** The tsconfig to read types with, relative to `root`. By default each file has the one that an editor finds. */
  readonly tsconfig?: string | undefined;
  readonly cacheFolder: string;
}

interface Entry {
  readonly plan: Plan;
  /** A hash of the file's text and of the tools that compiled it. */
  readonly input: string;
  /** The tsconfigs that were read for it, or looked for. */
  readonly tsconfigs: Facts;
  /** The name of its basis in the cache. Many files share one. */
  readonly basis: string;
}

/** The shapes of a project's files: from the cache while all that they rest on is unchanged, else from the compiler. */
export class Compiler {
  private readonly root: string;
  private readonly tsconfig: string | undefined;
  private readonly cache: Cache;
  private readonly disk = new Disk();
  private readonly sources: Sources = { disk: this.disk, overrides: new Map(), parsed: new Map() };
  private readonly tools: string[];
  /** Those that have been checked against the disk, with nothing for those that do not hold. */
  private readonly bases = new Map<string, Basis | undefined>();
  private readonly served = new Map<string, { entry: Entry; basis: Basis }>();
  private configs: Tsconfigs | undefined;
  private readonly programs = new Map<Tsconfig, GrowingProgram>();

  constructor({ root, tsconfig, cacheFolder }: CompilerOptions) {
    this.root = root;
    this.tsconfig = tsconfig === undefined ? undefined : resolve(root, tsconfig);
    if (this.tsconfig !== undefined && !existsSync(this.tsconfig))
      throw noSuchConfig(shownPath(this.tsconfig), undefined);
    this.cache = new Cache(cacheFolder);
    const self = import.meta.url.startsWith('file:') ? fileURLToPath(import.meta.url) : import.meta.url;
    this.tools = [self, locateTsMorph(root)].map((path) => `${path} ${this.disk.ask('version', path)}`);
  }

  /** `key` is a hash of the plan, for a runner's own cache. */
  planOf(file: string, code: string): { plan: Plan; key: string } {
    if (!mayHaveSites(code)) return { plan: EMPTY_PLAN, key: '' };
    const path = compilerPath(file);
    const name = hashOf(path, this.root, this.tsconfig ?? '');
    const input = hashOf(code, ...this.tools);
    let entry = this.cache.read(name) as Entry | undefined;
    if (!entry || !this.holding(entry.basis) || entry.input !== input || !this.disk.holds(entry.tsconfigs)) {
      entry = { ...this.compile(path, code), input };
      this.cache.write(name, entry);
    }
    const basis = this.bases.get(entry.basis) as Basis;
    this.served.set(path, { entry, basis });
    return { plan: entry.plan, key: hashOf(JSON.stringify(entry.plan)) };
  }

  /** The user's own files that the plan of this file rests on, for a watcher. */
  filesBehind(file: string): string[] {
    const served = this.served.get(compilerPath(file));
    return served ? editableFilesOf(served.basis) : [];
  }

  /** Looks at the disk again, and gives the files whose shapes may have changed. */
  refresh(): string[] {
    const changes = this.disk.refresh();
    // Also with no change: a new file is missing from the tsconfig's list.
    this.configs = undefined;
    for (const kept of [this.bases, this.programs, this.sources.overrides]) kept.clear();
    return [...this.served]
      .filter(([path, { entry, basis }]) => changes.some((it) => it in entry.tsconfigs || isAffected(path, basis, it)))
      .map(([path]) => path);
  }

  private holding(name: string): Basis | undefined {
    if (!this.bases.has(name)) {
      const basis = this.cache.read(name) as Basis | undefined;
      this.bases.set(name, basis && this.disk.holds(basis.facts) ? basis : undefined);
      if (!this.bases.get(name)) this.cache.remove(name);
    }
    return this.bases.get(name);
  }

  private compile(path: string, code: string): Omit<Entry, 'input'> {
    const configs = (this.configs ??= new Tsconfigs(loadTsMorph(this.root), this.tsconfig));
    const config = this.governing(configs, path);
    const program = this.programs.get(config) ?? new GrowingProgram(configs, config, this.sources);
    this.programs.set(config, program);

    const tsconfigs: Facts = {};
    for (const other of configs.consulted) {
      const matters = this.disk.ask('version', other) !== '' || path.startsWith(dirname(other));
      if (matters) this.disk.ask('version', other, tsconfigs);
    }

    const { found, basis } = program.shapesIn(path, code);
    if (!this.bases.get(basis.name)) this.cache.write(basis.name, basis);
    this.bases.set(basis.name, basis);
    return { plan: found, tsconfigs, basis: basis.name };
  }

  /** A file from outside, such as a linked package's, may have no tsconfig of its own. */
  private governing(configs: Tsconfigs, path: string): Tsconfig {
    try {
      return configs.governing(path);
    } catch (error) {
      if (!(error instanceof ProjectError) || path.startsWith(`${compilerPath(this.root)}/`)) throw error;
      return configs.governing(`${this.root}/package.json`);
    }
  }
}
