// The cases in fixtures/runners need no set-up, and run in any runner.
import { projectWith, type ProjectOptions } from './project.js';
import type { SetUpName } from './set-ups.js';

/** Vitest and Jest get their adapters from their configs. */
const imports = {
  '#runner': { bun: './adapters/bun.js', mocha: './adapters/mocha.js', default: './adapters/node.js' },
};

export async function projectWithCases(setUp: SetUpName, node?: ProjectOptions['node']) {
  return (await projectWith(setUp, { node })).copy('fixtures/runners').addToManifest({ imports });
}

export const caseFile = (name: string) => `./cases/${name}.case.js`;
