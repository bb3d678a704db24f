import type { Arguments, Call } from './call.js';
import type { CallSpec } from './call-spec.js';
import type { SpecIndex } from './spec-index.js';
import type { Action, Stub } from './stub.js';

/** The key of a function substitute's own calls. */
export const INVOCATION = Symbol.for('tsubstitute.invocation');

/** A substitute, as far as the core knows it. */
export interface Owner {
  readonly name: string;
  /** Where a placeholder came from. */
  readonly origin: Origin | undefined;
  readonly members: readonly Member[];
}

/** A property of `owner` or, with `call`, a call on it. */
export interface Origin {
  readonly owner: Owner;
  readonly key: PropertyKey;
  readonly call: Arguments | CallSpec | undefined;
}

export type Access = 'call' | 'assignment' | 'read';

/** One way to use one key of a substitute: its log, its actions and its stubs. */
export class Member {
  calls: Call[] = [];
  /** Calls that checks no longer see, kept because an event subscription may rest on them. */
  forgotten: Call[] | undefined = undefined;
  /** Subscriptions made up to this order have ended, by `clearSubstitute()`. */
  declare clearedAt?: number;
  stubs: SpecIndex<Stub> | undefined = undefined;
  actions: SpecIndex<Action> | undefined = undefined;

  constructor(
    readonly owner: Owner,
    readonly key: PropertyKey,
    readonly access: Access,
  ) {}
}
