/* eslint-disable @typescript-eslint/no-explicit-any -- a matcher has to fit where a value of any type is wanted */

export type Captor<T> = T & { readonly value: T; readonly values: T[] };

export interface CustomMatcher<T> {
  matches(value: T): boolean;
  describe?(): string;
  describeNonMatch?(value: T): string;
}

export interface ArgMatchers {
  any: ((type?: unknown) => any) & { not(type: unknown): any };
  all(): any;
  is: (<T = any>(wanted: ((value: T) => unknown) | T) => T) & { not<T = any>(wanted: ((value: T) => unknown) | T): T };
  same<T>(value: T): T;
  like(partial: object): any;
  not<T>(unwanted: T): T;
  allOf<T>(...parts: T[]): T;
  anyOf<T>(...choices: T[]): T;
  satisfies<T = any>(assertion: (value: T) => unknown): T;
  matches<T>(matcher: CustomMatcher<T>): T;
  behavesLike<A, R>(model: (argument: A) => R, samples: readonly A[]): (argument: A) => R;
  do<T = any>(action: (argument: T) => unknown): T;
  capture<T = any>(): Captor<T>;
  invoke(...args: unknown[]): any;
  invokeAndReturn(...args: unknown[]): any;
  invokeOn(scheduler: object, ...args: unknown[]): any;
}
