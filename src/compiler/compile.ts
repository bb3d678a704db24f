import { orElse } from '../matching/or-else.js';
import type { Basis } from './cache/basis.js';
import { BasisBuilder } from './cache/basis-builder.js';
import type { KnownAnswer } from './cache/known-answers.js';
import type { Findings } from './cache/plan-cache.js';
import type { Plan } from './plan.js';
import { Program, type ProgramOptions } from './shapes/program.js';
import type { Footprint } from './syntax/footprint.js';
import { planFrom } from './syntax/planner.js';

export interface Request extends ProgramOptions {
  /** The file that a runner has asked for. An error in any other is left until a runner asks for that. */
  readonly wanted: string | undefined;
  readonly files: readonly string[];
  /** Whether a file that those import should get its plan now, while there is a program. */
  readonly needsPlan: (path: string) => boolean;
}

export interface Compiled {
  readonly basis: Basis;
  readonly findings: Map<string, Findings>;
}

interface Planned {
  readonly plan: Plan;
  readonly answers: KnownAnswer[];
  readonly footprints: Footprint[];
}

/** Plans some files of one tsconfig with TypeScript, and records what each plan depends on. */
export function compile(request: Request): Compiled {
  // Among many files, one is likely to need a package, and the work would be done twice.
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

  const builder = new BasisBuilder(program, disk);
  const findings = new Map<string, Findings>();
  for (const [path, { plan, answers, footprints }] of planned) {
    if (isLean && !program.isEnoughFor(builder.outsideOf(path, footprints))) return compileWith(request, false);
    const uses = new Set([builder.importsPartOf(path), ...footprints.flatMap((it) => builder.usesOf(path, it))]);
    findings.set(path, { plan, answers, uses: [...uses] });
  }
  const basis = builder.build([...findings.keys()]);
  return builder.needsMoreThanOutlines()
    ? compileWith({ ...request, outlines: new Map() }, isLean)
    : { basis, findings };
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
