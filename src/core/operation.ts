import type { SubstituteOptions } from '../types/options.js';
import type { Action } from './actions.js';
import type { Arguments, Call } from './call.js';
import type { LogObserver } from './observers.js';
import type { PatternIndex } from './pattern-index.js';
import type { Stub } from './stubs.js';

/** The key under which a substitute for a function keeps its own calls, as in `onSave(1)`. */
export const INVOCATION = Symbol.for('tsubstitute.invocation');

/** The part of a `SubstituteState` that the core and the messages see. */
export interface SubstituteInfo {
  readonly name: string;
  /** Where a placeholder came from. A substitute that the test made has none. */
  readonly origin: Origin | undefined;
  readonly options: SubstituteOptions;
  readonly operations: readonly Operation[];
  /** For the placeholder `res.status(1).type('json')`, `res`. A substitute that no call gave has itself. */
  readonly chainStart: SubstituteInfo;
  /** By key, the operations of all the placeholders whose chain starts here. */
  chainedOperations: Map<PropertyKey, Operation[]> | undefined;
  /** Who is told of the calls on this substitute alone. */
  observers: LogObserver[] | undefined;
  /** Whether the types of this substitute and `other` are known not to share the member `key`. */
  differsInTypeFrom(other: SubstituteInfo, key: PropertyKey): boolean;
}

/** The expression that gave a placeholder: `owner.key`, or with a `call`, `owner.key(…)`. */
export interface Origin {
  readonly owner: SubstituteInfo;
  readonly key: PropertyKey;
  readonly call: Arguments | undefined;
}

/** One key of a substitute, as messages name it. */
export type MemberInfo = Pick<Operation, 'owner' | 'key'>;

export type OperationKind = 'call' | 'assignment' | 'read';

/** Calling, assigning or reading one member of a substitute. */
export class Operation {
  /** The calls or assignments that checks see, oldest first. Reads are only counted, so theirs stays empty. */
  log: Call[] = [];
  /** Absent until the first is added, as are the actions. */
  stubs: PatternIndex<Stub> | undefined = undefined;
  actions: PatternIndex<Action> | undefined = undefined;
  /** Those of the stubs that `once()` or `times(n)` has limited, and that are not used up, oldest first. */
  limitedStubs: Set<Stub> | undefined = undefined;
  /** The value of the counter at the last `clearSubstitute()`. */
  resetAt = 0;
  /** Whether calls have been cleared from the log, so that it no longer shows all that were made. */
  declare wasCleared?: true;

  constructor(
    readonly owner: SubstituteInfo,
    readonly key: PropertyKey,
    readonly kind: OperationKind,
  ) {}
}
