import type { Line } from './call-spec.js';
import type { Flight } from './flight.js';

/** What a test runner's setup file lends us. */
export interface Runner {
  /** A check ran, whatever its verdict. */
  countCheck(): void;
  /** Fails the test that is running now with the error that `failure` gives, if any, when that test ends. */
  watch(failure: () => Error | undefined): void;
  /** A strict substitute is about to throw this, and the code under test may swallow it. */
  noteStrictError(error: Error): void;
}

/** A check that may yet be followed by a call. */
export interface UnfinishedCheck {
  /** Ends it as it stands, and gives its failure. */
  settle(): Error | undefined;
  /** Its failure, while that waits for the runner to end the test. */
  late: Error | undefined;
}

export interface Block {
  readonly lines: Line[];
  /** Whether a line stands for one call, as in `inOrder`, or for every call that matches it. */
  readonly standsFor: 'one' | 'every';
}

interface Ambient {
  /** Orders calls, stubs and settlements across all substitutes. */
  counter: number;
  /** The open `Received` block. */
  block: Block | undefined;
  /** Set while we run a user's matcher or getter, whose own calls are not the code under test's. */
  muted: boolean;
  /** Identifies the dispatcher whose work is running. */
  access: object | undefined;
  /** What `Substitute.defaults` was given, oldest first. */
  defaults: object[];
  unfinished: UnfinishedCheck[];
  settlingScheduled: boolean;
  /** The promises of `defers()`, `deferred()` and `.via()`. */
  readonly flights: WeakMap<object, Flight>;
  /** Told of every recorded call, before it is answered. */
  onCall: (() => void) | undefined;
  runner: Runner | undefined;
}

const SHARED = Symbol.for('tsubstitute.ambient.v1');

/** All the state that is not a substitute's own. The ESM and CommonJS builds share it. */
export const ambient: Ambient = ((globalThis as { [SHARED]?: Ambient })[SHARED] ??= {
  counter: 0,
  block: undefined,
  muted: false,
  access: undefined,
  defaults: [],
  unfinished: [],
  settlingScheduled: false,
  flights: new WeakMap(),
  onCall: undefined,
  runner: undefined,
});

/** Runs code on the library's behalf. Its calls are neither recorded nor lines of the open block. */
export function whileMuted<Result>(work: () => Result): Result {
  const { muted, block } = ambient;
  ambient.muted = true;
  ambient.block = undefined;
  try {
    return work();
  } finally {
    ambient.muted = muted;
    ambient.block = block;
  }
}
