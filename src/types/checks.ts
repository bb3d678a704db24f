import type { Anything, StandsFor, Subject } from './basics.js';
import type { Common, IsMethod, IsReadonly, Chainable, Present } from './kinds.js';
import type { ReceivedCall } from './options.js';
import type { Signatures } from './signatures/signatures.js';
import type { CheckKind } from './signatures/views.js';
import type { UntypedChain } from './when.js';

/**
 * How many calls a check asks for: an exact count, or a range whose ends both count.
 *
 * @example
 * mailer.received(2).send(Arg.any());
 * mailer.received({ atLeast: 1, atMost: 3 }).send(Arg.any());
 */
export type Times = number | { readonly atLeast?: number; readonly atMost?: number };

/**
 * The members that every substitute has.
 *
 * @example
 * mailer.received(1).send(Arg.any());
 */
export interface Checks<out T> extends ChecksBesidesReceived<T> {
  /**
   * Checks that the call which follows was received: at least once, exactly `times`, or `{ atLeast, atMost }`.
   * The check can go on with the calls that were made on that call's result.
   *
   * @example
   * mailer.received(1).send(Arg.like({ to: 'ada@example.com' }));
   * calculator.received().mode = 'deg';
   * response.received().status(400).json({ error: 'no name' });
   */
  received<Of extends T = T>(times?: Times): CheckView<Of, 'check'>;
}

/**
 * The checks of a substitute whose type has a `received` of its own. `Received.by(sub)` stands in for ours.
 *
 * Each check has `Of` in place of `T`, so that TypeScript does not compare the views of two substitutes member by
 * member. A substitute for a class is then one for its interface.
 */
export interface ChecksBesidesReceived<out T> extends StandsFor<T> {
  /**
   * Checks that no received call matches the one which follows. For a whole chain of calls, use `Received.never`.
   *
   * @example
   * mailer.didNotReceive().send(Arg.any());
   */
  didNotReceive<Of extends T = T>(): CheckView<Of, 'never'>;
  /**
   * As `received`, whatever the arguments were. They may be left out.
   *
   * @example
   * mailer.receivedWithAnyArgs(2).send();
   */
  receivedWithAnyArgs<Of extends T = T>(times?: Times): CheckView<Of, 'anyArgs'>;
  /**
   * Checks that the member which follows was not called at all. Its arguments may be left out.
   *
   * @example
   * mailer.didNotReceiveWithAnyArgs().send();
   */
  didNotReceiveWithAnyArgs<Of extends T = T>(): CheckView<Of, 'neverAnyArgs'>;
  /**
   * Lists the received calls in order.
   *
   * @example
   * expect(users.receivedCalls()).toEqual([{ member: 'find', args: [7] }]);
   */
  receivedCalls(): ReceivedCall[];
  /**
   * Forgets the received calls, its placeholders' too. Stubs and event subscriptions stay.
   *
   * @example
   * mailer.clearReceivedCalls();
   */
  clearReceivedCalls(): void;
  /**
   * Forgets everything: calls, stubs and event subscriptions, its placeholders' too. Name a part to forget only that.
   *
   * @example
   * afterEach(() => mailer.clearSubstitute());
   * mailer.clearSubstitute('stubs');
   */
  clearSubstitute(part?: 'calls' | 'stubs' | 'actions'): void;
}

/** The checks that `T` leaves room for. A private `received` is found by its making the intersection `never`. */
export type ChecksFor<T> = [T & { received: unknown }] extends [never]
  ? ChecksBesidesReceived<T>
  : [T] extends [{ received: unknown }]
    ? ChecksBesidesReceived<T>
    : Checks<T>;

/**
 * What `received()` and `Received.by(sub)` give: the members of the substituted type, to be called, assigned or read.
 *
 * @example
 * const check: CheckOf<Mailer> = mailer.received(1);
 * check.send(Arg.any());
 */
export type CheckOf<Sub> = CheckView<Subject<Sub>, 'check'>;

export type CheckView<T, In extends CheckKind> = 0 extends 1 & T
  ? Anything
  : CheckMembers<T, In> & Signatures<T, In> & Present<T>;

/**
 * The members of `T` in a check. It is public so that a declaration file can name the type of that view.
 *
 * @example
 * export const checking = Received.by(users);
 */
export type CheckMembers<T, In extends CheckKind> = {
  [Key in keyof T as Key]: CheckMember<T[Key], Pick<T, Key>, In>;
};

/** A checked call is `void`, so that a test may return it. If its result is an object, that object's calls can follow. */
export type CheckedCall<Result, In extends CheckKind> = 0 extends 1 & Result
  ? void & UntypedChain
  : [Chainable<Result>] extends [never]
    ? void
    : void & Signatures<Chainable<Result>, In> & NextLinks<Common<Chainable<Result>>, In>;

/** Without `then`, neither `await` nor a linter takes the check for a promise. */
export type NextLinks<T, In extends CheckKind> = {
  [Key in keyof T as Exclude<Key, 'then'>]-?: CheckMember<T[Key], Pick<T, Key>, In, CheckedCall<T[Key], In>>;
};

type CheckMember<Value, Property, In extends CheckKind, Read = ReadCheck> =
  IsMethod<Value> extends true
    ? Signatures<NonNullable<Value>, In>
    : IsReadonly<Property> extends false
      ? Value
      : 0 extends 1 & Value
        ? Anything
        : Read;

/** A check that a read-only property was read. Nothing can follow it, since a chain check starts with a call. */
export interface ReadCheck {
  readonly ' read'?: never;
}
