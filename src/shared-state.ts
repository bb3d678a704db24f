// All the state that outlives one substitute is in this file. Every folder may import it, so it imports only types.
import type { Block } from './checks/block.js';
import type { TimedPromise } from './checks/waiting/timed-promise.js';
import type { UnfinishedCheck } from './checks/unfinished-checks.js';
import type { InvokedWorkNotes } from './core/invoked-work.js';
import type { LogObserver } from './core/observers.js';
import type { EventHistory } from './events/history.js';
import type { GlobalConfig } from './integrations/mock-extended/config.js';
import type { ClassInfo } from './matching/classes.js';
import type { ReadResult } from './matching/equality/property-reads.js';
import type { Matcher } from './matching/matchers/matcher.js';
import type { DispatcherAccess } from './scheduling/queue/access.js';
import type { Spies } from './spies/spies.js';
import type { InheritanceStorage } from './scheduling/queue/inheritance.js';
import type { VirtualWorkWatch } from './scheduling/run-to-end/virtual-work.js';
import type { ScheduledWorkClass } from './scheduling/scheduler/scheduled-work.js';
import type { WebClasses } from './scheduling/scheduler/task-controller.js';
import type { SubstituteState } from './substitute/model/state.js';
import type { Shape } from './typed/shape-format.js';
import type { SubstituteOptions } from './types/options.js';

/** How a test runner's set-up file hears of what the runner cannot see by itself. */
export interface Runner {
  /** True while `Received.eventually` stands in for a runner that has no set-up. */
  readonly isAttempt?: boolean;
  /** A check ran, whether it passed or not. */
  countCheck(): void;
  /** Calls `failure` when the running test ends, and fails that test with the error that it gives, if any. */
  watch(failure: () => Error | undefined): void;
  /** A strict substitute is about to throw this, and the code under test may swallow it. */
  noteStrictError(error: Error): void;
}

interface SharedState {
  /** Goes up with every call, stub, task and settled promise, which puts them in order across all substitutes. */
  counter: number;
  /** The function given to `Received.inOrder` or its kin, while it runs. Calls are then noted, not made. */
  block: Block | undefined;
  /** True while we run a user's predicate or getter. The calls that it makes are not those of the code under test. */
  isRecordingPaused: boolean;
  /** Who is told of the calls on every substitute. */
  observers: readonly LogObserver[];
  /** What `Substitute.defaults` was given, oldest first. */
  defaults: SubstituteOptions[];
  /** What `JestMockExtended.configure` or `VitestMockExtended.configure` was given. */
  mockConfig: GlobalConfig | undefined;
  /** Set by a runner's set-up file. */
  runner: Runner | undefined;

  /** The latest matchers that were turned into text, by that text: JavaScript does so to a key, and in a template. */
  readonly matchersByText: Map<string, Matcher>;
  /** `Arg.any` and its kin, which are not matchers until they are called. */
  readonly matcherFactories: WeakSet<object>;
  /** Numbers for substitutes that share a name, while one message about them is being written. */
  nameSuffixes: ReadonlyMap<object, string> | undefined;
  /** The places in the tests that a doubt has been warned of. */
  readonly warnedPlaces: Set<string>;
  /** Each `sub.received().member` that may still be followed by a call. */
  readonly unfinishedChecks: UnfinishedCheck[];
  /** Whether a microtask that judges those is queued. */
  isSettlingScheduled: boolean;
  /** The promises of `defers()`, `deferred()` and `.via()`, with the moment at which each settled. */
  readonly timedPromises: WeakMap<object, TimedPromise>;
  /** The contexts of the calls that were made with `new`. */
  readonly constructions: WeakSet<object>;
  /** For each function that `sub.bind(…)` gave, that substitute. */
  readonly boundFunctions: WeakMap<object, SubstituteState>;
  /** Errors of ours whose stack has not yet been cut to start at the user's line. */
  readonly errorsWithLibraryStack: WeakSet<object>;
  /** True while a substitute's `toJSON` tries whether a value has a cycle, so that it does not try again inside. */
  isTryingJson: boolean;

  /** What each prototype was found to be. */
  readonly classes: WeakMap<object, ClassInfo>;
  /** What each getter gave when a check ran it, so that the check's message need not run it again. */
  readonly getterResults: WeakMap<object, Map<PropertyKey, ReadResult>>;
  /** A number for each object that equals only itself, for its fingerprint. */
  readonly identities: WeakMap<object, number>;

  /** Each shape that compiled code has handed over, by its JSON text, so that it is parsed once. */
  readonly shapes: Map<string, Shape>;

  /** What the option `spies` has made of each `vi` or `jest`. */
  readonly spies: WeakMap<object, Spies>;
  /** Gives the value of the counter after the runner last cleared its mocks, or 0. Set with the first substitute. */
  lastClearOfMocks: (() => number) | undefined;
  /** Which calls came from a function that `Arg.invoke` or its kin ran. Absent until one has. */
  invokedWork: InvokedWorkNotes | undefined;
  /** What `Raise` needs to know and the logs do not keep. */
  eventHistory: EventHistory | undefined;
  /** Which dispatcher is running work, and which was running at each call. Absent until a queue has run a task. */
  dispatcherAccess: DispatcherAccess | undefined;
  /** What a `scheduler.yield()` inherits at each moment. Absent until a task with a priority or a signal has run. */
  inheritance: InheritanceStorage | undefined;
  /** Our `TaskController` and its kin. Absent until they are first asked for. */
  webClasses: WebClasses | undefined;
  /** The class of what `scheduler.schedule` gives, by the `Subscription` class that it extends. */
  readonly scheduledWorkClasses: WeakMap<object, ScheduledWorkClass>;
  /** Tells `runToEnd` of tasks and fake timers. Present only while one is running. */
  virtualWork: VirtualWorkWatch | undefined;
}

const KEY = Symbol.for('tsubstitute.shared.v2');

/** It hangs on the global object, so the ESM and CommonJS builds have one between them. */
export const shared: SharedState = ((globalThis as { [KEY]?: SharedState })[KEY] ??= {
  // Jest empties the objects on its global when a file ends, and may print a substitute after that.
  [Symbol.for('$$jest-protect-from-deletion')]: [],
  counter: 0,
  block: undefined,
  isRecordingPaused: false,
  observers: [],
  defaults: [],
  mockConfig: undefined,
  runner: undefined,
  matchersByText: new Map(),
  matcherFactories: new WeakSet(),
  nameSuffixes: undefined,
  warnedPlaces: new Set(),
  unfinishedChecks: [],
  isSettlingScheduled: false,
  timedPromises: new WeakMap(),
  constructions: new WeakSet(),
  boundFunctions: new WeakMap(),
  errorsWithLibraryStack: new WeakSet(),
  isTryingJson: false,
  classes: new WeakMap(),
  getterResults: new WeakMap(),
  identities: new WeakMap(),
  shapes: new Map(),
  spies: new WeakMap(),
  lastClearOfMocks: undefined,
  invokedWork: undefined,
  eventHistory: undefined,
  dispatcherAccess: undefined,
  inheritance: undefined,
  webClasses: undefined,
  scheduledWorkClasses: new WeakMap(),
  virtualWork: undefined,
});

/** Runs a user's code for our own purposes. Its calls are not recorded, and are no lines of an open block. */
export function withoutRecording<Result>(work: () => Result): Result {
  const { isRecordingPaused, block } = shared;
  shared.isRecordingPaused = true;
  shared.block = undefined;
  try {
    return work();
  } finally {
    shared.isRecordingPaused = isRecordingPaused;
    shared.block = block;
  }
}
