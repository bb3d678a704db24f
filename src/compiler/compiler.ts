import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { ts } from 'ts-morph';
import { orElse } from '../matching/or-else.js';
import { noSuchConfig, ProjectError } from '../messages/tooling/project.js';
import { Disk } from './cache/disk.js';
import { planFromMemory } from './cache/known-answers.js';
import { Lock } from './cache/lock.js';
import { PlanCache, type Entry } from './cache/plan-cache.js';
import { Store } from './cache/store.js';
import { compile } from './compile.js';
import { hashOf } from './hash.js';
import { mayHaveSites, namesLibrary } from './mentions.js';
import { EMPTY_PLAN, moved, type Plan } from './plan.js';
import { filesMatching } from './project/file-patterns.js';
import { mayHaveSubstitutes } from './project/library-use.js';
import { normalPath, relativePath, shownPath } from './project/paths.js';
import { loadTsMorph, tsMorphVersion } from './project/ts-morph.js';
import type { Tsconfig } from './project/tsconfig.js';
import { Tsconfigs } from './project/tsconfigs.js';
import { workspaceAround } from './project/workspace.js';
import { isDeclarationFile } from './syntax/tree.js';

export interface CompilerOptions {
  /** The project's folder. */
  readonly root: string;
  /** The tsconfig to read types with, relative to `root`. By default each file has the one that an editor finds. */
  readonly tsconfig?: string | undefined;
  /** By default, one folder for all the runners and packages of a workspace. */
  readonly cacheFolder?: string;
  /** Tells this build of the library from others, whose plans may differ. */
  readonly version?: string;
}

/** A run's first two files get a TypeScript program each. One that needs a third likely needs all, and gets them at once. */
const SINGLE_FILES = 2;

const BYTE_ORDER_MARK = '\uFEFF';

/** Gives the plan for each file of a project: from the cache while that holds, and from TypeScript otherwise. */
export class Compiler {
  private readonly root: string;
  private readonly tsconfig: string | undefined;
  private readonly disk: Disk;
  private readonly cache: PlanCache;
  private readonly lock: Lock;
  /** The entries whose plans a runner has been given. */
  private readonly served = new Map<string, Entry>();
  /** The files that were left as they are, because no substitute could reach them. */
  private readonly passedOver = new Set<string>();
  private readonly trees = new Map<string, ts.SourceFile>();
  /** Absent until something has to be compiled, as it loads ts-morph. */
  private configs: Tsconfigs | undefined;
  /** Finding out means reading the whole project, so it waits for a file that has a look-alike and no mention of us. */
  private hasSubstitutes: boolean | undefined;
  /** How many files have needed TypeScript since the last `refresh`. */
  private compilations = 0;

  constructor({ root, tsconfig, cacheFolder, version = '' }: CompilerOptions) {
    this.root = normalPath(root);
    this.tsconfig = tsconfig === undefined ? undefined : resolve(root, tsconfig);
    if (this.tsconfig !== undefined && !existsSync(this.tsconfig))
      throw noSuchConfig(shownPath(this.tsconfig), undefined);

    const folder = cacheFolder ?? normalPath(workspaceAround(root), 'node_modules/.cache/tsubstitute');
    const project = [this.root, this.tsconfig].map((path) => path && relativePath(folder, path)).join('\n');
    this.disk = new Disk(this.root);
    this.cache = new PlanCache(new Store(folder), this.disk, project, hashOf(version, tsMorphVersion(root)));
    this.lock = new Lock(folder, hashOf(this.root));
  }

  /** `key` is a hash of the plan, for a runner's own cache. */
  planOf(file: string, source: string): { plan: Plan; key: string } {
    if (!mayHaveSites(source)) return { plan: EMPTY_PLAN, key: '' };
    const path = normalPath(file);
    // TypeScript drops the mark, and a runner may keep it.
    const mark = source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
    if (this.disk.override(path, source.slice(mark))) this.cache.forgetChecks();

    const plan = moved(this.currentPlanOf(path), (offset) => offset + mark);
    return { plan, key: hashOf(JSON.stringify(plan)) };
  }

  /** The user's files that the plan of this file may depend on, for a watcher. */
  filesBehind(file: string): string[] {
    const entry = this.served.get(normalPath(file));
    return entry ? this.cache.filesBehind(entry) : [];
  }

  /** Looks at the disk again, and gives the files whose plans may have changed since they were last asked for. */
  refresh(): string[] {
    this.disk.refresh();
    this.cache.forgetChecks();
    this.configs = undefined;
    this.compilations = 0;
    this.hasSubstitutes = undefined;
    const outdated = [
      ...[...this.served].filter(([, entry]) => !this.cache.holds(entry)).map(([path]) => path),
      ...[...this.passedOver].filter((path) => this.mayMeetSubstitute(path)),
    ];
    for (const path of outdated) for (const files of [this.served, this.passedOver]) files.delete(path);
    return outdated;
  }

  private currentPlanOf(path: string): Plan {
    let entry = this.cache.entryFor(path);
    // `mayHaveSites` also lets through a comment, and a call such as `users.received()` that needs no types.
    const plain = entry ? undefined : planFromMemory(path, this.disk.textOf(path) ?? '', []);
    if (plain) return plain;
    if (!entry && !this.mayMeetSubstitute(path)) {
      this.passedOver.add(path);
      return EMPTY_PLAN;
    }
    // While this process waits for the lock, its holder may compile the file.
    entry ??= this.lock.during(() => this.cache.entryFor(path) ?? this.compileFor(path));
    this.served.set(path, entry);
    return entry.plan;
  }

  /** Whether calls such as `stub().returns(1)` in this file are worth loading TypeScript for. They may be Sinon's. */
  private mayMeetSubstitute(path: string): boolean {
    return namesLibrary(this.disk.textOf(path) ?? '') || (this.hasSubstitutes ??= mayHaveSubstitutes(this.root));
  }

  private compileFor(path: string): Entry {
    const configs = (this.configs ??= new Tsconfigs(loadTsMorph(this.root), this.tsconfig));
    const config = this.tsconfigOf(configs, path);
    // The processes that wait are a runner's other workers. Each would otherwise compile the project for itself.
    const isForAll = ++this.compilations > SINGLE_FILES || this.lock.isWanted;
    const others = isForAll ? this.unplannedFilesOf(configs, config) : [];
    const entry = this.compileFiles(configs, config, [...new Set([path, ...others])], path).get(path) as Entry;

    const lateOthers = !isForAll && this.lock.isWanted ? this.unplannedFilesOf(configs, config) : [];
    if (lateOthers.length > 0) this.compileFiles(configs, config, lateOthers, undefined);
    return entry;
  }

  private compileFiles(
    configs: Tsconfigs,
    config: Tsconfig,
    files: string[],
    wanted: string | undefined,
  ): Map<string, Entry> {
    const { disk, trees } = this;
    const needsPlan = (path: string): boolean => this.needsPlan(configs, config, path);
    const outlines = this.cache.outlinesFor(files);
    const { graph, results } = compile({ configs, config, disk, trees, outlines, files, wanted, needsPlan });
    for (const other of configs.consulted) {
      // A tsconfig that is not there matters to the files that it would govern.
      const matters =
        disk.lookUp('version', other) !== '' || [...results.keys()].some((it) => it.startsWith(dirname(other)));
      if (matters) disk.lookUp('version', other, graph.facts);
    }
    return this.cache.save(graph, results);
  }

  /** The files that still need a plan. Of those that the tsconfig leaves out only tests count, to keep large bundles away. */
  private unplannedFilesOf(configs: Tsconfigs, config: Tsconfig): string[] {
    const isLikelyRun = (path: string): boolean => config.files.has(path) || /[.-](test|spec)\.\w+$/.test(path);
    const files = filesMatching(this.root, { files: [], include: ['**/*'], exclude: [] });
    return files.filter((path) => isLikelyRun(path) && this.needsPlan(configs, config, path));
  }

  private needsPlan(configs: Tsconfigs, config: Tsconfig, path: string): boolean {
    if (isDeclarationFile(path) || path.endsWith('.json') || !mayHaveSites(this.disk.textOf(path) ?? '')) return false;
    return orElse(false, () => this.tsconfigOf(configs, path) === config && !this.cache.entryFor(path));
  }

  /** A file from outside the project, such as a linked package's, may have no tsconfig of its own. */
  private tsconfigOf(configs: Tsconfigs, path: string): Tsconfig {
    const manifest = `${this.root}/package.json`;
    if (!configs.hasOneFor(path) && !configs.hasOneFor(manifest)) return configs.impliedIn(this.root);
    try {
      return configs.governing(path);
    } catch (error) {
      if (!(error instanceof ProjectError) || path.startsWith(`${this.root}/`)) throw error;
      return configs.governing(manifest);
    }
  }
}
