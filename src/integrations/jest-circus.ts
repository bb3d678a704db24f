// The `testRunner` of a Jest config. `forJest` sets it; a config in JSON names it.
import { runTestFile } from './jest/test-runner.js';

/**
 * Runs a test file with jest-circus, with the set-up's default options, and with late failures on their tests.
 *
 * @example
 * "testRunner": "tsubstitute/jest-circus"
 */
const testRunner: (...args: never[]) => Promise<unknown> = runTestFile;

export default testRunner;
