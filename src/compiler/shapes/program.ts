import { dirname } from 'node:path';
import type { ts } from 'ts-morph';
import { mayHaveSites } from '../mentions.js';
import { EMPTY_PLAN, moved, type Plan } from '../plan.js';
import { optionsForReading } from '../project/open.js';
import { compilerPath } from '../project/paths.js';
import type { Tsconfig } from '../project/tsconfig.js';
import type { Tsconfigs } from '../project/tsconfigs.js';
import { addImports, basisFrom, type Basis, type Notes } from './basis.js';
import { sourceFilesIn, textOf } from './disk.js';
import { notingHost, type Sources } from './host.js';
import { SiteFinder } from './sites.js';

/** A run of one file compiles one file, and a run of thousands builds only a few programs. */
const GROWTH = 8;

interface Built {
  readonly program: ts.Program;
  readonly finder: SiteFinder;
  readonly basis: Basis;
}

/** The program of one tsconfig. It holds only what the files that were asked about need, and grows with them. */
export class GrowingProgram {
  private readonly notes: Notes = { facts: {}, imports: {}, globals: [] };
  private readonly host: ts.CompilerHost;
  private readonly roots = new Set<string>();
  private likelyNext: string[] | undefined;
  private isLean = true;
  private current: Built | undefined;

  constructor(
    private readonly configs: Tsconfigs,
    private readonly config: Tsconfig,
    private readonly sources: Sources,
  ) {
    this.host = notingHost(configs, config, sources, this.notes, () => this.isLean);
    const folder = dirname(config.path);
    const inside = sources.disk.ask('globalFiles', folder, this.notes.facts).split('\n');
    const unlisted = [...config.files].filter((file) => /\.d\.[cm]?ts$/.test(file) && !file.startsWith(`${folder}/`));
    this.notes.globals = [...inside.filter((file) => config.files.has(file)), ...unlisted];
  }

  shapesIn(path: string, code: string): { found: Plan; basis: Basis } {
    // The compiler drops a byte-order mark, and Vite keeps it.
    const mark = code.startsWith('\uFEFF') ? 1 : 0;
    if (this.current?.program.getSourceFile(path)?.text !== code.slice(mark)) {
      this.sources.overrides.set(path, code.slice(mark));
      this.current = this.grownBy(path);
    }
    const { program, finder, basis } = this.current;
    const file = program.getSourceFile(path);
    if (file && this.isLean && !finder.isAllHomeMade(file)) {
      this.isLean = false;
      this.current = this.built();
      return this.shapesIn(path, code);
    }
    return { found: moved(file ? finder.planOf(file) : EMPTY_PLAN, (offset) => offset + mark), basis };
  }

  private grownBy(path: string): Built {
    const { config, roots } = this;
    if (roots.size > 0) {
      this.likelyNext ??= sourceFilesIn(dirname(config.path)).filter(isLikelyAskedAbout);
      for (const file of this.likelyNext.splice(0, roots.size * GROWTH)) roots.add(file);
    }
    roots.add(path);
    return this.built();
  }

  private built(): Built {
    const { configs, config, roots, notes } = this;
    const { ts } = configs.morph;
    // With null checks off, the compiler would drop the `| null` that the user wrote.
    const options = { ...optionsForReading(configs.morph, config), strictNullChecks: true, libReplacement: false };
    const program = ts.createProgram([...notes.globals, ...roots], options, this.host, this.current?.program);
    for (const { fileName, referencedFiles } of program.getSourceFiles()) {
      const referred = referencedFiles.map((reference) => compilerPath(dirname(fileName), reference.fileName));
      addImports(notes, fileName, referred);
    }
    return { program, finder: new SiteFinder({ ts, checker: program.getTypeChecker() }), basis: basisFrom(notes) };
  }
}

/** Only a guess, but it keeps bundles and other large output out of the program. */
function isLikelyAskedAbout(file: string): boolean {
  const text = textOf(file);
  return mayHaveSites(text) && (/\.(test|spec)\./.test(file) || text.includes('Substitute'));
}
