// A foreign matcher is one of a test runner's, such as `expect.any(String)`. The runners call them asymmetric matchers.

/** The brand of Jest's and Vitest's asymmetric matchers. */
export const ASYMMETRIC_MATCHER = Symbol.for('jest.asymmetricMatcher');

interface AsymmetricMatcher {
  asymmetricMatch?(actual: unknown): unknown;
}

interface Bun {
  readonly main: string;
  inspect(value: unknown): string;
  jest(path: string): { expect(actual: unknown): { toEqual(expected: unknown): void } };
}

const bun = (globalThis as { Bun?: Bun }).Bun;

/** Bun's matchers are native objects with no brand and no method. Only their tag tells them from data. */
export function isTagOfBunMatcher(tag: unknown): boolean {
  return bun !== undefined && typeof tag === 'string' && /^Expect[A-Z]/.test(tag);
}

/** Whether the value matches a runner's matcher. */
export function askForeign(matcher: AsymmetricMatcher, actual: unknown): unknown {
  if (!bun || matcher.asymmetricMatch) return matcher.asymmetricMatch?.(actual);
  try {
    bun.jest(bun.main).expect(actual).toEqual(matcher);
    return true;
  } catch {
    return false;
  }
}

/** What a runner's matcher calls itself. */
export function nameOfForeign(matcher: AsymmetricMatcher & { toString(): string }): string {
  return bun && !matcher.asymmetricMatch ? bun.inspect(matcher) : matcher.toString();
}
