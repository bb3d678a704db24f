/** Vitest cannot be required, so the CommonJS build has this in the place of `vitest.ts`. */
export const vi: object | undefined = undefined;
