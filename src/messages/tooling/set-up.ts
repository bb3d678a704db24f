import { usageError, type UsageError } from '../errors.js';
import { escape } from '../print/text.js';
import { print } from '../print/value.js';
import { ProjectError } from './project.js';

export function optionCannotTravel(apiName: string, key: string): UsageError {
  return usageError(
    `${apiName} sends its options to the tests as JSON, and the option ${key} holds something else.`,
    `Give it in a set-up file of your own instead:`,
    `  Substitute.defaults({ ${key}: … })`,
  );
}

export function fallbackLostItsScope(error: Error): UsageError {
  return usageError(
    `The fallback in the runner's config failed: ${escape(error.message)}.`,
    `It reaches the tests as text, without the variables around it. Give it in a set-up file of your own instead:`,
    `  Substitute.defaults({ fallback })`,
  );
}

export function projectNotReached(apiName: string, paths: readonly string[]): string {
  return (
    `tsubstitute: ${apiName} does not reach the projects that are given by path (${paths.map((path) => print(path)).join(', ')}).\n` +
    `Call ${apiName} in each project's own config, and not around the config that lists them.`
  );
}

export function transformerNotFirst(): ProjectError {
  return new ProjectError(
    `tsubstitute's transformer does not get this test file, so its substitutes would have no types.\n` +
      `Make it the first entry of "transform" in Jest's config:\n` +
      String.raw`  "transform": { "\\.[cm]?[jt]sx?$": "tsubstitute/jest-transformer", … }`,
  );
}

export function forJestNotOutermost(): ProjectError {
  return new ProjectError(
    `Something has put a transformer in front of tsubstitute's after forJest ran, so substitutes would have no types.\n` +
      `Put forJest outermost, around all else that changes the config. With Next:\n` +
      `  module.exports = forJest(createJestConfig({ … }))`,
  );
}

export function runnerTooOld(name: string, version: string, oldest: string): ProjectError {
  return new ProjectError(
    `tsubstitute's set-up needs ${name} ${oldest} or later, and this is ${escape(version)}.\n` +
      `Upgrade with: npm install --save-dev ${name}@latest\n` +
      `Or take the set-up out of the config: substitutes also work without it, with no typed defaults.`,
  );
}

type TransformerFault =
  | 'cannot be required'
  | 'is made asynchronously'
  | 'does not transform the text that it is given'
  | 'has no process method';

export function transformerNotUsable(path: string, fault: TransformerFault, cause?: unknown): ProjectError {
  return new ProjectError(
    `tsubstitute cannot work with the transformer ${escape(path)}, which ${fault}.\n` +
      `For these files, use ts-jest, @swc/jest, babel-jest, or another CommonJS module with process(source, path).`,
    { cause },
  );
}

export function outputNotUsable(file: string): ProjectError {
  return new ProjectError(
    `tsubstitute cannot find its substitutes in the JavaScript that another loader made of ${escape(file)}.\n` +
      `That loader has to give an inline source map, and to target ES2020 or later. tsx does both:\n` +
      `  node --import tsx --import tsubstitute/register --test`,
  );
}
