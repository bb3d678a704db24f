import { CheckError, Substitute, when } from 'tsubstitute';
import { expect } from 'vitest';

export interface Sink {
  take(...values: unknown[]): unknown;
  other(...values: unknown[]): unknown;
}

export const newSink = () => Substitute.for<Sink>({ name: 'sink' });

/** Whether `actual` matches `expected`, on which a check, its opposite and a stub must agree. */
export function matches(expected: unknown, actual: unknown): boolean {
  const sink = newSink();
  // Enough other stubs that the one under test has to be found by its fingerprint.
  for (let count = 0; count < 10; count++) when(sink).take('other', count).returns('other');
  when(sink).take(expected).returns('answered');
  const answered = Object.is(sink.take(actual), 'answered');
  expect(passes(() => sink.received(1).take(expected))).toBe(answered);
  expect(passes(() => sink.didNotReceive().take(expected))).toBe(!answered);
  return answered;
}

export function passes(check: () => unknown): boolean {
  try {
    check();
    return true;
  } catch (error) {
    if (error instanceof CheckError) return false;
    throw error;
  }
}

export function thrownBy(work: () => unknown): CheckError {
  try {
    work();
  } catch (error) {
    return error as CheckError;
  }
  return expect.unreachable('Nothing was thrown.');
}

/** The failure of a check for `expected` after one call with `actual`. */
export function failureFor(expected: unknown, actual: unknown): CheckError {
  const sink = newSink();
  sink.take(actual);
  const error = thrownBy(() => sink.received().take(expected));
  expect(error).toBeInstanceOf(CheckError);
  return error;
}

/** What that failure says under the nearest call. */
export function differences(expected: unknown, actual: unknown): string {
  const lines = failureFor(expected, actual).message.split('\n');
  return lines
    .filter((line) => line.startsWith('    '))
    .map((line) => line.slice(4))
    .join('\n');
}

export function nested(levels: number, leaf: unknown, wrap = (next: unknown): unknown => ({ next })): unknown {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

export const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));
