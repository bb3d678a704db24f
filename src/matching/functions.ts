/** A function that the test or the code under test gave us. */
export type UserFunction = (...args: unknown[]) => unknown;

export type Class = abstract new (...args: never[]) => unknown;
