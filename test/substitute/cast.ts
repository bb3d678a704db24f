import { CheckError, Substitute, UsageError, type SubstituteOptions } from 'tsubstitute';
import { expect } from 'vitest';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- these tests also write what the types forbid
export type Untyped = any;

export interface Calculator {
  add(a: number, b: number): number;
  load(id: number): Promise<string>;
  clear(): void;
  mode: string;
  readonly memory: number;
}

export const newCalculator = (options?: SubstituteOptions<Calculator>) =>
  Substitute.for<Calculator>({ name: 'calculator', ...options });

/** A substitute as a JavaScript user has it. */
export const untyped = (options?: SubstituteOptions<Untyped>): Untyped => Substitute.for({ name: 'sub', ...options });

export const expectFailure = (work: () => unknown, text: string | RegExp) => expectError(CheckError, work, text);
export const expectMisuse = (work: () => unknown, text: string | RegExp) => expectError(UsageError, work, text);

/** Every error of the library starts at the line of the test. */
function expectError(family: new () => Error, work: () => unknown, text: string | RegExp) {
  let thrown: Untyped;
  try {
    work();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(family);
  expect(thrown.message).toMatch(text);
  expect(thrown.stack.split('\n').find((line: string) => /^ +at .*:\d+/.test(line))).toMatch(
    /test.(checks|substitute|spies)/,
  );
}
