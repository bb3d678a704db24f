import { checkError, type CheckError } from '../errors.js';
import { escape } from '../print/text.js';
import { print } from '../print/value.js';
import { framesOf, withStackOf } from '../user-stack.js';
import { ProjectError } from './project.js';

export function wrongPluginOptions(given: unknown): ProjectError {
  return new ProjectError(
    `The tsubstitute plugin has one option, the path of a tsconfig, but got ${print(given, 80)}. Write it like this:\n` +
      `  plugins: [substitute({ tsconfig: 'tsconfig.test.json' })]`,
  );
}

export function compilerFailed(file: string, error: unknown): string {
  return `tsubstitute could not read the types in ${escape(file)}, so its substitutes have no typed defaults: ${escape(String(error))}`;
}

export function swallowed(error: Error): CheckError {
  return withStackOf(
    checkError(error.message, '', 'This error was thrown and caught, and no assertion looked at it.'),
    error,
  );
}

/** For a runner that takes one error for each test. */
export function asOneFailure(failures: readonly Error[]): Error | undefined {
  const [first, ...others] = failures;
  if (!first || others.length === 0) return first;
  const parts = failures.map((error) => [error.message, ...framesOf(error).slice(0, 1)].join('\n'));
  return withStackOf(checkError([`This test has ${failures.length} failures.`, ...parts].join('\n\n')), first);
}

export function afterItsTest(error: Error, test: string | undefined): Error {
  if (test !== undefined) error.message += `\n\nIt came from work that the test ${print(test)} left running.`;
  return withStackOf(error, error);
}
