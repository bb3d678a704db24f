import { dirname } from 'node:path';
import type { ts } from 'ts-morph';
import { brokenConfig, noSuchConfig } from '../../messages/tooling/project.js';
import type { FilePatterns } from './file-patterns.js';
import { normalPath, relativePath, shownPath } from './paths.js';
import { throughPnp, withPnp } from './pnp.js';
import type { TsMorph } from './ts-morph.js';

/** One tsconfig, with all that it extends. Its paths are absolute, with forward slashes. */
export interface Tsconfig {
  readonly path: string;
  /** As the user wrote them, apart from those that ts-morph's TypeScript does not know. */
  readonly options: ts.CompilerOptions;
  /** The paths of the files that it includes. */
  readonly files: ReadonlySet<string>;
  /** Its `files`, `include` and `exclude`, by which the cache looks for new files. */
  readonly patterns: FilePatterns;
  readonly references: readonly string[];
  readonly extended: readonly string[];
}

const UNKNOWN_VALUE = 6046;
/** The codes of errors that are ignored: an option or value that a newer TypeScript may know, or no files to include. */
const HARMLESS = new Set([5023, 5025, UNKNOWN_VALUE, 17010, 17018, 5078, 5079, 18002, 18003]);

export function readTsconfig(morph: TsMorph, path: string, referrer?: string): Tsconfig {
  const text = morph.ts.sys.readFile(path);
  if (text === undefined) throw noSuchConfig(shownPath(path), referrer && shownPath(referrer));
  return parseTsconfig(morph, path, text);
}

export function parseTsconfig({ ts }: TsMorph, path: string, text: string): Tsconfig {
  const source = ts.readJsonConfigFile(path, () => text);
  // TypeScript tells its host what to search for, and gives the patterns in no other way.
  let search = { include: [] as readonly string[], exclude: [] as readonly string[], found: new Set<string>() };
  const host: ts.ParseConfigHost = {
    ...withPnp(ts.sys),
    readDirectory(folder, extensions, exclude = [], include, depth) {
      search = { include, exclude, found: new Set(ts.sys.readDirectory(folder, extensions, exclude, include, depth)) };
      return [...search.found];
    },
  };
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, host, dirname(path), undefined, path);

  const problems = ts.getConfigFileParsingDiagnostics(parsed);
  const problem = problems.find(({ code }) => !HARMLESS.has(code));
  if (problem) {
    throw brokenConfig(shownPath(path), placeOf(problem), ts.flattenDiagnosticMessageText(problem.messageText, ' '));
  }

  const options = { ...parsed.options };
  // TypeScript drops a `lib` that is too new for it, which would leave no `Promise` and no `Array`.
  if (options.lib && problems.some(({ code }) => code === UNKNOWN_VALUE)) {
    options.lib = [...options.lib.filter(Boolean), 'lib.esnext.d.ts'];
  }
  const relative = (paths: readonly string[]): string[] => paths.map((it) => relativePath(dirname(path), it));
  const listed = parsed.fileNames.filter((file) => !search.found.has(file));
  return {
    path,
    options,
    files: new Set(parsed.fileNames),
    patterns: { files: relative(listed), include: relative(search.include), exclude: relative(search.exclude) },
    references: (parsed.projectReferences ?? []).map((each) => normalPath(ts.resolveProjectReferencePath(each))),
    extended: (source.extendedSourceFiles ?? []).map(throughPnp),
  };
}

function placeOf({ file, start }: ts.Diagnostic): string | undefined {
  if (!file || start === undefined) return undefined;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return `${shownPath(file.fileName)}:${line + 1}:${character + 1}`;
}
