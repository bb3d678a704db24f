import { expect, test } from 'vitest';
import { caseFile, installed, node, tools } from './tools.js';

test.each([
  ['Nest’s testing module', 'nest', 'vitest.config.js'],
  ['Angular’s injector and TestBed', 'angular', 'vitest.config.js'],
  ['Inversify', 'inversify', 'vitest.config.js'],
  ['React in jsdom', 'react', 'vitest.config.js'],
  ['React in Chromium', 'react', 'vitest.chromium.config.js'],
])('%s takes every kind of substitute', async (_, name, config) => {
  const vitest = [installed('vitest/vitest.mjs'), 'run', `--config=${config}`];

  const { code, output } = await tools.run(node(24), [...vitest, caseFile(name)]);

  expect(code, output).toBe(0);
  expect(output).toMatch(/Tests +\d+ passed/);
});
