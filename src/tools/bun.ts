// What we rely on in Bun and it does not document.

interface Bun {
  readonly main: string;
  inspect(value: unknown): string;
  jest(path: string): { expect(actual: unknown): { toEqual(expected: unknown): void } };
}

const bun = (globalThis as { Bun?: Bun }).Bun;

export const IS_BUN = bun !== undefined;

/** Bun's matchers are native objects with no brand and no method. Only their tag tells them from data. */
export function isTagOfBunMatcher(tag: unknown): boolean {
  return IS_BUN && typeof tag === 'string' && /^Expect[A-Z]/.test(tag);
}

/** Only `expect` can ask one of them, and `Bun.jest` gives it without an import. */
export function askBunMatcher(matcher: object, actual: unknown): boolean {
  if (!bun) return false;
  try {
    bun.jest(bun.main).expect(actual).toEqual(matcher);
    return true;
  } catch {
    return false;
  }
}

export function nameOfBunMatcher(matcher: object): string | undefined {
  return bun?.inspect(matcher);
}
