import { counted, escape, quote } from '../print/text.js';
import type { Finding } from './findings.js';
import { ProjectError } from './project.js';

type Place = Pick<Finding, 'file' | 'line' | 'column'>;

export const HELP = `Usage: tsubstitute check [paths…] [options]

Finds misuse of tsubstitute in tests, by their types. A path is a file, a folder or a glob.
With no path, it checks the working folder, or the project given with --project.

Options:
  -p, --project <tsconfig>  Use this tsconfig, and not the one nearest to each file
      --format <text|json>  How to print the findings (default: text)
      --plugin              The tests are compiled with types: skip the rules that this makes needless
  -h, --help                Show this text
  -v, --version             Show the version

Rules:
  unfinished-check      A check names no call, or names a method and does not call it
  stray-matcher         A matcher is passed to something that is no substitute
  hidden-configuration  A call that already has an answer is configured without when
  missing-await         Nothing waits for an async control or check
  empty-block           The block of a check holds nothing to check
  async-block           The block of a check is async
  not-a-line            The block of a check holds a real call, or another check

Rules that only warn:
  more-arguments        A check that no call came misses calls with more arguments
  call-before-check     The test itself makes a call on the way to its check
  throws-in-async       An async method is made to throw, and not to reject

To silence a finding, write above it or at the end of its line:
  // tsubstitute-ignore <rule> -- <reason>

Exit code: 0 if clean or with only warnings, 1 with findings, 2 if it could not run.`;

function usage(problem: string): ProjectError {
  return new ProjectError(`${problem}\nUsage: tsubstitute check [paths…] [options]. See tsubstitute --help.`);
}

export function unknownCommand(command: string | undefined): ProjectError {
  return usage(command === undefined ? 'The command is missing.' : `There is no command ${quote(command)}.`);
}

export function unknownFlag(flag: string): ProjectError {
  return usage(`There is no option ${escape(flag)}.`);
}

export function wrongFlagValue(flag: string, takesValue: boolean): ProjectError {
  return usage(`${flag} ${takesValue ? 'needs a' : 'takes no'} value.`);
}

export function unknownFormat(format: string): ProjectError {
  return usage(`--format is text or json, not ${quote(format)}.`);
}

export function matchesNoFile(path: string): ProjectError {
  return new ProjectError(`The path '${escape(path)}' matches no TypeScript or JavaScript file.`);
}

export function notCode(path: string, extensions: readonly string[]): ProjectError {
  const hint = path.endsWith('.json') ? '\nName a tsconfig with --project.' : '';
  return new ProjectError(`${escape(path)} cannot be checked: its name ends in none of ${extensions.join(' ')}${hint}`);
}

export function cannotRead(path: string): ProjectError {
  return new ProjectError(`${escape(path)} cannot be read.`);
}

export function notText(place: Place): ProjectError {
  return new ProjectError(`${printPlace(place)} holds a byte that is no UTF-8. Save the file as UTF-8.`);
}

export function libraryNotFound(file: string, config: string): ProjectError {
  return new ProjectError(
    `${escape(file)} imports tsubstitute, whose types cannot be found from there, so it cannot be checked.\n` +
      `Install the project's dependencies, or correct "paths" in ${escape(config)}.`,
  );
}

export function partlyChecked(place: Place, reason: string): string {
  return `${printPlace(place)} has a syntax error, so misuse in this file may be missed: ${escape(reason)}`;
}

/** A `ProjectError` says all in its message. Anything else is a fault of ours, and its stack is what helps. */
export function printFailure(error: unknown): string {
  if (error instanceof ProjectError) return error.message;
  return `tsubstitute check failed unexpectedly.\n${error instanceof Error ? error.stack : String(error)}`;
}

export function printFindings(findings: readonly Finding[], files: number): string {
  const entries = findings.map(
    (it) => `${printPlace(it)} ${it.rule}${it.severity ? ` (${it.severity})` : ''}\n  ${it.message}\n  ${it.fix}`,
  );
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  const counts = [
    ...(findings.length > warnings ? [counted(findings.length - warnings, 'finding')] : []),
    ...(warnings > 0 ? [counted(warnings, 'warning')] : []),
  ];
  return [...entries, `${counts.join(' and ') || 'No findings'}; ${counted(files, 'file')} checked.`].join('\n\n');
}

export function nothingToCheck(files: number): string {
  return (
    `Nothing to check: no file uses tsubstitute; ${counted(files, 'file')} read.\n` +
    'If the tests are elsewhere, name their folder: tsubstitute check test'
  );
}

function printPlace({ file, line, column }: Place): string {
  return `${escape(file)}:${line}:${column}`;
}
