import { hashOf } from './cache.js';
import { parted, type Facts } from './disk.js';

/** All that a program's types rest on. */
export interface Notes {
  readonly facts: Facts;
  /** The files that each file imports or refers to. */
  readonly imports: Record<string, string[]>;
  /** The files that count without being imported. */
  globals: string[];
}

/** Named after its content, so that runs side by side never mean different things by one name. */
export interface Basis extends Readonly<Notes> {
  readonly name: string;
}

export function addImports({ imports }: Notes, importer: string, files: readonly string[]): void {
  if (files.length > 0) imports[importer] = [...new Set([...(imports[importer] ?? []), ...files])];
}

export function basisFrom(notes: Notes): Basis {
  const json = JSON.stringify(notes);
  return { ...(JSON.parse(json) as Notes), name: hashOf(json) };
}

/** An edit to a source file matters to those that reach it. Any other change may send an import elsewhere. */
export function isAffected(file: string, { facts, imports, globals }: Basis, changedFact: string): boolean {
  if (!(changedFact in facts)) return false;
  const [question, path] = parted(changedFact);
  if (question !== 'version' || path.endsWith('.json') || path.includes('/node_modules/')) return true;
  const reached = new Set([file, ...globals]);
  for (const importer of reached) for (const imported of imports[importer] ?? []) reached.add(imported);
  return reached.has(path);
}

/** The user's own files among those that were read. */
export function editableFilesOf({ facts }: Basis): string[] {
  const files = Object.keys(facts).map(parted);
  return files
    .filter(([question, path]) => question === 'version' && !path.includes('/node_modules/'))
    .map(([, path]) => path);
}
