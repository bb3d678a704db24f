import { randomUUID } from 'node:crypto';
import { hashOf } from '../hash.js';
import type { Plan } from '../plan.js';
import { isInstalled } from '../project/paths.js';
import { editsSince, partsAffectedBy, type DependencyGraph, type Edits } from './graph.js';
import type { Disk } from './disk.js';
import { splitFact } from './facts.js';
import { planFromMemory, type KnownAnswer } from './known-answers.js';
import type { Outline, Outlines } from './outline.js';
import type { Store } from './store.js';

/** All that was found out about one file. */
export interface CompiledFile {
  readonly plan: Plan;
  readonly answers: readonly KnownAnswer[];
  /** The parts of the graph that those answers depend on. */
  readonly uses: readonly number[];
}

export interface Entry extends CompiledFile {
  /** The hash of the text that `plan` is for. After an edit the plan is stale, but the answers may still be right. */
  readonly version: string;
  /** The builds of this library and of ts-morph that made it. */
  readonly tools: string;
  /** The name of its graph in the store. Many files share one. */
  readonly graph: string;
}

interface StoredGraph extends DependencyGraph {
  /** `Disk.stampOf` its facts, when they were last found to hold. */
  readonly stamp: string;
}

interface CheckedGraph {
  readonly graph: DependencyGraph;
  /** The parts that an edit has changed, or that use such a part. */
  readonly outdated: ReadonlySet<number>;
}

/** The plans of earlier runs, for as long as they are what TypeScript would give now. Nothing here loads TypeScript. */
export class PlanCache {
  /** The graphs that were compared with the disk, by name. One under which no plan is still right has `undefined`. */
  private readonly checked = new Map<string, CheckedGraph | undefined>();

  /** `project` tells apart the projects that share a store. */
  constructor(
    private readonly store: Store,
    private readonly disk: Disk,
    private readonly project: string,
    private readonly tools: string,
  ) {}

  /** The entry for the file as it is now. After an edit, its plan is made anew from the known answers, if they suffice. */
  entryFor(path: string): Entry | undefined {
    const entry = this.stored(path);
    if (!entry || entry.tools !== this.tools || !this.holds(entry)) return undefined;
    const version = this.disk.lookUp('version', path);
    if (version === entry.version) return entry;

    const plan = planFromMemory(path, this.disk.textOf(path) ?? '', entry.answers);
    if (plan) this.store.write(this.nameOf(path), { ...entry, plan, version });
    return plan && { ...entry, plan, version };
  }

  /** Whether nothing that the entry's answers depend on in other files has changed. */
  holds({ graph, uses }: Entry): boolean {
    const checked = this.check(graph);
    return !!checked && !uses.some((position) => checked.outdated.has(position));
  }

  /** The user's files that an entry may depend on. */
  filesBehind({ graph: name }: Entry): string[] {
    const { files = {}, facts = {} } = this.check(name)?.graph ?? {};
    const read = Object.keys(facts)
      .map(splitFact)
      .flatMap(([what, file]) => (what === 'version' ? file : []));
    return [...Object.keys(files), ...read].map((file) => this.disk.pathOf(file)).filter((path) => !isInstalled(path));
  }

  /** For planning these files again: the unchanged files from which none of their earlier answers used anything. */
  outlinesFor(paths: readonly string[]): Outlines {
    const entries = paths.flatMap((path) => this.stored(path) ?? []).filter(({ tools }) => tools === this.tools);
    const files = [...new Set(entries.map(({ graph }) => graph))]
      .flatMap((name) => Object.entries(this.check(name)?.graph.files ?? {}))
      .map(([name, file]) => ({ ...file, path: this.disk.pathOf(name) }));
    const outlines = new Map<string, Outline>();
    for (const { path, version, outline } of files) {
      if (outline && this.disk.lookUp('version', path) === version) outlines.set(path, outline);
    }
    for (const { path, outline } of files) if (!outline) outlines.delete(path);
    return outlines;
  }

  save(graph: DependencyGraph, compiled: ReadonlyMap<string, CompiledFile>): Map<string, Entry> {
    const name = randomUUID();
    this.store.write(name, { ...graph, stamp: this.disk.stampOf(graph.facts) });
    this.checked.set(name, { graph, outdated: new Set() });

    const replaced = new Set([...compiled.keys()].flatMap((path) => this.stored(path)?.graph ?? []));
    const entries = new Map<string, Entry>();
    for (const [path, found] of compiled) {
      const entry = { ...found, version: this.disk.lookUp('version', path), tools: this.tools, graph: name };
      entries.set(path, entry);
      this.store.write(this.nameOf(path), entry);
    }
    for (const earlier of replaced) this.removeIfUnused(earlier);
    return entries;
  }

  /** To be called when the disk has been looked at again. */
  forgetChecks(): void {
    this.checked.clear();
  }

  private check(name: string): CheckedGraph | undefined {
    if (!this.checked.has(name)) this.checked.set(name, this.checkAgainstDisk(name));
    return this.checked.get(name);
  }

  private checkAgainstDisk(name: string): CheckedGraph | undefined {
    const graph = this.store.read(name) as StoredGraph | undefined;
    if (!graph || !this.disk.agreesWith(graph.facts, graph.stamp)) return undefined;
    // After a new install of the same packages, only the first run has to read them.
    const stamp = this.disk.stampOf(graph.facts);
    if (stamp !== graph.stamp) this.store.write(name, { ...graph, stamp });

    // Edits are kept too, or each run would parse every file that was ever changed.
    const known = (this.store.read(`${name}-edits`) ?? {}) as Edits;
    const edits = editsSince(graph, this.disk, known);
    if (Object.keys(edits).some((key) => !known[key])) this.store.write(`${name}-edits`, edits);

    const outdated = partsAffectedBy(graph, Object.values(edits).flat());
    return graph.usedByAll.some((position) => outdated.has(position)) ? undefined : { graph, outdated };
  }

  private removeIfUnused(name: string): void {
    const planned = (this.store.read(name) as DependencyGraph | undefined)?.planned ?? [];
    const isUser = (path: string): boolean =>
      this.stored(path)?.graph === name && this.disk.lookUp('kind', path) === 'file';
    if (!planned.some((file) => isUser(this.disk.pathOf(file))))
      for (const file of [name, `${name}-edits`]) this.store.remove(file);
  }

  private stored(path: string): Entry | undefined {
    return this.store.read(this.nameOf(path)) as Entry | undefined;
  }

  private nameOf(path: string): string {
    return hashOf(this.project, this.disk.nameOf(path));
  }
}
