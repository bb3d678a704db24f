/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` fits every function's parameters */
import type { Times } from '../checks/quantity.js';
import type { Deferred } from './deferred.js';
import type { ReceivedCall } from './options.js';

export interface Verbs<Args extends unknown[], Result> {
  returns(...values: Result[]): this;
  returnsForAnyArgs(...values: Result[]): this;
  returnsFrom(compute: (...args: Args) => Result): this;
  mimicks(compute: (...args: Args) => Result): this;
  resolves(...values: Awaited<Result>[]): this;
  rejects(...errors: unknown[]): this;
  throws(...errors: unknown[]): this;
  callsBase(): this;
  defers(): readonly Deferred<Awaited<Result>>[];
  does(action: (...args: Args) => unknown): this;
  via(scheduler: object, options?: { delay?: number }): this;
}

type Configurable<Args extends unknown[], Result> = Verbs<Args, Result> &
  ([Result] extends [object] ? Nested<Result> & Checks<Result> & Result : [Result] extends [void] ? unknown : Result);

type Nested<T> = { [Key in keyof T]: Member<T[Key]> };

type Member<Value> = Value extends (...args: infer Args) => infer Result
  ? (...args: Args) => Configurable<Args, Result>
  : Configurable<[], Value>;

type Members<T> = Nested<T> &
  (T extends (...args: infer Args) => infer Result ? (...args: Args) => Configurable<Args, Result> : unknown);

export interface Checks<T> {
  received(times?: Times): T;
  didNotReceive(): T;
  receivedWithAnyArgs(times?: Times): any;
  didNotReceiveWithAnyArgs(): any;
  receivedCalls(): ReceivedCall[];
  clearReceivedCalls(): void;
  clearSubstitute(): void;
}

export type SubstituteOf<T> = Members<T> & T & Checks<T>;

export type When<T> = T;

export type CheckOf<T> = T;
