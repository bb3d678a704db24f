// As much of Jest's types as the set-up needs. Jest's own would make it a dependency of those who use other runners.
import type { SentOptions } from '../set-up/options.js';

/** The options of our entry in the config's `transform`. */
export interface OwnOptions extends SentOptions {
  /** The user's own `testRunner`, which ours stands in front of. */
  readonly testRunner?: string;
  /** The user's `preset`, which may have a `testRunner` too. */
  readonly preset?: string;
  /** The user's config has a `transform`, so Jest would not have fallen back on babel-jest. */
  readonly hasTransform?: boolean;
  /** Changes in watch mode: see `Compilers`. */
  generation?: number;
}

/** A project's config after Jest has merged its preset into it, and resolved each path. */
export interface ProjectConfig {
  readonly rootDir: string;
  /** The path of jest-runner. */
  readonly runner: string;
  readonly transform: readonly TransformEntry[];
}

export type TransformEntry = readonly [pattern: string, path: string, options: object];

export interface TransformOptions {
  readonly config: ProjectConfig;
  readonly configString: string;
  readonly instrument: boolean;
  readonly transformerConfig: object;
}

export interface Transformed {
  readonly code: string;
  readonly map?: string | object | null;
}

type FileMethod<Result> = (source: string, path: string, options: TransformOptions) => Result;

export interface Transformer {
  /** Whether it adds the counters for coverage itself. If not, Jest adds them to its output. */
  canInstrument?: boolean;
  readonly process?: FileMethod<Transformed>;
  readonly processAsync?: FileMethod<Promise<Transformed> | Transformed>;
  readonly getCacheKey?: FileMethod<string>;
  readonly getCacheKeyAsync?: FileMethod<Promise<string> | string>;
}

export type Expect = ((subject: unknown) => object) & {
  getState(): { assertionCalls: number; currentConcurrentTestName?(): string | undefined };
  setState(state: { assertionCalls: number }): void;
};

export interface CircusTest {
  readonly name: string;
  readonly parent?: CircusTest;
  readonly concurrent?: boolean;
  /** Each is an error, or a pair of an error and the place of its test. */
  readonly errors: unknown[];
}

/** The events of jest-circus that the set-up listens to. There are more. */
export type CircusEvent =
  | { readonly name: 'setup'; readonly runtimeGlobals: { expect: Expect } }
  | { readonly name: 'test_start' | 'test_done' | 'test_skip' | 'test_todo'; readonly test: CircusTest }
  | { readonly name: 'add_test'; readonly concurrent: boolean }
  | { readonly name: 'run_finish' };

export type CircusHandler = (event: CircusEvent, state: { readonly unhandledErrors: unknown[] }) => unknown;
