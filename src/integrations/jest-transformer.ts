// An entry of `transform` in a Jest config. `forJest` adds it; a config in JSON names it.
import { compilers } from './jest/compilers.js';
import { transformerFor } from './jest/transformer.js';

/**
 * Gives the tests their types, then passes each file on to the next entry that matches it.
 *
 * @example
 * "transform": { "\\.[cm]?[jt]sx?$": "tsubstitute/jest-transformer", "\\.ts$": "ts-jest" }
 */
const factory: object = {
  createTransformer(options: object = {}) {
    compilers.refresh();
    return transformerFor(options);
  },
};

export default factory;
