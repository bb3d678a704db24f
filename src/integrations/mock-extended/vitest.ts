// A plain import would fail with Vitest's own error, which names no fix, under another runner.

/** Vitest's `vi`, or nothing where Vitest cannot be loaded. The CommonJS build has `no-vitest.ts` in its place. */
export const vi: object | undefined = await import('vitest').then(
  (vitest) => vitest.vi,
  () => undefined,
);
