import type { Call } from '../core/call.js';
import { lifeCycle } from '../core/life-cycle.js';
import { recording } from '../core/recording.js';
import type { Context } from '../core/stubs.js';
import { isObject } from '../matching/brand.js';
import type { EntryPoint } from '../messages/user-stack.js';
import { slot } from '../shared-state.js';
import type { Extension, SubstituteState } from '../substitute/model/state.js';
import { clearAll } from './clear-all.js';
import { noteUse } from './concurrent-uses.js';
import { dialectOf, type Dialect, type MockMaker } from './dialect.js';
import { hasMockName, readMockName } from './mock-api.js';
import { newOutcome, noteEnd, type SpiedCall } from './outcome.js';
import { Sentinel } from './sentinel.js';
import { followAnswer } from './settling.js';
import { Spy, SPY, type SpiedMember } from './spy.js';

/** Where a state notes the sentinel's count of clears, as it was when the state was last used. */
const CLEARS_SEEN = Symbol.for('tsubstitute.clearsSeen');

const spiesByRunner = slot('spies', () => new WeakMap<object, Spies>());

/** The extension behind `spies: runner`. Throws a `UsageError` for anything but `vi` or `jest`. */
export function spiesOf(runner: unknown): Spies {
  let spies = isObject(runner) ? spiesByRunner.get(runner) : undefined;
  if (!spies) spiesByRunner.set(runner as object, (spies = new Spies(runner as MockMaker, dialectOf(runner))));
  return spies;
}

/** Makes the methods of a substitute mock functions of one runner. It keeps no list of substitutes. */
export class Spies implements Extension {
  readonly sentinel: Sentinel;

  constructor(
    readonly runner: MockMaker,
    readonly dialect: Dialect,
  ) {
    this.sentinel = new Sentinel(runner);
  }

  spyOf(member: SpiedMember): Spy {
    return (member[SPY] ??= new Spy(member, this));
  }

  read(state: SubstituteState, key: PropertyKey, entry: EntryPoint): unknown {
    return readMockName(this, state, key, entry);
  }

  has(state: SubstituteState, key: PropertyKey): boolean {
    return hasMockName(this, state, key);
  }

  around(member: SpiedMember, recorded: Call, context: Context, answer: () => unknown): unknown {
    if (recording.isPaused) return answer();
    const call = recorded as SpiedCall;
    call.outcome = newOutcome(context, this.sentinel.nextCallOrder());
    member[SPY]?.openHistory?.add(call);
    try {
      const value = noteEnd(call.outcome, context, answer);
      if (this.dialect.family !== 'jest') followAnswer(call);
      return value;
    } finally {
      member[SPY]?.openHistory?.complete(call);
    }
  }

  /** `clearAllMocks` and `resetAllMocks` reach each substitute here, just before it is next used. */
  catchUp(state: SubstituteState & { [CLEARS_SEEN]?: number }): void {
    const clears = this.sentinel.clearCount();
    const seen = state[CLEARS_SEEN];
    if (seen === clears && !lifeCycle.mayOverlap) return;
    state[CLEARS_SEEN] = clears;
    // The calls of the method `sub.f` are kept by `sub`.
    if (state.origin) this.catchUp(state.origin.owner);
    if (seen !== undefined && seen !== clears) clearAll(state, this.sentinel.lastReset > seen);
    if (lifeCycle.mayOverlap) noteUse(state);
  }
}
