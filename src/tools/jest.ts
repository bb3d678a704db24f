// What we rely on in Jest and it does not document. Vitest copies the marks and the matchers.

/** What Jest's stack frames hold. */
export const JEST_FRAMES = {
  /** Its packages, after the last `node_modules`. */
  packages: /[\\/](@jest[\\/]\w[\w-]*|pretty-format|expect|jest-[\w-]+)[\\/]/,
  /** Where `toHaveBeenCalled` and the like insist on a mock function. */
  mockAssertion: /\bensureMock(OrSpy)? \(/,
  /** Where `expect` looks for a Jasmine spy, whose calls it would prefer to a mock's. */
  jasmineTest: /\bisSpy \(/,
  spyOn: /\bspyOn\b/,
  /** Where `toEqual` looks for an iterator. */
  equality: /hasIterator|iterableEquality/,
};

/** It is `true` on a mock function. */
export const MOCK_FUNCTION_MARK = '_isMockFunction';

/** The `$$typeof` of an asymmetric matcher, such as `expect.any(String)`. */
export const ASYMMETRIC_MATCHER = Symbol.for('jest.asymmetricMatcher');

/** The classes of the matchers whose `sample` is data, as `{ id: 1 }` is in `objectContaining({ id: 1 })`. */
export const WITH_DATA_SAMPLES = ['ObjectContaining', 'ArrayContaining', 'ArrayOf'];
