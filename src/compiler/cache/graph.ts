import { sameBodiesAs } from '../syntax/footprint.js';
import { ParsedFile } from '../syntax/parsed-file.js';
import { footprintOfPart } from '../syntax/parts.js';
import { hashOf } from '../hash.js';
import type { Disk } from './disk.js';
import type { Facts } from './facts.js';
import type { Outline } from './outline.js';

/** All that the plans from one TypeScript program depend on. It can be checked against the disk without TypeScript. */
export interface DependencyGraph {
  /** The tsconfigs, the installed files, and where each import led. A change to any of them outdates every plan. */
  readonly facts: Facts;
  /** The user's own files, by `Disk.nameOf`. A change to one of these matters only to the plans that use a changed part. */
  readonly files: Record<string, OwnFile>;
  /** Parts refer to each other by their position in here. */
  readonly parts: readonly Part[];
  /** The parts that every plan uses, such as global declarations. */
  readonly usedByAll: readonly number[];
  /** The files whose plans depend on it. */
  readonly planned: readonly string[];
}

export interface OwnFile {
  readonly version: string;
  readonly parts: number[];
  /** Only while none of its exports is used. */
  outline?: Outline | undefined;
}

/** One part of a file, such as an export, with its footprint in that file. */
export interface Part {
  readonly name: string;
  readonly hash: string;
  readonly bodies: readonly number[];
  /** The parts of other files that it uses. */
  readonly uses: readonly number[];
}

/** The parts that an edit has changed, under a hash of the file's path and its text after the edit. */
export type Edits = Record<string, readonly number[]>;

/** Parses each file that has changed, unless its edit is among the `known` ones. */
export function editsSince({ files, parts }: DependencyGraph, disk: Disk, known: Edits): Edits {
  const edits: Edits = {};
  for (const [name, file] of Object.entries(files)) {
    const path = disk.pathOf(name);
    const version = disk.lookUp('version', path);
    if (version === file.version) continue;
    const key = hashOf(name, version);
    const text = disk.textOf(path) ?? '';
    const parsed = known[key] ? undefined : ParsedFile.from(path, text);
    const hasChanged = (part: Part): boolean =>
      footprintOfPart(text, parsed, part.name, sameBodiesAs(part)).hash !== part.hash;
    edits[key] = known[key] ?? file.parts.filter((position) => hasChanged(parts[position] as Part));
  }
  return edits;
}

/** These parts, and all that they use, however indirectly. */
export function partsBehind({ parts }: Pick<DependencyGraph, 'parts'>, positions: readonly number[]): Set<number> {
  const reached = new Set(positions);
  for (const position of reached) for (const used of (parts[position] as Part).uses) reached.add(used);
  return reached;
}

/** These parts, and all that use them, however indirectly. */
export function partsAffectedBy({ parts }: DependencyGraph, changed: readonly number[]): Set<number> {
  const affected = new Set(changed);
  if (affected.size === 0) return affected;
  const users = parts.map((): number[] => []);
  parts.forEach(({ uses }, user) => uses.forEach((used) => users[used]?.push(user)));
  for (const position of affected) for (const user of users[position] ?? []) affected.add(user);
  return affected;
}
