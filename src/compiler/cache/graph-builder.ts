import { isInstalled } from '../project/paths.js';
import { EVERYTHING, type BodyCounts, type Footprint, type Import } from '../syntax/footprint.js';
import { ParsedFile } from '../syntax/parsed-file.js';
import {
  footprintOfList,
  footprintOfPart,
  GLOBALS,
  IMPORTS,
  mayExport,
  NAMES,
  starSourcesOf,
} from '../syntax/parts.js';
import { partsBehind, type DependencyGraph, type OwnFile, type Part } from './graph.js';
import type { Disk } from './disk.js';
import type { Facts } from './facts.js';
import { canBeOutlined, type Outlines } from './outline.js';

/** What a TypeScript program has looked at. */
export interface ProgramNotes {
  readonly facts: Facts;
  /** The user's files among its sources. */
  readonly ownFiles: readonly string[];
  /** The files that count without being imported. */
  readonly globalFiles: readonly string[];
  /** For each file, where its imports and references lead, by their specifiers. */
  readonly imports: ReadonlyMap<string, ReadonlyMap<string, string>>;
  /** For each file, all that it imports, found or not. */
  readonly specifiers: ReadonlyMap<string, readonly string[]>;
  /** The files that it took as outlines. */
  readonly outlines: Outlines;
  /** Whether the type checker has looked into the function body that ends at this offset. */
  hasReadBody(path: string, end: number): boolean;
}

/** What some code takes from outside the user's modules. */
export interface Outside {
  /** Installed files, and the specifiers that lead to no file. */
  readonly modules: Set<string>;
  readonly globals: Set<string>;
}

/** Follows footprints from file to file. Make it after TypeScript's last answer: only then is it known which bodies count. */
export class GraphBuilder {
  private readonly files: Record<string, OwnFile> = {};
  private readonly parts: Part[] = [];
  private readonly positions = new Map<string, number>();
  /** The exports that some answer uses, and whose footprints have yet to be worked out. */
  private readonly pending: { path: string; name: string }[] = [];
  /** The files of which some answer uses an export. */
  private readonly exporters = new Set<string>();
  private readonly outsides = new Map<number, Outside>();
  private readonly parsed = new Map<string, ParsedFile | undefined>();
  private readonly usedByAll: number[] = [];

  constructor(
    private readonly notes: ProgramNotes,
    private readonly disk: Disk,
  ) {
    for (const path of notes.ownFiles) this.files[path] = { version: disk.lookUp('version', path), parts: [] };
  }

  /** The parts of other files that a footprint in this one uses. */
  usesOf(path: string, { imports }: Footprint): number[] {
    const uses = imports.flatMap(([specifier, name]) =>
      this.ownTargetsOf(path, specifier).map((it) => this.positionOf(it, name)),
    );
    return [...new Set(uses)];
  }

  importsPartOf(path: string): number {
    return this.positionOf(path, IMPORTS);
  }

  bodyCountsIn(path: string): BodyCounts {
    return ({ end }) => this.notes.hasReadBody(path, end as number);
  }

  /** What these footprints in one file take from outside, themselves or through the parts that they use. */
  outsideOf(path: string, footprints: readonly Footprint[]): Outside {
    const uses = footprints.flatMap((footprint) => this.usesOf(path, footprint));
    this.takePendingFootprints();
    const all = [
      ...footprints.map((footprint) => this.directOutsideOf(path, footprint)),
      ...[...partsBehind({ parts: this.parts }, uses)].map((position) => this.outsides.get(position) as Outside),
    ];
    return {
      modules: new Set(all.flatMap((it) => [...it.modules])),
      globals: new Set(all.flatMap((it) => [...it.globals])),
    };
  }

  build(planned: readonly string[]): DependencyGraph {
    const { notes, usedByAll, disk } = this;
    for (const path of notes.ownFiles) {
      this.takeCommonParts(path);
      usedByAll.push(this.positionOf(path, GLOBALS));
    }
    for (const path of notes.globalFiles) if (this.files[path]) usedByAll.push(this.importsPartOf(path));
    // Installed files are not divided into parts, so what one of them imports from the user's files counts whole.
    for (const importer of notes.imports.keys()) {
      for (const path of isInstalled(importer) ? this.ownTargetsOf(importer, EVERYTHING) : []) {
        usedByAll.push(this.positionOf(path, EVERYTHING), this.importsPartOf(path));
      }
    }
    this.takePendingFootprints();
    for (const path of this.exporters) (this.files[path] as OwnFile).outline = undefined;
    const files = Object.fromEntries(Object.entries(this.files).map(([path, file]) => [disk.nameOf(path), file]));
    return { facts: notes.facts, files, parts: this.parts, usedByAll, planned: planned.map((it) => disk.nameOf(it)) };
  }

  /** Whether an answer needs more of some file than the outline that the program had. Ask after `build`. */
  needsMoreThanOutlines(): boolean {
    return [...this.exporters].some((path) => this.notes.outlines.has(path));
  }

  /** The two parts that every file has, and its outline. */
  private takeCommonParts(path: string): void {
    const own = this.files[path] as OwnFile;
    own.outline = this.notes.outlines.get(path);
    if (own.outline) {
      this.addPart(path, GLOBALS, footprintOfList([]));
      this.addPart(path, IMPORTS, { ...footprintOfList([]), hash: own.outline.hash });
      return;
    }
    // Of most files nothing more is needed, so their trees are not kept: there may be thousands.
    const file = this.parsed.get(path) ?? ParsedFile.from(path, this.disk.textOf(path) ?? '');
    this.takeFootprint(path, file, GLOBALS);
    const { hash } = this.takeFootprint(path, file, IMPORTS);
    if (canBeOutlined(file)) own.outline = { specifiers: this.notes.specifiers.get(path) ?? [], hash };
  }

  private positionOf(path: string, name: string): number {
    const key = `${name}\n${path}`;
    const known = this.positions.get(key);
    if (known !== undefined) return known;
    const position = this.positions.size;
    this.positions.set(key, position);
    this.files[path]?.parts.push(position);
    if (name === GLOBALS || name === IMPORTS) return position;
    this.pending.push({ path, name });
    this.exporters.add(path);
    return position;
  }

  private takePendingFootprints(): void {
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      this.takeFootprint(next.path, this.parse(next.path), next.name);
    }
  }

  private takeFootprint(path: string, file: ParsedFile | undefined, name: string): Footprint {
    const footprint = footprintOfPart(this.disk.textOf(path) ?? '', file, name, this.bodyCountsIn(path));
    // A name that the file lacks may come from a package, through `export *`.
    const stars = name === NAMES && file ? starSourcesOf(file.tree).map((it): Import => [it, EVERYTHING]) : [];
    this.addPart(path, name, footprint, stars);
    return footprint;
  }

  private addPart(path: string, name: string, footprint: Footprint, stars: readonly Import[] = []): void {
    const position = this.positionOf(path, name);
    const uses = [...this.usesOf(path, footprint), ...this.impliedUsesOf(path, name)];
    this.parts[position] = { name, hash: footprint.hash, bodies: footprint.bodies, uses };
    const imports = [...footprint.imports, ...stars];
    this.outsides.set(position, this.directOutsideOf(path, { ...footprint, imports }));
  }

  /** What a part uses without naming it, such as the file behind an `export *` that supplies an export. */
  private impliedUsesOf(path: string, name: string): number[] {
    if (name === IMPORTS) return this.ownTargetsOf(path, EVERYTHING).map((target) => this.importsPartOf(target));
    if (name === NAMES) return this.starTargetsOf(path).map((target) => this.positionOf(target, NAMES));
    if (name === GLOBALS || name === EVERYTHING) return [];
    const holders = this.starTargetsOf(path).filter((target) => this.passesOn(target, name, new Set()));
    const throughStars = holders.map((target) => this.positionOf(target, name));
    return this.starTargetsOf(path).length > 0 ? [this.positionOf(path, NAMES), ...throughStars] : [];
  }

  private passesOn(path: string, name: string, seen: Set<string>): boolean {
    if (seen.has(path)) return false;
    seen.add(path);
    return mayExport(this.parse(path), name) || this.starTargetsOf(path).some((it) => this.passesOn(it, name, seen));
  }

  private starTargetsOf(path: string): string[] {
    const tree = this.parse(path)?.tree;
    return tree ? starSourcesOf(tree).flatMap((specifier) => this.ownTargetsOf(path, specifier)) : [];
  }

  private directOutsideOf(path: string, { imports, globals }: Footprint): Outside {
    const targets = imports.map(([specifier]) => this.notes.imports.get(path)?.get(specifier) ?? specifier);
    return { modules: new Set(targets.filter((target) => !this.files[target])), globals: new Set(globals) };
  }

  private ownTargetsOf(path: string, specifier: string): string[] {
    const imports = this.notes.imports.get(path);
    const targets = specifier === EVERYTHING ? [...(imports?.values() ?? [])] : [imports?.get(specifier) ?? ''];
    return targets.filter((target) => this.files[target]);
  }

  private parse(path: string): ParsedFile | undefined {
    if (!this.parsed.has(path)) this.parsed.set(path, ParsedFile.from(path, this.disk.textOf(path) ?? ''));
    return this.parsed.get(path);
  }
}
