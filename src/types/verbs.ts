import type { AnyFunction, Anything } from './basics.js';
import type { Deferred } from './deferred.js';

/**
 * The verbs that configure a call or a property. They chain into a sequence whose last step repeats.
 *
 * @example
 * counter.next().returns(1, 2).throws(new Error('no more'));
 */
export interface Verbs<Args extends unknown[], Result, More = unknown> {
  /**
   * Answers with each value in turn.
   *
   * @example
   * calculator.add(1, 2).returns(3);
   */
  returns(value: Result, ...later: Result[]): Step<Args, Result, More>;
  /**
   * Answers with each value in turn, whatever the arguments are.
   *
   * @example
   * calculator.add(0, 0).returnsForAnyArgs(3);
   */
  returnsForAnyArgs(value: Result, ...later: Result[]): Step<Args, Result, More>;
  /**
   * Computes the answer from the call's arguments.
   *
   * @example
   * calculator.add(Arg.all()).returnsFrom((a, b) => a + b);
   */
  returnsFrom(compute: (...args: Args) => Result): Step<Args, Result, More>;
  /**
   * Another name for `returnsFrom`.
   *
   * @example
   * calculator.add(Arg.all()).mimicks((a, b) => a + b);
   */
  mimicks(compute: (...args: Args) => Result): Step<Args, Result, More>;
  /**
   * Throws each error in turn. An error class is constructed, and a function called, for each call. The call still
   * counts as received.
   *
   * @example
   * calculator.divide(Arg.any(), 0).throws(new RangeError('division by zero'));
   * calculator.root(-1).throws(RangeError);
   */
  throws(error: unknown, ...later: unknown[]): Step<Args, Result, More>;
  /**
   * Runs the real member of a partial or forwarding substitute.
   *
   * @example
   * when(reader).readFile('real.csv').callsBase();
   */
  callsBase(): Step<Args, Result, More>;
  /**
   * Runs an action on every matching call. It is no step of the sequence, and gives no answer.
   *
   * @example
   * mailer.send(Arg.any()).does((mail) => sent.push(mail));
   */
  does(action: (...args: Args) => unknown): VerbsFor<Args, Result, More>;
}

/**
 * The verbs that only a member which gives a promise has.
 *
 * @example
 * users.find(7).rejects(new Error('timeout')).resolves(ada);
 */
export interface PromiseVerbs<Args extends unknown[], Result, More = unknown> {
  /**
   * Answers with a promise of each value in turn.
   *
   * @example
   * users.find(7).resolves(ada);
   */
  resolves(value: Resolved<Result>, ...later: Resolved<Result>[]): PromiseStep<Args, Result, More> & More;
  /**
   * Answers with a promise that rejects. It is made when the call comes, so a stub never used rejects nothing. It
   * takes what `throws` takes, and with no argument it rejects with a plain `Error`.
   *
   * @example
   * users.find(7).rejects(new Error('timeout'));
   */
  rejects(error?: unknown, ...later: unknown[]): PromiseStep<Args, Result, More> & More;
  /**
   * Answers each call with a fresh pending promise, and gives the live list of their `Deferred`s.
   *
   * @example
   * const replies = users.find(7).defers();
   * const greeting = greeter.greet(7);
   * replies[0].resolve(ada);
   */
  defers(): readonly Deferred<Resolved<Result>>[];
}

/**
 * What may follow a verb's answer, to make a stub that is used up. Such stubs answer before standing ones, oldest first.
 *
 * @example
 * counter.next().returns(0);
 * counter.next().returns(1).once(); // 1, then 0 again
 */
export interface Limits<Args extends unknown[], Result, More = unknown> {
  /**
   * Answers one call.
   *
   * @example
   * users.find(7).rejects(new Error('timeout')).once();
   */
  once(): VerbsFor<Args, Result, More>;
  /**
   * Answers that many calls.
   *
   * @example
   * users.find(7).rejects(new Error('timeout')).times(2);
   */
  times(count: number): VerbsFor<Args, Result, More>;
}

/** What a verb that answers gives. */
export type Step<Args extends unknown[], Result, More = unknown> = VerbsFor<Args, Result, More> &
  Limits<Args, Result, More>;

/**
 * What `resolves` and `rejects` give: every verb, `once`, `times` and `via`.
 *
 * @example
 * users.find(7).resolves(ada).via(scheduler);
 */
export interface PromiseStep<Args extends unknown[], Result, More = unknown>
  extends Verbs<Args, Result, More>, PromiseVerbs<Args, Result, More>, Limits<Args, Result, More> {
  /**
   * Settles the promise as a task of a scheduler or dispatcher, after `delay` milliseconds of its clock.
   *
   * @example
   * users.find(7).resolves(ada).via(scheduler, { delay: 100 });
   */
  via(scheduler: SchedulerOrDispatcher, options?: { readonly delay?: number | undefined }): Step<Args, Result, More>;
}

/** What `Substitute.forScheduler` or `Substitute.forDispatcher` made, also as the code under test sees it. */
export type SchedulerOrDispatcher = { readonly schedule: AnyFunction } | { readonly beginInvoke: AnyFunction };

/**
 * The verbs for a result. `Verbs` does not depend on the condition, so a generic helper has `returns` while `Result` is
 * its type parameter. `More` is handed on from each verb to the next: after a generic call it is the `RoughVerbs`.
 */
export type VerbsFor<Args extends unknown[], Result, More = unknown> = Verbs<Args, Result, More> &
  (true extends MayBePromise<Result> ? PromiseVerbs<Args, Result, More> : unknown) &
  More;

type MayBePromise<Result> = unknown extends Result ? true : Result extends { then: AnyFunction } ? true : false;

/** Unlike `Awaited`, it sees through `Promise<T>` while `T` is still a type parameter. */
export type Resolved<Result> = unknown extends Result ? Result : Result extends Thenable<infer Value> ? Value : never;

export interface Thenable<out Value> {
  then(onResolved: (value: Value) => Anything, ...others: Anything[]): unknown;
}
