import type { Project, ts } from 'ts-morph';
import type { Problem } from '../../messages/tooling/findings.js';
import type { TsMorph } from '../project/ts-morph.js';
import { Library } from './library.js';

/** The user's code, and the tools for reading it. Nearly every function of the analyzer takes it first. */
export interface Code {
  /** TypeScript's API. It is passed along because ts-morph is optional, and so cannot be imported. */
  readonly ts: TsMorph['ts'];
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** Tells tsubstitute's own declarations from look-alikes. */
  readonly library: Library;
}

/** What a rule found, and where. */
export interface Misuse extends Problem {
  readonly at: ts.Node;
  /** Set where the code may well be meant as it is. The finding is then printed, and does not change the exit code. */
  readonly isWarning?: boolean;
}

/** A rule is shown every node of a file. It reports only when it is sure: a false alarm is worse than a miss. */
export interface Rule {
  readonly name: string;
  /** Whether compiled tests do not need it: there the code works, or the library catches the mistake itself. */
  readonly isForUncompiledTests?: boolean;
  inspect(code: Code, node: ts.Node): Misuse | undefined;
}

export function codeOf({ ts }: TsMorph, project: Project): Code {
  const program = project.getProgram().compilerObject;
  return { ts, program, checker: program.getTypeChecker(), library: new Library(ts, program) };
}
