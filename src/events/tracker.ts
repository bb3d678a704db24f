import { isThenable } from '../checks/thenable.js';
import { byOrder, type Call } from '../core/call.js';
import { observe } from '../core/observers.js';
import type { SubstituteInfo } from '../core/operation.js';
import { nextStep, type Step, type Stub } from '../core/stubs.js';
import { hasBase } from '../substitute/answers/base-answers.js';
import type { Member } from '../substitute/model/member.js';
import { callPlaceholderOf } from '../substitute/model/placeholders.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import { changeOf, mayChain, type Change } from './change.js';
import { Handles } from './handles.js';
import { callsSoFar } from './history.js';
import { Roster } from './roster.js';
import { stillCounts, type EventName, type Subscription } from './subscription.js';

/** Registered, so that a `once` handler that one build has raised is spent for the other too. */
const TRACKER = Symbol.for('tsubstitute.tracker');

export function trackerOf(state: SubstituteState & { [TRACKER]?: Tracker }): Tracker {
  return (state[TRACKER] ??= new Tracker(state));
}

interface Reading {
  readonly call: Call;
  readonly change: Change | undefined;
  /** The step of a stub that answered the call. */
  readonly step: Step | undefined;
}

/** Works out a substitute's subscriptions from its recorded calls, and reads each call only once. */
export class Tracker {
  private readonly roster = new Roster();
  private readonly handles = new Handles();
  /** The substitute, and the placeholders on which chains such as `on(…).on(…)` went on. */
  private readonly emitters = new Set<SubstituteInfo>();
  private readonly followed = new Set<SubstituteInfo>();
  private readonly usesOfStubs = new Map<Stub, number>();
  private unread: Call[] = [];
  /** Calls that may not have returned when they were read: an action or an answer can raise an event. */
  private unanswered: Reading[] = [];

  constructor(state: SubstituteState) {
    this.emitters.add(state);
    this.follow(state);
  }

  subscriptionsTo(event: EventName): Subscription[] {
    for (const { call, change, step } of this.unanswered.splice(0)) {
      this.followAnswer({ call, change, step: step ?? this.stepOf(call) });
    }
    this.catchUp();
    return this.roster.liveFor(event);
  }

  catchUp(): void {
    // The list grows on the way, by the earlier calls of each substitute that an answer leads to.
    const readings: Reading[] = [];
    for (const call of this.unread) if (stillCounts(call)) readings.push(this.read(call));
    this.unread = [];

    for (const { call, change } of readings.sort((one, other) => byOrder(one.call, other.call))) {
      if (change) this.roster.apply(change, call.order);
      this.handles.end(call);
    }
  }

  private read(call: Call): Reading {
    const step = this.stepOf(call);
    const hasFailed = step?.verb === 'throws' || step?.verb === 'rejects';
    if (hasFailed || !this.emitters.has(call.operation.owner)) return { call, change: undefined, step };
    const reading = { call, change: changeOf(call), step };
    if (call.operation.kind === 'call') this.followAnswer(reading);
    return reading;
  }

  private stepOf({ answeredBy: stub }: Call): Step | undefined {
    if (!stub) return undefined;
    const uses = this.usesOfStubs.get(stub) ?? 0;
    this.usesOfStubs.set(stub, uses + 1);
    return nextStep({ ...stub, uses });
  }

  private followAnswer(reading: Reading): void {
    const { call, change } = reading;
    const subscription = change?.kind === 'add' ? change.subscription : undefined;
    const answer = subscription ? awaitedAnswerOf(reading) : call.answer;
    if (answer === undefined) {
      if (subscription?.state === 'live' && runsCode(reading)) this.unanswered.push(reading);
      return;
    }
    const state = stateOf(answer);
    if (state && state.origin?.member.call === call.operation && mayChain(call.operation.key)) {
      this.emitters.add(state);
      this.follow(state);
    }
    // An emitter that returns itself gives no handle: disposing of it is no way to unsubscribe.
    const isItself = state && this.emitters.has(state) && state.origin?.member.call !== call.operation;
    if (subscription && !isItself) for (const ender of this.handles.bind(subscription, answer)) this.follow(ender);
  }

  private follow(state: SubstituteState): void {
    if (this.followed.has(state)) return;
    this.followed.add(state);
    for (const call of callsSoFar(state)) this.unread.push(call);
    observe(state, { recorded: (call) => this.unread.push(call) });
  }
}

/** What the code under test got from the call, after awaiting it if it had to. */
function awaitedAnswerOf({ call, step }: Reading): unknown {
  if (step?.verb === 'resolves') return step.operands[0] ?? null;
  if (step || stateOf(call.answer) || !isThenable(call.answer)) return call.answer;
  // The plugin's default for a promise of an object.
  return callPlaceholderOf(memberOf(call), call).substitute;
}

function runsCode({ call, step }: Reading): boolean {
  return call.operation.actions !== undefined || (step ? step.verb !== 'returns' : hasBase(memberOf(call)));
}

function memberOf({ operation: { owner, key } }: Call): Member {
  return (owner as SubstituteState).member(key);
}
