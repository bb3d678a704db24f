import { dirname } from 'node:path';
import { matchesNoFile, notCode } from '../../messages/tooling/command.js';
import { normalPath } from '../project/paths.js';
import type { TsMorph } from '../project/ts-morph.js';
import type { Tsconfig } from '../project/tsconfig.js';
import type { Tsconfigs } from '../project/tsconfigs.js';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

/** The files to check, under the tsconfig that governs each. With no path, those of the chosen project or the folder. */
export function filesToCheck(configs: Tsconfigs, paths: readonly string[]): Map<Tsconfig, string[]> {
  const { morph } = configs;
  const named = new Set(paths.map((path) => normalPath(path)));
  const found = paths.length > 0 ? paths.flatMap((path) => filesAt(morph, path)) : filesByDefault(configs);
  const files = [...new Set(found)].sort();

  // A repository's root may hold scripts that belong to no project. One that uses the library has to have one.
  const wanted = files.filter(
    (file) => named.has(file) || configs.hasOneFor(file) || morph.ts.sys.readFile(file)?.includes('tsubstitute'),
  );
  const groups = new Map<Tsconfig, string[]>();
  for (const file of wanted.length > 0 ? wanted : files) {
    const config = configs.governing(file);
    if (isOutput(file, config) && !named.has(file)) continue;
    if (!groups.has(config)) groups.set(config, []);
    groups.get(config)?.push(file);
  }
  if (groups.size === 0) throw matchesNoFile(paths[0] ?? '.');
  return groups;
}

/** A chosen project's folder counts too, since many a tsconfig leaves the tests out. */
function filesByDefault(configs: Tsconfigs): string[] {
  if (configs.chosen === undefined) return filesAt(configs.morph, '.');
  const family = configs.familyOf('.');
  const included = family.flatMap(({ files }) => [...files]).filter(isCode);
  return [...included, ...filesUnder(configs.morph, dirname((family[0] as Tsconfig).path))];
}

function filesAt(morph: TsMorph, path: string): string[] {
  const { sys } = morph.ts;
  if (sys.fileExists(path)) {
    if (!EXTENSIONS.some((extension) => path.endsWith(extension))) throw notCode(path, EXTENSIONS);
    return [normalPath(path)];
  }
  const files = sys.directoryExists(path) ? filesUnder(morph, normalPath(path)) : filesMatching(morph, path);
  if (files.length === 0) throw matchesNoFile(path);
  return files;
}

/** TypeScript's own search passes over node_modules and hidden folders. */
function filesUnder({ ts }: TsMorph, folder: string): string[] {
  return ts.sys.readDirectory(folder, EXTENSIONS, undefined, ['**/*']).filter(isCode);
}

function filesMatching({ Project }: TsMorph, pattern: string): string[] {
  if (pattern === '') return [];
  const disk = new Project({ skipLoadingLibFiles: true }).getFileSystem();
  return disk
    .globSync([pattern, '!**/node_modules/**'])
    .map((file) => normalPath(file))
    .filter(isCode);
}

function isCode(file: string): boolean {
  return EXTENSIONS.some((extension) => file.endsWith(extension)) && !/\.d\.[cm]?ts$/.test(file);
}

function isOutput(file: string, { path, options: { outDir } }: Tsconfig): boolean {
  return outDir !== undefined && file.startsWith(`${outDir}/`) && !path.startsWith(`${outDir}/`);
}
