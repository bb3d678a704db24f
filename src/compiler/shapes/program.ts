import { dirname } from 'node:path';
import type { ts } from 'ts-morph';
import type { Outside, ProgramNotes } from '../cache/graph-builder.js';
import type { Facts } from '../cache/facts.js';
import type { Outlines } from '../cache/outline.js';
import { splitPackageImport } from '../project/globals.js';
import { optionsForReading } from '../project/open.js';
import { normalPath, isInstalled } from '../project/paths.js';
import type { Answer, Question } from '../questions.js';
import { isDeclarationFile } from '../syntax/tree.js';
import { Answerer } from './answers.js';
import { isLibFile, notingHost, type HostOptions, type NotingHost } from './host.js';
import { watchBodies } from './read-bodies.js';
import type { TypeTools } from './type-facts.js';

export type ProgramOptions = Omit<HostOptions, 'isLeftOut'>;

/**
 * A TypeScript program of some files and what they import, with a record of all that it has looked at.
 *
 * Most of a program is the DOM, Node and other packages, and most substitutes need none of them. A lean program leaves
 * those out, and takes a fraction of the time.
 */
export class Program implements ProgramNotes {
  readonly facts: Facts;
  readonly imports: Map<string, Map<string, string>>;
  readonly specifiers: Map<string, readonly string[]>;
  readonly outlines: Outlines;
  readonly globalFiles: readonly string[];
  readonly ownFiles: readonly string[];
  private readonly program: ts.Program;
  private readonly tools: TypeTools;
  private readonly answerer: Answerer;
  private readonly readBodies = new Map<string, ReadonlySet<number>>();

  constructor(options: ProgramOptions, files: readonly string[], isLean: boolean) {
    const { configs, config, disk } = options;
    const { ts } = configs.morph;
    const host = notingHost({ ...options, isLeftOut: (path) => isLean && isLeftOutOfLean(path) });
    this.facts = host.facts;
    this.imports = host.imports;
    this.specifiers = host.specifiers;
    this.outlines = options.outlines;

    this.globalFiles = [
      ...disk.search('globalFiles', config, host.facts).filter((file) => config.files.has(file)),
      ...(isLean ? [] : augmentingPackages(host, options)),
    ];

    // With null checks off, TypeScript would drop the `| null` that the user wrote.
    const settings = { ...optionsForReading(configs.morph, config), strictNullChecks: true, libReplacement: false };
    this.program = ts.createProgram([...this.globalFiles, ...files], settings, host);
    this.tools = { ts, checker: this.program.getTypeChecker() };
    this.answerer = new Answerer(this.tools);

    const own = this.program.getSourceFiles().filter(({ fileName }) => !isInstalled(fileName));
    this.ownFiles = own.map(({ fileName }) => fileName);
    for (const file of own) this.readBodies.set(file.fileName, watchBodies(ts, file));
    for (const file of this.program.getSourceFiles()) this.noteReferencesOf(file);
  }

  answer(path: string, question: Question): Answer {
    return this.answerer.answer(this.program.getSourceFile(path) as ts.SourceFile, question);
  }

  hasReadBody(path: string, end: number): boolean {
    return this.readBodies.get(path)?.has(end) ?? true;
  }

  /** Whether a lean program knows these modules and globals as well as a full one would. */
  isEnoughFor({ modules, globals }: Outside): boolean {
    const { ts, checker } = this.tools;
    // A file that was left out may add to any global but the language's own.
    const isBuiltIn = (name: string): boolean =>
      name === 'undefined' ||
      name === 'const' ||
      (checker.resolveName(name, undefined, ts.SymbolFlags.All, false)?.declarations ?? [undefined]).every(
        (declaration) => declaration && isLibFile(declaration.getSourceFile().fileName),
      );
    return (
      [...modules].every(isOurs) &&
      [...globals].every(isBuiltIn) &&
      !this.ownFiles.some((it) => this.augmentsOwnModule(it))
    );
  }

  /** What `declare module './user'` adds is not in the footprint of `User`, so a package that it needs would be missed. */
  private augmentsOwnModule(path: string): boolean {
    const { ts } = this.tools;
    return (this.program.getSourceFile(path)?.statements ?? []).some((statement) => {
      const target = ts.isModuleDeclaration(statement) ? this.imports.get(path)?.get(statement.name.text) : undefined;
      return target !== undefined && !isInstalled(target);
    });
  }

  /** `/// <reference path="…" />` brings in a file as an import does. */
  private noteReferencesOf({ fileName, referencedFiles }: ts.SourceFile): void {
    for (const reference of referencedFiles) {
      const targets = this.imports.get(fileName) ?? new Map<string, string>();
      const target = normalPath(dirname(fileName), reference.fileName);
      this.imports.set(fileName, targets.set(target, target));
    }
  }
}

/**
 * A plugin such as `@fastify/cookie` adds members to another package's types, wherever in the project it is imported.
 * These are the entry files of such packages, so that a shape is the same whichever tests are compiled together.
 */
function augmentingPackages(host: NotingHost, { config, disk }: ProgramOptions): string[] {
  const entries = disk
    .search('packageImports', config, host.facts)
    .map(splitPackageImport)
    .flatMap(([importer, specifier]) =>
      host.resolveModuleNames?.([specifier], importer, undefined, undefined, config.options),
    )
    .flatMap((module) => module?.resolvedFileName ?? [])
    .filter(isInstalled)
    .filter(isDeclarationFile);
  return entries.filter((entry) => /\bdeclare\s+(global|module)\b/.test(host.readFile(entry) ?? ''));
}

function isLeftOutOfLean(path: string): boolean {
  return isLibFile(path) ? /lib\.(dom|webworker|scripthost)/.test(path) : isInstalled(path) && !isOurs(path);
}

function isOurs(path: string): boolean {
  return path.includes('/node_modules/tsubstitute/');
}
