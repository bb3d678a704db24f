import type { AnyMatcher, IsMatcher } from './any-and-is.js';
import type { Anything, IsSingle } from './basics.js';
import type {
  CallbackArguments,
  CallbackAt,
  CallbackResult,
  InstancePattern,
  MatcherAt,
  ObjectPattern,
  SampleAt,
  ValueAt,
} from './patterns.js';
import type { NoCall } from './signatures/given.js';
import type { SchedulerOrDispatcher } from './verbs.js';

/**
 * What `Arg.capture<T>()` gives. It fits where a `T` is expected.
 *
 * @example
 * const mail: Captor<Mail> = Arg.capture<Mail>();
 * mailer.received().send(mail);
 */
export type Captor<T> = [Captured<T> & T] extends [never] ? Anything : Captured<T> & T;

/**
 * The arguments that a captor kept.
 *
 * @example
 * const recipients = (mails: Captured<Mail>) => mails.values.map((mail) => mail.to);
 */
export interface Captured<T> {
  /**
   * The last argument. Reading it is a `CheckError` if there is none.
   *
   * @example
   * expect(mail.value.to).toBe('ada@example.com');
   */
  readonly value: T;
  /**
   * Every argument, in the order of the calls.
   *
   * @example
   * expect(id.values).toEqual([7, 8]);
   */
  readonly values: T[];
}

/**
 * A matcher of your own, for `Arg.matches`.
 *
 * @example
 * const even: CustomMatcher<number> = { matches: (n) => n % 2 === 0, describe: () => 'an even number' };
 */
export interface CustomMatcher<T> {
  /** Whether the argument matches. */
  matches: (value: T) => boolean;
  /** What the matcher wants, as messages show it. */
  describe?: (() => string) | undefined;
  /** Why this value fell short. */
  describeNonMatch?: ((value: T) => string) | undefined;
}

/**
 * The type of `Arg`. A matcher takes the type of the parameter that it is written for.
 *
 * @example
 * users.received().save(Arg.like({ name: Arg.is((name) => name.startsWith('A')) }));
 */
export type ArgMatchers = Matchers & {
  readonly [Name in Exclude<keyof Matchers, 'any' | 'all' | 'like' | 'capture'>]: InferredLast;
};

/**
 * An overload that no call fits. TypeScript puts off a call of a generic function that may return a function until the
 * other arguments have picked an overload. So in `on('data', Arg.invoke(chunk))` the matcher gets the right listener.
 * `Arg.any` and `Arg.like` are not put off: they help to pick the overload. Where its parameter is a union, `Arg.like`
 * is `any`, which fits each member.
 */
export interface InferredLast {
  <T>(...unused: NoCall): () => T;
}

/** The members of `Arg`. */
export interface Matchers {
  /**
   * Matches any one argument, any of a `typeof`, or any instance of a class.
   *
   * @example
   * log.received().write(Arg.any(), Arg.any('string'), Arg.any(Error));
   */
  readonly any: AnyMatcher;
  /**
   * As the last argument, matches all the remaining ones.
   *
   * @example
   * calculator.add(Arg.all()).returns(0);
   */
  all(): never;
  /**
   * Matches what a predicate holds for, or an equal value.
   *
   * @example
   * users.received().find(Arg.is((id) => id > 0));
   */
  readonly is: IsMatcher & {
    /**
     * Matches what `Arg.is` would not.
     *
     * @example
     * users.received().find(Arg.is.not(0));
     */
    readonly not: IsMatcher;
  };
  /**
   * Matches that very object, and no equal one.
   *
   * @example
   * users.received().save(Arg.same(ada));
   */
  same<T>(value: T): T;
  /**
   * Matches what has at least these properties, deeply. It works on instances and getters too.
   *
   * @example
   * users.received().save(Arg.like({ address: { city: 'Oslo' } }));
   */
  like<Place = Anything>(
    partial: NoInfer<ObjectPattern<ValueAt<Place>>>,
  ): IsSingle<NonNullable<Place>> extends true ? Place : Anything;
  /**
   * Matches an instance of the class that has at least these properties.
   *
   * @example
   * log.received().error(Arg.like(HttpError, { status: 404 }));
   */
  like<Instance, Place = Anything>(
    type: { readonly prototype: Instance },
    partial: InstancePattern<Instance>,
  ): MatcherAt<Place, Instance>;
  /**
   * Matches what the matcher or value does not.
   *
   * @example
   * users.received().find(Arg.not(0));
   */
  not<T>(unwanted: T): T;
  /**
   * Matches what every one of the matchers or values does.
   *
   * @example
   * users.received().find(Arg.allOf(Arg.not(0), Arg.is((id) => id < 10)));
   */
  allOf<Place = Anything>(part: NoInfer<Place>, ...others: NoInfer<Place>[]): Place;
  /**
   * Matches what at least one of the matchers or values does.
   *
   * @example
   * users.find(Arg.anyOf(7, 8)).resolves(ada);
   */
  anyOf<Place = Anything>(choice: NoInfer<Place>, ...others: NoInfer<Place>[]): Place;
  /**
   * Matches when the function does not throw. Any `expect` fits in, and its message is shown.
   *
   * @example
   * users.received().save(Arg.satisfies((user) => expect(user.name).toMatch(/^A/)));
   */
  satisfies<Place = Anything, Value = ValueAt<Place>>(assertion: (value: Value) => unknown): MatcherAt<Place, Value>;
  /**
   * A matcher of your own, which words what it wants and why a value fell short.
   *
   * @example
   * const even = Arg.matches({ matches: (n: number) => n % 2 === 0, describe: () => 'an even number' });
   */
  matches<Place = Anything, Value = ValueAt<Place>>(matcher: CustomMatcher<Value>): MatcherAt<Place, Value>;
  /**
   * Matches a function that gives the model's result on each sample. A sample is its one argument.
   *
   * @example
   * users.received().where(Arg.behavesLike((user) => user.age >= 18, [child, adult]));
   */
  behavesLike<Place = Anything, Sample = SampleAt<Place>>(
    model: (sample: NoInfer<Sample>) => NoInfer<CallbackResult<Place>>,
    samples: readonly NoInfer<Sample>[],
  ): CallbackAt<Place>;
  /**
   * Matches anything, and runs the action on it for each call whose arguments all match. It needs no verb.
   *
   * @example
   * mailer.send(Arg.do((mail) => sent.push(mail)));
   */
  do<Place = Anything, Value = ValueAt<Place>>(action: (argument: Value) => unknown): MatcherAt<Place, Value>;
  /**
   * Matches anything, and keeps it. It works in a stub before the act and in a check after it.
   *
   * @example
   * const mail = Arg.capture<Mail>();
   * mailer.received().send(mail);
   * expect(mail.value.to).toBe('ada@example.com');
   */
  capture<T = Anything>(): Captor<T>;
  /**
   * Calls the function that was passed, with these arguments. It needs no verb.
   *
   * @example
   * files.read('notes.txt', Arg.invoke(null, 'hello'));
   */
  invoke<Place = Anything, Args extends CallbackArguments<Place> = CallbackArguments<Place>>(
    ...args: Args
  ): CallbackAt<Place>;
  /**
   * Calls the function that was passed, and makes its result the call's answer.
   *
   * @example
   * database.transaction(Arg.invokeAndReturn(connection));
   */
  invokeAndReturn<Place = Anything, Args extends CallbackArguments<Place> = CallbackArguments<Place>>(
    ...args: Args
  ): CallbackAt<Place>;
  /**
   * Queues the function that was passed on a scheduler or dispatcher.
   *
   * @example
   * ui.post(Arg.invokeOn(dispatcher));
   */
  invokeOn<Place = Anything, Args extends CallbackArguments<Place> = CallbackArguments<Place>>(
    scheduler: SchedulerOrDispatcher,
    ...args: Args
  ): CallbackAt<Place>;
  /**
   * Queues the function as `invokeOn` does, and makes a promise of its result the call's answer.
   *
   * @example
   * ui.runAsync(Arg.invokeOnAndReturn(dispatcher));
   */
  invokeOnAndReturn<Place = Anything, Args extends CallbackArguments<Place> = CallbackArguments<Place>>(
    scheduler: SchedulerOrDispatcher,
    ...args: Args
  ): CallbackAt<Place>;
}
