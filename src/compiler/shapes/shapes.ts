import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ProjectError } from '../../messages/tooling/project.js';
import { compilerPath } from '../project/paths.js';
import { loadTsMorph, locateTsMorph } from '../project/ts-morph.js';
import type { Tsconfig } from '../project/tsconfig.js';
import { Tsconfigs } from '../project/tsconfigs.js';
import { isAffected, type Basis } from './basis.js';
import { Cache, hashOf } from './cache.js';
import { Disk, type Facts } from './disk.js';
import type { Sources } from './host.js';
import type { FileShapes } from './inject.js';
import { GrowingProgram } from './program.js';

interface Entry extends FileShapes {
  /** A hash of the file's text and of the tools that compiled it. */
  readonly input: string;
  /** The tsconfigs that were read for it, or looked for. */
  readonly tsconfigs: Facts;
  /** The name of its basis in the cache. Many files share one. */
  readonly basis: string;
}

/** The shapes of a project's files: from the cache while all that they rest on is unchanged, else from the compiler. */
export class Shapes {
  private readonly cache: Cache;
  private readonly disk = new Disk();
  private readonly sources: Sources = { disk: this.disk, overrides: new Map(), parsed: new Map() };
  private readonly tools: string[];
  /** Those that have been checked against the disk, with nothing for those that do not hold. */
  private readonly bases = new Map<string, Basis | undefined>();
  private readonly served = new Map<string, { entry: Entry; basis: Basis }>();
  private configs: Tsconfigs | undefined;
  private readonly programs = new Map<Tsconfig, GrowingProgram>();

  constructor(
    private readonly root: string,
    private readonly tsconfig: string | undefined,
    cacheFolder: string,
  ) {
    this.cache = new Cache(cacheFolder);
    const self = import.meta.url.startsWith('file:') ? fileURLToPath(import.meta.url) : import.meta.url;
    this.tools = [self, locateTsMorph(root)].map((path) => `${path} ${this.disk.ask('version', path)}`);
  }

  of(file: string, code: string): { found: FileShapes; basis: Basis } {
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
    return { found: entry, basis };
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
    return { ...found, tsconfigs, basis: basis.name };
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
