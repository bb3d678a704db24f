import type { Project, ts } from 'ts-morph';
import type { Problem } from '../../messages/tooling/findings.js';
import type { TsMorph } from '../project/ts-morph.js';
import { Library } from './library.js';

/** What a rule knows of the program that it looks at. The compiler is here because it is loaded lazily. */
export interface Code {
  readonly ts: TsMorph['ts'];
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly library: Library;
}

export interface Misuse extends Problem {
  readonly at: ts.Node;
}

/** A rule is shown every node of a file. It speaks only when it is sure: a false alarm is worse than a miss. */
export interface Rule {
  readonly name: string;
  inspect(code: Code, node: ts.Node): Misuse | undefined;
}

export function codeOf({ ts }: TsMorph, project: Project): Code {
  const program = project.getProgram().compilerObject;
  return { ts, program, checker: program.getTypeChecker(), library: new Library(ts, program) };
}
