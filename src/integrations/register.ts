// The set-up for runners that have no config of ours: preloaded, it serves node:test, Mocha and Bun.
import { setDefaults } from '../substitute/model/options.js';
import { hookBun } from './register/bun.js';
import { hookNode } from './register/node.js';
import { hookNodeTest, mochaRootHooks, trackLateFailures } from './register/runners.js';

/**
 * Mocha looks for this name in each module that it is told to require.
 *
 * @example
 * mocha --require tsx --require tsubstitute/register
 */
export const mochaHooks: object = mochaRootHooks;

setDefaults({ doubts: 'fail', expectsTypes: true }, 'bottom');
trackLateFailures();

if (process.versions.bun) {
  hookBun();
} else {
  hookNode();
  hookNodeTest();
}
