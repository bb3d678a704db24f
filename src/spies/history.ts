import type { Call } from '../core/call.js';
import { orElse } from '../matching/or-else.js';
import type { Dialect } from './dialect.js';
import type { Result, SettledResult, SpiedCall } from './outcome.js';
import { isPromise, settledResultOf } from './settling.js';

/** A mock function's `mock`. */
export interface MockState {
  calls: (readonly unknown[])[];
  contexts: unknown[];
  instances: unknown[];
  invocationCallOrder: number[];
  results: Result[];
  lastCall?: readonly unknown[] | undefined;
  settledResults?: SettledResult[];
}

const LISTS = ['calls', 'contexts', 'instances', 'invocationCallOrder', 'results'] as const;

/** One log, laid out as the lists of `mock`. They follow the log, since a test may take them before the calls come. */
export class History {
  /** Jest's `mock` is just this. */
  readonly lists: MockState = { calls: [], contexts: [], instances: [], invocationCallOrder: [], results: [] };
  private settled: SettledResult[] | undefined;

  constructor(
    /** Clearing gives the operation a new log, which gets a new history. */
    readonly log: readonly Call[],
    private readonly family: Dialect['family'],
  ) {
    for (const call of this.calls) this.add(call);
  }

  get settledResults(): SettledResult[] {
    const results = (this.settled ??= []);
    results.length = 0;
    this.calls.forEach((call, position) => this.settle(call, position));
    return results;
  }

  add({ args, outcome }: SpiedCall): void {
    const { lists } = this;
    lists.calls.push((lists.lastCall = args));
    lists.contexts.push(outcome.context);
    lists.instances.push(outcome.context);
    lists.invocationCallOrder.push(outcome.order);
    lists.results.push(outcome.result);
  }

  /** The call has ended. Only now is it known what `new` made. */
  complete(call: SpiedCall): void {
    const { lists } = this;
    const { outcome } = call;
    const position = lists.results.lastIndexOf(outcome.result);
    if (position < 0) return;
    lists.contexts[position] = lists.instances[position] = outcome.context;
    if (this.settled) orElse(undefined, () => this.settle(call, position));
  }

  /** The call turned out to be the test's own, as in `sub.f(1).returns(2)`. */
  remove({ outcome }: SpiedCall): void {
    const { lists } = this;
    const position = lists.results.lastIndexOf(outcome.result);
    if (position >= 0) for (const name of LISTS) lists[name].splice(position, 1);
    lists.lastCall = lists.calls.at(-1);
  }

  private settle(call: SpiedCall, position: number): void {
    const settled = settledResultOf(call);
    const isSettledPromise = settled.type !== 'incomplete' && isPromise(call.outcome.result.value);
    // Vitest 3 leaves a hole for anything else.
    if (this.settled && (isSettledPromise || this.family !== 'vitest 3')) this.settled[position] = settled;
  }

  /** A use of a function's `bind` is in a log too, and has no outcome. */
  private get calls(): SpiedCall[] {
    return this.log.filter((call) => 'outcome' in call) as SpiedCall[];
  }
}

/** Shared by every `mock`. Getters of its own would keep it, with its substitute, until a full garbage collection. */
const ACCESSORS: PropertyDescriptorMap = Object.getOwnPropertyDescriptors({
  get settledResults() {
    return historyOf(this).settledResults;
  },
  get lastCall() {
    return historyOf(this).lists.calls.at(-1);
  },
});
for (const name of LISTS) {
  function get(this: object): unknown {
    return historyOf(this).lists[name];
  }
  function set(this: object, list: unknown): void {
    Reflect.set(historyOf(this).lists, name, list);
  }
  ACCESSORS[name] = { enumerable: true, get, set };
}

const historyOf = (state: object): History => (state as { _history(): History })._history();

/** Vitest's `mock` stays the same object when it is cleared, so it asks for the history each time. */
export function vitestStateOf(history: () => History): MockState {
  return Object.defineProperty(Object.defineProperties({} as MockState, ACCESSORS), '_history', { value: history });
}
