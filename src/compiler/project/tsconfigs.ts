import { dirname } from 'node:path';
import { noConfigFor, ProjectError } from '../../messages/tooling/project.js';
import { normalPath, foldersUpFrom, shownPath } from './paths.js';
import type { TsMorph } from './ts-morph.js';
import { parseTsconfig, readTsconfig, type Tsconfig } from './tsconfig.js';

const TSCONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

/** Finds the tsconfig that governs a file. It reads each once, so make a new one when a tsconfig has changed. */
export class Tsconfigs {
  /** Every config file that was read or looked for so far. A change to any of them may change an answer. */
  readonly consulted = new Set<string>();
  private readonly known = new Map<string, Tsconfig>();

  /** `chosen` is the tsconfig that the user named, or its folder. */
  constructor(
    readonly morph: TsMorph,
    readonly chosen?: string,
  ) {}

  /** The tsconfig that includes the file, as an editor finds it. If none includes it, the closest one. */
  governing(file: string): Tsconfig {
    const path = normalPath(file);
    const [nearest, ...outer] = this.candidates(dirname(path));
    if (nearest === undefined) throw noConfigFor(shownPath(path));
    let owner = this.including(path, nearest);
    for (const other of outer) owner ??= unlessBroken(() => this.including(path, other));
    return owner ?? closest(path, [...this.family(nearest)]);
  }

  hasOneFor(file: string): boolean {
    return this.candidates(dirname(normalPath(file))).length > 0;
  }

  /** For a project that has none: what an empty tsconfig in its folder would say. */
  impliedIn(folder: string): Tsconfig {
    const path = normalPath(folder, 'tsconfig.json');
    const config = this.known.get(path) ?? parseTsconfig(this.morph, path, '{}');
    this.known.set(path, config);
    return config;
  }

  /** The tsconfig of a folder, with all the projects that it refers to. */
  familyOf(folder: string): Tsconfig[] {
    const [nearest] = this.candidates(normalPath(folder));
    if (nearest === undefined) throw noConfigFor(normalPath(folder));
    return [...this.family(nearest)];
  }

  /** The projects that this one refers to, however indirectly, as far as they can be read. */
  referredToBy(config: Tsconfig): Tsconfig[] {
    const seen = new Set([config.path]);
    return config.references.flatMap((path) => unlessBroken(() => [...this.family(path, config.path, seen)]) ?? []);
  }

  /** The config files in this folder and above it, nearest first. */
  private candidates(start: string): string[] {
    const { sys } = this.morph.ts;
    if (this.chosen !== undefined) {
      return [normalPath(this.chosen, sys.directoryExists(this.chosen) ? 'tsconfig.json' : '')];
    }
    const paths = foldersUpFrom(start).flatMap((folder) => TSCONFIG_NAMES.map((name) => normalPath(folder, name)));
    for (const path of paths) this.consulted.add(path);
    return paths.filter((path) => sys.fileExists(path));
  }

  /** The tsconfig that includes the file, among `root` and those that it refers to. */
  private including(file: string, root: string): Tsconfig | undefined {
    for (const config of this.family(root)) if (config.files.has(file)) return config;
    return undefined;
  }

  /** A tsconfig and those that it refers to. They are read one by one, so a broken one matters only if it is reached. */
  private *family(path: string, referrer?: string, seen = new Set<string>()): Generator<Tsconfig> {
    if (seen.has(path)) return;
    seen.add(path);
    const config = this.read(path, referrer);
    yield config;
    for (const reference of config.references) yield* this.family(reference, path, seen);
  }

  private read(path: string, referrer: string | undefined): Tsconfig {
    this.consulted.add(path);
    const config = this.known.get(path) ?? readTsconfig(this.morph, path, referrer);
    this.known.set(path, config);
    for (const base of config.extended) this.consulted.add(base);
    return config;
  }
}

/** A tsconfig that has only `references` has no useful options. Then the one with the most files near this file is used. */
function closest(file: string, family: Tsconfig[]): Tsconfig {
  const root = family[0] as Tsconfig;
  if (root.files.size > 0) return root;
  for (const folder of foldersUpFrom(dirname(file))) {
    const filesHere = ({ files }: Tsconfig): number => [...files].filter((it) => it.startsWith(`${folder}/`)).length;
    const best = family.reduce((one, other) => (filesHere(other) > filesHere(one) ? other : one));
    if (best !== root) return best;
  }
  return root;
}

function unlessBroken<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ProjectError) return undefined;
    throw error;
  }
}
