import { orElse } from '../matching/or-else.js';
import type { DependencyGraph } from './cache/graph.js';
import { GraphBuilder } from './cache/graph-builder.js';
import type { KnownAnswer } from './cache/known-answers.js';
import type { CompiledFile } from './cache/plan-cache.js';
import type { Plan } from './plan.js';
import { Program, type ProgramOptions } from './shapes/program.js';
import type { Footprint } from './syntax/footprint.js';
import { planFrom } from './syntax/planner.js';

export interface Request extends ProgramOptions {
  /** The file that a runner has asked for. An error in any other is left until a runner asks for that. */
  readonly wanted: string | undefined;
  readonly files: readonly string[];
  /** Whether a helper that `files` import should get its plan now, which spares it a program of its own. */
  readonly needsPlan: (path: string) => boolean;
}

export interface Compiled {
  readonly graph: DependencyGraph;
  readonly results: Map<string, CompiledFile>;
}

interface Planned {
  readonly plan: Plan;
  readonly answers: KnownAnswer[];
  readonly footprints: Footprint[];
}

/** Plans some files of one tsconfig with TypeScript, and records what each plan depends on. */
export function compile(request: Request): Compiled {
  // A lean program has no packages. Among many files, one is likely to need some, and the work would be done twice.
  return compileWith(request, request.files.length === 1);
}

/** Starts again with more, if a lean program or the outlines turn out not to be enough. */
function compileWith(request: Request, isLean: boolean): Compiled {
  const { files, wanted, needsPlan, disk } = request;
  const program = new Program(request, files, isLean);
  const planned = new Map<string, Planned>();
  for (const path of new Set([...files, ...program.ownFiles.filter(needsPlan)])) {
    const plan = (): Planned => planWith(program, path, disk.textOf(path) ?? '');
    const result = path === wanted ? plan() : orElse(undefined, plan);
    if (result) planned.set(path, result);
  }

  const builder = new GraphBuilder(program, disk);
  const results = new Map<string, CompiledFile>();
  for (const [path, { plan, answers, footprints }] of planned) {
    if (isLean && !program.isEnoughFor(builder.outsideOf(path, footprints))) return compileWith(request, false);
    const uses = new Set([builder.importsPartOf(path), ...footprints.flatMap((it) => builder.usesOf(path, it))]);
    results.set(path, { plan, answers, uses: [...uses] });
  }
  const graph = builder.build([...results.keys()]);
  return builder.needsMoreThanOutlines()
    ? compileWith({ ...request, outlines: new Map() }, isLean)
    : { graph, results };
}

function planWith(program: Program, path: string, text: string): Planned {
  const answers = new Map<string, KnownAnswer>();
  const footprints: Footprint[] = [];
  const plan = planFrom(path, text, (question, footprintWith) => {
    const answer = program.answer(path, question);
    const footprint = footprintWith(({ end }) => program.hasReadBody(path, end as number));
    if (!answers.has(footprint.hash)) footprints.push(footprint);
    answers.set(footprint.hash, { hash: footprint.hash, bodies: footprint.bodies, answer });
    return answer;
  });
  return { plan, answers: [...answers.values()], footprints };
}
