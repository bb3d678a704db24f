const globals = require('@jest/globals');
const { timeAll } = require('./workloads.cjs');

globals.test('times', () => timeAll(require(process.env.LIBRARY), globals.expect, globals.jest), 120_000);
