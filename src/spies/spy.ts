import { isThenable } from '../checks/waiting/thenable.js';
import { counter } from '../core/counter.js';
import { clearLog } from '../core/log.js';
import { observe, type LogObserver } from '../core/observers.js';
import { INVOCATION, type Operation } from '../core/operation.js';
import { removeStubs, type Context, type Stub } from '../core/stubs.js';
import { wrongArgument } from '../messages/misuse/arguments.js';
import { printMember } from '../messages/print/call.js';
import type { EntryPoint } from '../messages/user-stack.js';
import { hasBase } from '../substitute/answers/base-answers.js';
import { answerCall, recordCall, snapshotFor } from '../substitute/intercept/call.js';
import type { Member } from '../substitute/model/member.js';
import type { MockMethodName } from '../substitute/model/names/mock-names.js';
import { placeholderOf } from '../substitute/model/placeholders.js';
import type { SubstituteState } from '../substitute/model/state.js';
import type { Implementation, RealMock } from './dialect.js';
import { History, vitestStateOf, type MockState } from './history.js';
import {
  addOnce,
  addStanding,
  giving,
  implementationOf,
  implementing,
  newestStanding,
  nextOnce,
  presentAnswersOf,
  removeImplementationsSince,
  type MockStep,
} from './implementations.js';
import type { SpiedCall } from './outcome.js';
import type { Spies } from './spies.js';

/** Where a member keeps its spy. Registered, so that every build and entry finds the same one. */
export const SPY = Symbol.for('tsubstitute.spy');

export type SpiedMember = Member & { [SPY]?: Spy };

/** One member as a mock function. Its calls are the member's log, and its implementations are the member's stubs. */
export class Spy implements Record<MockMethodName, (...args: never[]) => unknown> {
  /** Whether `getMockName()` gives the member's name until `mockName(…)` is called, and not the runner's default. */
  isNamedAfterMember = false;
  private name: string | undefined = undefined;
  /** Made when `mock` is first read. */
  private lastHistory: History | undefined = undefined;
  private vitestState: MockState | undefined = undefined;
  /** The value of the counter at `spyOn`, until its restore. */
  private spiedOnAt: number | undefined = undefined;
  /** After Jest's `whenCalledWith`, the real mock that picks a branch, and the stub that asks it. */
  private branches: { readonly mock: RealMock; readonly stub: Stub } | undefined = undefined;

  constructor(
    private readonly member: Member,
    private readonly spies: Spies,
  ) {}

  get mock(): MockState {
    if (this.isJest) return this.history().lists;
    return (this.vitestState ??= vitestStateOf(() => this.history()));
  }

  mockReturnValue(value: unknown): object {
    return this.always(giving('returns', value, () => value));
  }

  mockReturnValueOnce(value: unknown): object {
    return this.once(giving('returns', value, () => value));
  }

  mockResolvedValue(value: unknown): object {
    return this.always(giving('resolves', value, () => Promise.resolve(value)));
  }

  mockResolvedValueOnce(value: unknown): object {
    return this.once(giving('resolves', value, () => Promise.resolve(value)));
  }

  mockRejectedValue(error: unknown): object {
    return this.always(giving('rejects', error, () => Promise.reject(error)));
  }

  mockRejectedValueOnce(error: unknown): object {
    return this.once(giving('rejects', error, () => Promise.reject(error)));
  }

  mockThrow(error: unknown): object {
    return this.always(giving('throws', error, () => raise(error)));
  }

  mockThrowOnce(error: unknown): object {
    return this.once(giving('throws', error, () => raise(error)));
  }

  mockImplementation(implementation?: unknown): object {
    return this.always(stepFor(implementation, 'mockImplementation'));
  }

  mockImplementationOnce(implementation?: unknown): object {
    return this.once(stepFor(implementation, 'mockImplementationOnce'));
  }

  mockReturnThis(): object {
    return this.always(implementing(returnThis));
  }

  /** Every stub is set aside while `work` runs, and until the promise that it gives has settled. */
  withImplementation(implementation: unknown, work: unknown): unknown {
    const step = stepFor(implementation, 'withImplementation');
    if (typeof work !== 'function') {
      throw wrongArgument('withImplementation', 'a callback', work, '.withImplementation(() => 1, () => { … })');
    }
    const result = this.isJest ? undefined : this.fn;
    const { stubs, limitedStubs } = this.operation;
    removeStubs(this.operation);
    addStanding(this.operation, step);
    const ending = runThen(work as () => unknown, () => Object.assign(this.operation, { stubs, limitedStubs }));
    return ending ? ending.then(() => result) : result;
  }

  /** Jest compares the arguments, and gives a mock function of its own for each branch. */
  whenCalledWith(...args: unknown[]): unknown {
    let mock = this.branchingMock;
    if (!mock) {
      mock = this.spies.runner.fn().mockImplementation(this.standingImplementation ?? presentAnswersOf(this.member));
      this.branches = { mock, stub: addStanding(this.operation, implementing(mock)) };
    }
    return mock.whenCalledWith(...args);
  }

  /** `vi.when` passes the calls that it has no answer for to this, so it also speaks for verbs, real code and `strict`. */
  getMockImplementation(): unknown {
    const { member, operation } = this;
    const known = (this.isJest ? undefined : implementationOf(nextOnce(operation))) ?? this.standingImplementation;
    if (known) return known;
    const hasAnswers = newestStanding(operation) !== undefined || hasBase(member) || member.owner.options.strict;
    return hasAnswers ? presentAnswersOf(member) : undefined;
  }

  mockName(name: unknown): object {
    this.catchUp();
    if (typeof name === 'string' && (name !== '' || !this.isJest)) this.name = name;
    return this.fn;
  }

  getMockName(): string {
    this.catchUp();
    return this.name || (this.isNamedAfterMember ? printMember(this.member) : this.spies.dialect.defaultName);
  }

  mockClear(): object {
    clearLog(this.operation);
    return this.fn;
  }

  mockReset(): object {
    const { operation } = this;
    clearLog(operation);
    removeStubs(operation);
    operation.actions = undefined;
    this.forgetName();
    return this.fn;
  }

  /** After `spyOn`, it brings back the answers from before. Otherwise it is a reset. */
  mockRestore(): unknown {
    if (this.spiedOnAt === undefined) this.mockReset();
    else {
      this.mockClear();
      this.forgetName();
      this.endSpying();
    }
    return this.spies.dialect.family === 'vitest 3' ? this.fn : undefined;
  }

  // The rest is not the mock API.

  /** What answers once the `Once` forms are used up, unless a verb has given the newest answer. */
  get standingImplementation(): Implementation | undefined {
    const stub = newestStanding(this.operation);
    if (!stub) return this.member.implementation;
    return (this.branchingMock?.getMockImplementation() as Implementation | undefined) ?? implementationOf(stub);
  }

  get isSpiedOn(): boolean {
    return this.spiedOnAt !== undefined;
  }

  /** The history, if a test may be holding its lists. */
  get openHistory(): History | undefined {
    return this.lastHistory?.log === this.member.call.log ? this.lastHistory : undefined;
  }

  /** As `fn(implementation)` does. Vitest's reset goes back to it, and Jest's drops it. */
  startWith(implementation: Implementation): void {
    if (this.isJest) this.mockImplementation(implementation);
    else this.member.implementation = implementation;
  }

  /** A call that is recorded even if it holds a matcher. */
  invoke(args: unknown[], context: Context, entry: EntryPoint): unknown {
    const { member, operation } = this;
    // Without copies, a snapshot would only search for matchers.
    const snapshot = member.owner.options.snapshotArguments === false ? undefined : snapshotFor(member, args);
    return answerCall(member, recordCall(operation, args, snapshot, entry), context, entry);
  }

  /** `spyOn` gives back a function that is a mock already, and leaves its restore to us. */
  startSpying(): void {
    if (this.isSpiedOn) return;
    const moment = (this.spiedOnAt = ++counter.value);
    this.spies.sentinel.onRestore(() => this.spiedOnAt === moment && this.endSpying());
  }

  forgetName(): void {
    if (this.spies.dialect.family !== 'vitest 3') this.name = undefined;
  }

  private endSpying(): void {
    removeImplementationsSince(this.operation, this.spiedOnAt as number);
    this.spiedOnAt = undefined;
  }

  /** The calls of the member, after any `clearAllMocks` or `resetAllMocks` has been applied to them. */
  private get operation(): Operation {
    this.catchUp();
    return this.member.call;
  }

  private catchUp(): void {
    this.spies.catchUp(this.member.owner);
  }

  /** What the test holds, and the `mock…` methods give back. */
  private get fn(): object {
    const { member } = this;
    return (member.key === INVOCATION ? member.owner : placeholderOf(member)).substitute;
  }

  private get isJest(): boolean {
    return this.spies.dialect.family === 'jest';
  }

  private get branchingMock(): RealMock | undefined {
    const { branches } = this;
    return branches && branches.stub === newestStanding(this.operation) ? branches.mock : undefined;
  }

  private always(step: MockStep): object {
    // Branches keep their answers, and the step takes the other calls.
    const mock = this.branchingMock;
    if (mock) mock.mockImplementation(step.implementation);
    else addStanding(this.operation, step);
    return this.fn;
  }

  private once(step: MockStep): object {
    addOnce(this.operation, step);
    return this.fn;
  }

  private history(): History {
    const { log, owner } = this.operation;
    if (!owner.observers?.includes(ERASURES)) observe(owner, ERASURES);
    return this.openHistory ?? (this.lastHistory = new History(log, this.spies.dialect.family));
  }
}

const ERASURES: LogObserver = {
  erased(call) {
    const member: SpiedMember = (call.operation.owner as SubstituteState).member(call.operation.key);
    if ('outcome' in call) member[SPY]?.openHistory?.remove(call as SpiedCall);
  },
};

/** `mockImplementation()` with nothing is the usual way to make a method do nothing. */
function stepFor(implementation: unknown = doNothing, apiName: string): MockStep {
  if (typeof implementation === 'function') return implementing(implementation as Implementation);
  throw wrongArgument(apiName, 'a function', implementation, `.${apiName}((a, b) => …)`);
}

/** Runs `cleanUp` when `work` has ended, even badly. Gives a promise if `work` does. */
function runThen(work: () => unknown, cleanUp: () => unknown): Promise<unknown> | undefined {
  let ending: unknown;
  try {
    ending = work();
  } finally {
    if (!isThenable(ending)) cleanUp();
  }
  return isThenable(ending) ? Promise.resolve(ending).finally(cleanUp) : undefined;
}

function doNothing(): void {}

function returnThis(this: unknown): unknown {
  return this;
}

function raise(error: unknown): never {
  throw error;
}
