import { mapProjects } from '../set-up/config-forms.js';
import type { SentOptions } from '../set-up/options.js';
import { builtFile } from '../set-up/own-files.js';
import type { OwnOptions } from './types.js';

/** The parts of a Jest config that the set-up adds to. */
interface JestConfig {
  readonly transform?: Readonly<Record<string, string | readonly [path: string, options?: object]>>;
  readonly testRunner?: string;
  readonly preset?: string;
  readonly projects?: readonly unknown[];
}

/**
 * Every script. Jest tries the bare names `a.js` and `a.ts` on the patterns to find the entry for babel-jest, so this
 * one asks for a folder too.
 */
export const SCRIPTS = String.raw`[\\/].+\.[cm]?[jt]sx?$`;

/** Whether a path in a config, resolved or not, is this entry of ours. */
export function isOwnEntry(path: string, entry: 'jest-transformer' | 'jest-circus'): boolean {
  return [builtFile(`${entry}.cjs`), builtFile(`${entry}.js`), `tsubstitute/${entry}`].includes(path);
}

/** Puts our transformer before the user's, and our test runner before theirs. Each of ours passes the work on. */
export function withJestSetUp(config: JestConfig, given: SentOptions): JestConfig {
  const entries = Object.entries(config.transform ?? {}).map(([pattern, entry]) => {
    const [path, options] = typeof entry === 'string' ? [entry] : entry;
    return { pattern, entry, options, isOwn: isOwnEntry(path, 'jest-transformer') };
  });
  const earlier = entries.find(({ isOwn }) => isOwn);
  const options: OwnOptions = {
    ...given,
    ...(config.transform && !earlier && { hasTransform: true }),
    ...(config.testRunner && !isOwnEntry(config.testRunner, 'jest-circus') && { testRunner: config.testRunner }),
    ...(config.preset && { preset: config.preset }),
    ...earlier?.options,
  };
  const projects = config.projects && mapProjects(config.projects, 'forJest', (it) => withJestSetUp(it, given));
  return {
    ...config,
    testRunner: builtFile('jest-circus.cjs'),
    transform: {
      [SCRIPTS]: [builtFile('jest-transformer.cjs'), options],
      ...Object.fromEntries(entries.filter(({ isOwn }) => !isOwn).map(({ pattern, entry }) => [pattern, entry])),
    },
    ...(projects && { projects }),
  };
}
