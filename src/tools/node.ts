// What we rely on in Node's `assert` and it does not document. scheduling/run-to-end/ has what concerns its async hooks.

/** What Node's stack frames hold. */
export const NODE_FRAMES = {
  /** Where `assert.throws` and `assert.rejects` catch an error. */
  expectingError: /\(node:assert:/,
  /** `assert.doesNotThrow` and `assert.doesNotReject` go through the same functions. */
  forbiddingError: /doesNot(Throw|Reject)\b.*\(node:assert:/,
};
