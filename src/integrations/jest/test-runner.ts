import { forJestNotOutermost, transformerNotFirst } from '../../messages/tooling/set-up.js';
import { builtFile } from '../set-up/own-files.js';
import { isOwnCode, withoutStack } from '../set-up/plans.js';
import { refuseOldRunner } from '../set-up/versions.js';
import { compilers } from './compilers.js';
import { isOwnEntry, SCRIPTS } from './config.js';
import { loadModule, resolveModule, testRunnerOfPreset } from './modules.js';
import type * as Sandbox from './sandbox.js';
import type { CircusHandler, OwnOptions, ProjectConfig } from './types.js';

interface Environment {
  readonly global: { expect?: unknown };
  /** What each `jest` object passes `clearAllMocks` on to. */
  readonly moduleMocker: object | null;
  handleTestEvent?: CircusHandler;
}

interface Runtime {
  /** Loads a module inside the test file's sandbox. */
  requireModule(path: string): unknown;
}

type Arguments = [
  globalConfig: { readonly watch: boolean; readonly watchAll: boolean },
  config: ProjectConfig,
  environment: Environment,
  runtime: Runtime,
  testPath: string,
];

/** A set-up file would hear of no test's errors, and its hooks would not run for concurrent tests. The environment does. */
export async function runTestFile(...args: Arguments): Promise<unknown> {
  const [{ watch, watchAll }, config, environment, runtime, testPath] = args;
  // A config in JSON runs no code of ours before this.
  refuseOldRunner('jest');
  const own = ownOptionsIn(config, testPath);
  if (watch || watchAll) compilers.watch(own);

  const { setUp } = runtime.requireModule(builtFile('jest-sandbox.cjs')) as typeof Sandbox;
  const handleEvent = setUp(own, environment.moduleMocker);
  const usersHandler = environment.handleTestEvent?.bind(environment);
  environment.handleTestEvent = (event, state) => {
    handleEvent(event, state);
    return usersHandler?.(event, state);
  };

  const name = own.testRunner ?? (own.preset && (await testRunnerOfPreset(own.preset, config)));
  const run = loadModule(resolveModule(runnerNamed(name), config)) as (...args: Arguments) => Promise<unknown>;
  return run(...args);
}

/** Jest gives a file to the first entry that matches it. Behind another, ours would never run. */
function ownOptionsIn({ transform }: ProjectConfig, testPath: string): OwnOptions {
  const own = transform.find(([, path]) => isOwnEntry(path, 'jest-transformer'));
  const first = transform.find(([pattern]) => new RegExp(pattern).test(testPath));
  if (own && (first === own || !isOwnCode(testPath))) return own[2];
  throw withoutStack(own?.[0] === SCRIPTS ? forJestNotOutermost() : transformerNotFirst());
}

/** Jest has short names for its own. */
function runnerNamed(name = 'circus'): string {
  // A preset may have been given the set-up too.
  if (name === 'circus' || name === 'jest-circus' || isOwnEntry(name, 'jest-circus')) return 'jest-circus/runner';
  return name === 'jasmine2' ? 'jest-jasmine2' : name;
}
