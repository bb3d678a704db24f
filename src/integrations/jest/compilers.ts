import type { Compiler } from '../../compiler/compiler.js';
import { openCompiler } from '../set-up/plans.js';
import { withRootDir } from './modules.js';
import type { OwnOptions, ProjectConfig } from './types.js';

/** Jest makes its transformers anew for each test file. The compilers last as long as the process. */
class Compilers {
  private readonly byProject = new Map<string, Compiler>();
  /** Jest's workers last for one run. They have this from their start, and the main process only once a test has run. */
  private readonly isWorker = 'JEST_WORKER_ID' in process.env;
  /** Our options in each project whose tests run again and again in this process, as with `--watch --runInBand`. */
  private readonly watched = new Set<OwnOptions>();

  for(config: ProjectConfig, options: OwnOptions): Compiler {
    const tsconfig = options.tsconfig && withRootDir(options.tsconfig, config);
    const project = { root: config.rootDir, tsconfig };
    const key = JSON.stringify(project);
    const compiler = this.byProject.get(key) ?? openCompiler(project);
    this.byProject.set(key, compiler);
    return compiler;
  }

  watch(options: OwnOptions): void {
    if (!this.isWorker) this.watched.add(options);
  }

  /**
   * Jest keeps a transformed file in memory while that file and the config are unchanged, and asks for no cache key. So
   * when a type in another file has changed, the config has to change too.
   */
  refresh(): void {
    if (this.watched.size === 0) return;
    const stale = [...this.byProject.values()].flatMap((compiler) => compiler.refresh());
    if (stale.length > 0) for (const options of this.watched) options.generation = (options.generation ?? 0) + 1;
  }
}

export const compilers = new Compilers();
