import { isThenable } from '../checks/waiting/thenable.js';
import { byOrder, type Call } from '../core/call.js';
import { observe } from '../core/observers.js';
import type { SubstituteInfo } from '../core/operation.js';
import { nextStep, type Step, type Stub } from '../core/stubs.js';
import { hasBase } from '../substitute/answers/base-answers.js';
import type { Member } from '../substitute/model/member.js';
import { callPlaceholderOf } from '../substitute/model/placeholders.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import { Handles } from './handles.js';
import { callsSoFar } from './history.js';
import { stillCounts, type EventName, type Subscription } from './subscription.js';
import { changeOf, mayChain, type SubscriptionChange } from './subscription-change.js';
import { SubscriptionTable } from './subscription-table.js';

/** A registered symbol, so that the ESM and CommonJS builds share a tracker, and agree on which handlers are spent. */
const TRACKER = Symbol.for('tsubstitute.tracker');

export function trackerOf(state: SubstituteState & { [TRACKER]?: SubscriptionTracker }): SubscriptionTracker {
  return (state[TRACKER] ??= new SubscriptionTracker(state));
}

/** A recorded call, with what it means for the subscriptions. */
interface InterpretedCall {
  readonly call: Call;
  readonly change: SubscriptionChange | undefined;
  /** The step of a stub that answered the call. */
  readonly step: Step | undefined;
}

/** Works out a substitute's subscriptions from its recorded calls, and reads each call only once. */
export class SubscriptionTracker {
  private readonly table = new SubscriptionTable();
  private readonly handles = new Handles();
  /** The substitute, and the placeholders on which chains such as `on(…).on(…)` went on. */
  private readonly emitters = new Set<SubstituteInfo>();
  /** The substitutes whose calls are watched: the emitters, and the handles that their subscribing calls returned. */
  private readonly followed = new Set<SubstituteInfo>();
  /** How many calls each stub has answered so far, to work out which of its steps answered the next one. */
  private readonly usesOfStubs = new Map<Stub, number>();
  /** Calls that were recorded since the last `catchUp`. */
  private unread: Call[] = [];
  /** Subscribing calls whose handle is not known yet, because an event was raised while they were still running. */
  private unanswered: InterpretedCall[] = [];

  constructor(state: SubstituteState) {
    this.emitters.add(state);
    this.follow(state);
  }

  subscriptionsTo(event: EventName): Subscription[] {
    for (const { call, change, step } of this.unanswered.splice(0)) {
      this.followAnswer({ call, change, step: step ?? this.answeringStepOf(call) });
    }
    this.catchUp();
    return this.table.liveFor(event);
  }

  /** Applies the calls that were recorded since the last time. */
  catchUp(): void {
    // `unread` grows during this loop: a call may return a substitute, whose calls are then followed too.
    const interpretedCalls: InterpretedCall[] = [];
    for (const call of this.unread) if (stillCounts(call)) interpretedCalls.push(this.interpret(call));
    this.unread = [];

    for (const { call, change } of interpretedCalls.sort((one, other) => byOrder(one.call, other.call))) {
      if (change) this.table.apply(change, call.order);
      this.handles.end(call);
    }
  }

  private interpret(call: Call): InterpretedCall {
    const step = this.answeringStepOf(call);
    const hasFailed = step?.verb === 'throws' || step?.verb === 'rejects';
    if (hasFailed || !this.emitters.has(call.operation.owner)) return { call, change: undefined, step };
    const interpreted = { call, change: changeOf(call), step };
    if (call.operation.kind === 'call') this.followAnswer(interpreted);
    return interpreted;
  }

  private answeringStepOf({ answeredBy: stub }: Call): Step | undefined {
    if (!stub) return undefined;
    const uses = this.usesOfStubs.get(stub) ?? 0;
    this.usesOfStubs.set(stub, uses + 1);
    return nextStep({ ...stub, position: uses });
  }

  /** Watches what the call returned, as a chained emitter or as the subscription's handle. */
  private followAnswer(interpreted: InterpretedCall): void {
    const { call, change } = interpreted;
    const subscription = change?.kind === 'add' ? change.subscription : undefined;
    const answer = subscription ? awaitedAnswerOf(interpreted) : call.answer;
    if (answer === undefined) {
      if (subscription?.state === 'live' && runsCode(interpreted)) this.unanswered.push(interpreted);
      return;
    }
    const state = stateOf(answer);
    if (state && state.origin?.member.call === call.operation && mayChain(call.operation.key)) {
      this.emitters.add(state);
      this.follow(state);
    }
    // An emitter that returns itself gives no handle: disposing of it is no way to unsubscribe.
    const isItself = state && this.emitters.has(state) && state.origin?.member.call !== call.operation;
    if (subscription && !isItself) for (const target of this.handles.bind(subscription, answer)) this.follow(target);
  }

  private follow(state: SubstituteState): void {
    if (this.followed.has(state)) return;
    this.followed.add(state);
    for (const call of callsSoFar(state)) this.unread.push(call);
    observe(state, { recorded: (call) => this.unread.push(call) });
  }
}

/** What the code under test got from the call, after awaiting it if it had to. */
function awaitedAnswerOf({ call, step }: InterpretedCall): unknown {
  if (step?.verb === 'resolves') return step.operands[0] ?? null;
  if (step || stateOf(call.answer) || !isThenable(call.answer)) return call.answer;
  // With types known, an unconfigured async call gives a real promise, which resolves to this placeholder.
  return callPlaceholderOf(memberOf(call), call).substitute;
}

/** Whether answering the call ran the user's code, which could have raised an event before the call returned. */
function runsCode({ call, step }: InterpretedCall): boolean {
  return call.operation.actions !== undefined || (step ? step.verb !== 'returns' : hasBase(memberOf(call)));
}

function memberOf({ operation: { owner, key } }: Call): Member {
  return (owner as SubstituteState).member(key);
}
