import type { ts } from 'ts-morph';
import { cannotRead, libraryNotFound, notText, partlyChecked } from '../../messages/tooling/command.js';
import type { Finding } from '../../messages/tooling/findings.js';
import { openProject } from '../project/open.js';
import { shownPath } from '../project/paths.js';
import { loadTsMorph } from '../project/ts-morph.js';
import { Tsconfigs } from '../project/tsconfigs.js';
import { analyze, placeOf } from './analyze.js';
import { filesToCheck } from './files.js';
import { codeOf, type Code } from './rule.js';
import { SetUpFinder } from './set-up.js';
import { nodesIn } from './syntax.js';

/** TypeScript's error "File appears to be binary". */
const APPEARS_BINARY = 1490;

export interface Request {
  readonly paths: readonly string[];
  readonly project?: string;
  readonly plugin?: boolean;
}

export interface Report {
  /** How many were checked. */
  files: number;
  /** Whether any of them imports the library, itself or through another file. */
  usesLibrary: boolean;
  readonly findings: Finding[];
  /** What may have been missed, for stderr. */
  readonly warnings: string[];
}

/** Checks files on disk, one project at a time. It throws a `ProjectError` where it cannot. */
export function check({ paths, project: chosen, plugin }: Request): Report {
  const configs = new Tsconfigs(loadTsMorph('.'), chosen);
  const setUp = new SetUpFinder();
  const report: Report = { files: 0, usesLibrary: false, findings: [], warnings: [] };
  for (const [config, files] of filesToCheck(configs, paths)) {
    const project = openProject(configs, config);
    const sources = files.map((file) => {
      if (configs.morph.ts.sys.readFile(file) === undefined) throw cannotRead(shownPath(file));
      return project.addSourceFileAtPath(file);
    });
    const code = codeOf(configs.morph, project);
    report.usesLibrary ||= code.library.isPresent;
    for (const { compilerNode: file } of sources) {
      if (missesLibrary(code, file)) throw libraryNotFound(shownPath(file.fileName), shownPath(config.path));
      report.warnings.push(...syntaxWarnings(code, file));
      report.findings.push(...analyze(code, file, { plugin: plugin ?? setUp.covers(file.fileName) }));
      report.files++;
    }
  }
  return report;
}

/** A syntax error does not end the run, since it may be syntax that only the user's newer TypeScript knows. */
function syntaxWarnings({ ts, program }: Code, file: ts.SourceFile): string[] {
  const errors = program.getSyntacticDiagnostics(file);
  // TypeScript gives up on all that follows a byte that is no UTF-8.
  const isUnread = errors.some(({ code }) => code === APPEARS_BINARY);
  if (isUnread && file.text.includes('tsubstitute')) throw notText(placeOf(file, file.text.indexOf('\uFFFD')));
  return errors
    .slice(0, 1)
    .map(({ start, messageText }) =>
      partlyChecked(placeOf(file, start), ts.flattenDiagnosticMessageText(messageText, ' ')),
    );
}

/** Without the library's types every rule is blind, and "no findings" would be a lie. */
function missesLibrary({ ts, checker }: Code, file: ts.SourceFile): boolean {
  if (!file.text.includes('tsubstitute')) return false;
  return nodesIn(file).some((node) => {
    if (!ts.isStringLiteral(node) || node.text !== 'tsubstitute') return false;
    const { parent } = node;
    const isRequired =
      ts.isCallExpression(parent) && parent.expression.getText() === 'require' && /js$/.test(file.fileName);
    return (
      (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) || isRequired) &&
      !checker.getSymbolAtLocation(node)
    );
  });
}
