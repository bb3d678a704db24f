import { expect, test } from 'vitest';
import { caseFile, projectWithCases } from './cases.js';

test.each([
  ['Nest’s testing module', 'nest', 'nest, cases', 'vitest.config.js'],
  ['Angular’s injector and TestBed', 'angular', 'angular, cases', 'vitest.config.js'],
  ['Inversify', 'inversify', 'inversify, cases', 'vitest.config.js'],
  ['React in jsdom', 'react', 'react, cases', 'vitest.config.js'],
  ['React in Chromium', 'react', 'vitest 5, chromium', 'vitest.chromium.config.js'],
] as const)('%s takes every kind of substitute', async (_, name, setUp, config) => {
  const project = await projectWithCases(setUp);

  const { code, output } = await project.vitest(`--config=${config}`, caseFile(name));

  expect(code, output).toBe(0);
  expect(output).toMatch(/Tests +\d+ passed/);
});
